type Action<A, B, C> = (a: A, b: B, c: C) => void;

export const CALLS_PER_BATCH = 1024;

/**
 * Defers the calls of `action` to microtasks, in order and a batch at a time. The microtasks that one
 * batch causes run before the next batch. A call that waits takes three places in an array, and no object.
 */
export function inBatches<A, B, C>(action: Action<A, B, C>): Action<A, B, C> {
  let turn = Promise.resolve();
  let newest: unknown[] = [];
  return (a, b, c) => {
    if (newest.length % (3 * CALLS_PER_BATCH) === 0) {
      const batch: unknown[] = (newest = []);
      turn = turn.then(() => {
        for (let at = 0; at < batch.length;) action(batch[at++] as A, batch[at++] as B, batch[at++] as C);
        batch.length = 0;
      });
    }
    newest.push(a, b, c);
  };
}
