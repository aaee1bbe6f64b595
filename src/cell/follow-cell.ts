import * as hearing from '../errors/hearing';
import type { Follower, Following } from '../util/follow';
import type { Cell } from './cell';
import { Link } from './link';

/** `follow` for a cell. Until the follower lets go, it counts as waiting in `cancelChain`. */
export function followCell(cell: Cell, follower: Follower): Following {
  const leave = follower.isWait ? hearing.waiterCame(cell) : void hearing.handled(cell);
  const link = new Link(
    cell,
    (value: unknown) => follower.fulfilled(value),
    (error: unknown) => follower.rejected(error),
  );
  return {
    letGo(onSettled) {
      hearing.handled(link);
      link.abort(undefined);
      leave?.();
      if (onSettled) cell.onSettled(onSettled);
    },
  };
}
