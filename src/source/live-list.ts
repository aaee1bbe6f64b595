import type { Unhook } from '../lifetime/scope';
import { enqueue } from '../util/enqueue';

/**
 * Listens to a source that walks its live list of listeners, and so skips one when another that it has
 * called leaves during the emission. Only the end of the turn shows that the emission is over, so a
 * listener that was called in this turn is removed in a microtask.
 */
export function listenToLiveList<Args extends unknown[]>(
  add: (listener: (...args: Args) => void) => Unhook,
  listener: (...args: Args) => void,
): Unhook {
  let calledThisTurn = false;
  const remove = add((...args) => {
    if (!calledThisTurn) enqueue(() => (calledThisTurn = false));
    calledThisTurn = true;
    listener(...args);
  });
  return () => (calledThisTurn ? enqueue(remove) : remove());
}
