import type { Follower, Following } from '../util/follow';
import type { Cell } from './cell';
import { Link } from './link';

/** `follow` for a cell. Until the follower lets go, it counts as waiting in `cancelChain`. */
export function followCell(cell: Cell, follower: Follower): Following {
  if (!(follower.isWait && cell.mustBeHeard)) cell.markHandled();
  const link = new Link(
    cell,
    (value: unknown) => follower.fulfilled(value),
    (error: unknown) => follower.rejected(error),
  );
  return {
    letGo(onSettled) {
      link.markHandled();
      link.abort(undefined);
      if (onSettled) cell.onSettled(onSettled);
    },
  };
}
