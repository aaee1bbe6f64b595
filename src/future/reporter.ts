import { filter, map } from 'rxjs';
import { checkNumber, checkString, isThenable } from '../core/checks';
import { Task } from '../core/task';
import { QPromise } from '../promise/q-promise';
import type { Computation } from './computation';
import type { Reporter, Work } from './types';

const checkFinite = (value: number, name: string): void =>
  checkNumber(value, name, 'a finite number', Number.isFinite);

function createReporter<T>(computation: Computation<T>): Reporter<T> {
  const { cell, changes, results } = computation;
  const task = new Task((controller) =>
    cell.onSettled(() => computation.state === 'canceled' && controller.abort(cell.value)),
  );
  const mayGoOn = (): boolean => {
    computation.move('suspending', 'suspended');
    return computation.state !== 'suspended';
  };
  const throwIfCanceled = (): void => {
    if (computation.state === 'canceled') throw cell.value;
  };
  return {
    get signal() {
      return task.signal;
    },
    addResult: (value, index) => results.add(value, index),
    setProgressRange(minimum, maximum) {
      checkFinite(minimum, 'minimum');
      checkNumber(maximum, 'maximum', `a finite number from ${minimum}`, (n) => n >= minimum && n < Infinity);
      computation.setProgress({ minimum, maximum });
    },
    setProgressValue(value) {
      checkFinite(value, 'value');
      computation.setProgress({ value });
    },
    setProgressText(text) {
      checkString(text, 'text');
      computation.setProgress({ text });
    },
    suspendIfRequested: () => QPromise.connect(changes.ticks.pipe(filter(mayGoOn), map(throwIfCanceled))),
  };
}

/** Runs a user's function as the work of `computation`, unless that is canceled already. */
export function runWork<T>(computation: Computation<T>, work: Work<T>): void {
  const fail = (error: unknown): void => computation.fail(error);
  const finish = (value?: T | void): void => {
    if (value !== undefined) computation.results.add(value);
    computation.finish();
  };
  try {
    const result = computation.open ? work(createReporter(computation)) : undefined;
    if (isThenable(result)) Promise.resolve(result as PromiseLike<T>).then(finish, fail);
    else finish(result);
  } catch (error) {
    fail(error);
  }
}
