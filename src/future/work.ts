import { filter, isObservable, map, type Observable } from 'rxjs';
import { checkNumber, checkString, isThenable } from '../core/checks';
import { canceled } from '../core/exceptions';
import { listen } from '../core/listen';
import { shielded } from '../core/shield';
import { createTask, QPromise } from '../promise';
import type { Computation } from './computation';
import { withRange, withText, withValue } from './progress';
import type { ProgressReporter, TaskWork, Work } from './types';

const checkFinite = (value: number, name: string): void =>
  checkNumber(value, name, 'a finite number', Number.isFinite);

function suspendIfRequested(computation: Computation<unknown>): QPromise<void> {
  const mayGoOn = (): boolean => {
    computation.move('suspending', 'suspended');
    return computation.state !== 'suspended';
  };
  // A timeout is the future's to report. To its work, that is a teardown like any other.
  const throwIfAbandoned = (): void => {
    if (computation.isAbandoned)
      throw computation.state === 'canceled' ? computation.outcome.value : canceled();
  };
  computation.beforeWait();
  return QPromise.connect(computation.changes.ticks.pipe(filter(mayGoOn), map(throwIfAbandoned)));
}

const progressReporterOf = (computation: Computation<unknown>): ProgressReporter => ({
  setProgressRange(minimum, maximum) {
    checkFinite(minimum, 'minimum');
    checkNumber(maximum, 'maximum', `a finite number from ${minimum}`, (n) => n >= minimum && n < Infinity);
    computation.setProgress(withRange(computation.progress, minimum, maximum));
  },
  setProgressValue(value) {
    checkFinite(value, 'value');
    computation.setProgress(withValue(computation.progress, value));
  },
  setProgressText(text) {
    checkString(text, 'text');
    computation.setProgress(withText(computation.progress, text));
  },
  suspendIfRequested: () => suspendIfRequested(computation),
});

/** Runs an Observable to its completion. A cancel unsubscribes, and with that the work is over. */
function drain(
  computation: Computation<unknown>,
  source: Observable<unknown>,
  finish: (value: unknown) => void,
): void {
  let last: unknown;
  listen(source, (subscription) => computation.workBy(subscription), {
    next: (value) => (last = value),
    error: (error) => computation.fail(error),
    complete: () => finish(last),
  });
}

/** Starts the function of `new QFuture`. What it returns is one more result, unless it is `undefined`. */
export function startWork<T>(computation: Computation<T>, work: Work<T>): void {
  const finish = (value: unknown): void => {
    if (value !== undefined) computation.addResult(value as T);
    computation.finish();
  };
  if (!computation.start()) return;
  const addResult = (value: T, index?: number): void => computation.addResult(value, index);
  const reporter = createTask(computation, { addResult, ...progressReporterOf(computation) });
  try {
    const result = shielded(() => work(reporter));
    if (isThenable(result))
      computation.awaitWork(result, { fulfilled: finish, rejected: (error) => computation.fail(error) });
    else finish(result);
  } catch (error) {
    computation.fail(error);
  }
}

/** Starts the function of `runTask`, or of one run of a runner. It has one result. */
export function startTask(computation: Computation<unknown>, work: TaskWork<unknown>): void {
  const finish = (value: unknown): void => {
    computation.addResult(value);
    computation.finish();
  };
  if (!computation.start()) return;
  const task = createTask(computation, progressReporterOf(computation));
  try {
    const result = shielded(() => work(task));
    if (isThenable(result))
      computation.awaitWork(result, { fulfilled: finish, rejected: (error) => computation.fail(error) });
    else if (isObservable(result)) drain(computation, result, finish);
    else finish(result);
  } catch (error) {
    computation.fail(error);
  }
}
