import { checkFunction } from '../errors/checks';
import { checkWaitOptions, NO_OPTIONS, type WaitOptions } from '../lifetime/limits';
import type { ResultOf } from '../sequence/types';
import { Computation } from './computation';
import { QFuture } from './q-future';
import type { ProgressTask } from './types';
import { startWork } from './work';

/**
 * Calls `work` at once, and gives a future of its result. A returned Observable runs to its completion,
 * and gives its last value. After a cancel, what `work` throws goes nowhere, so it needs no `try`.
 *
 * @param options `context` and `signal` cancel the future. `timeout` fails it, and aborts its work.
 * @throws A `TypeError` or a `RangeError` if `work` is no function, or an option is bad.
 * @example
 * ```ts
 * const greeting = runTask(
 *   async ({ wait }) => {
 *     await wait(socket.connected);
 *     return wait(socket.received, { timeout: 5000 });
 *   },
 *   { context: view },
 * );
 * ```
 */
export function runTask<R>(
  work: (task: ProgressTask) => R,
  options: WaitOptions = NO_OPTIONS,
): QFuture<ResultOf<R>> {
  checkFunction(work, 'work');
  checkWaitOptions(options);
  const computation = new Computation<ResultOf<R>>(options);
  const future = new QFuture(computation);
  startWork(computation, work, 'one');
  return future;
}
