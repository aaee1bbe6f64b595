import type { Observable } from 'rxjs';
import { isThenable } from '../errors/checks';
import { createTask } from '../promise/q-promise';
import { listen } from '../source/listen';
import { asObservable } from '../source/source';
import { shielded } from '../util/shield';
import type { Computation } from './computation';
import { progressReporterOf } from './reporter';

/** Runs an Observable to its completion. A cancel unsubscribes, and with that the work is over. */
function drain(
  computation: Computation<unknown>,
  source: Observable<unknown>,
  finish: (value: unknown) => void,
): void {
  let last: unknown;
  listen(source, (subscription) => computation.workBy(subscription), {
    owner: computation,
    next: (value) => (last = value),
    error(error) {
      computation.onAnswer();
      computation.fail(error);
    },
    complete() {
      computation.onAnswer();
      finish(last);
    },
  });
}

/**
 * Starts a future's function.
 *
 * @param results With `'one'`, as for `runTask` and a run, the result is what the function returns, or the
 * last value of that if it is an Observable. With `'many'`, as for `new QFuture`, the task has `addResult`,
 * and what is returned is one more result, unless it is `undefined`.
 */
export function startWork(
  computation: Computation<unknown>,
  work: (task: never) => unknown,
  results: 'one' | 'many',
): void {
  if (!computation.start()) return;
  const finish = (value: unknown): void => {
    if (results === 'one' || value !== undefined) computation.addResult(value);
    computation.finish();
  };
  const fail = (error: unknown): void => computation.fail(error);
  const task = createTask(computation, progressReporterOf(computation));
  if (results === 'many') Object.assign(task, { addResult: computation.addResult.bind(computation) });
  try {
    const result = shielded(() => work(task as never));
    if (isThenable(result))
      return computation.awaitWork(result, { fulfilled: finish, rejected: fail, isWait: true });
    const source = results === 'one' && asObservable(result);
    if (source) drain(computation, source, finish);
    else finish(result);
  } catch (error) {
    fail(error);
  }
}
