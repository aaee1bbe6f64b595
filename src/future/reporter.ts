import { filter, map } from 'rxjs';
import { checkNumber, checkString } from '../errors/checks';
import { canceled } from '../errors/exceptions';
import { QPromise } from '../promise/q-promise';
import type { Computation } from './computation';
import { withRange, withText, withValue } from './progress';
import type { ProgressReporter } from './types';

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
  if (!computation.admitWait()) return QPromise.withResolvers<void>().promise;
  return QPromise.connect(computation.changes.ticks.pipe(filter(mayGoOn), map(throwIfAbandoned)));
}

/** The members that the task of a future has beyond those of any task. */
export const progressReporterOf = (computation: Computation<unknown>): ProgressReporter => ({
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
