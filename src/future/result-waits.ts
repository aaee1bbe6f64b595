import { concat, defer, ignoreElements, Observable, of } from 'rxjs';
import { resolve } from '../cell/resolution';
import { bounded } from '../cell/wait';
import { Watcher } from '../cell/watcher';
import { optionsUnlessIndex, type WaitOptions } from '../lifetime/limits';
import { QPromise } from '../promise/q-promise';
import { toQPromise } from '../promise/to-q-promise';
import type { Computation } from './computation';
import { claim } from './result-streams';

/**
 * A promise of `read()`, which runs once there is a result at `index` or no more can come.
 * Until then it counts as waiting on the future.
 */
function when<R>(
  computation: Computation<unknown>,
  index: number,
  read: () => R,
  options?: WaitOptions,
): QPromise<R> {
  const { results, outcome } = computation;
  const wait = bounded(new Watcher(), optionsUnlessIndex(options));
  const answer = (): void => {
    if (!wait.isPending) return;
    wait.stopWatching();
    try {
      resolve(wait, read());
    } catch (error) {
      wait.reject(error);
    }
  };
  if (results.isTaken || index in results.values) answer();
  else if (wait.watch(outcome, answer).isWatching)
    wait.onSettled(computation.onResult(index, () => wait.isWatching && answer()));
  return new QPromise(wait);
}

function read<T>(computation: Computation<T>, index: number): T {
  if (computation.results.has(index)) return computation.results.values[index];
  computation.throwIfRejected();
  throw new RangeError(`The future finished with no result at index ${index}`);
}

export const resultAt = <T>(computation: Computation<T>, index: number, options?: WaitOptions): QPromise<T> =>
  when(computation, index, () => read(computation, index), options);

export function takeResult<T>(computation: Computation<T>, options?: WaitOptions): QPromise<T> {
  const take = (): T => {
    const first = read(computation, 0);
    computation.results.take();
    return first;
  };
  return when(computation, 0, take, options);
}

export function allResults<T>(computation: Computation<T>, options?: WaitOptions): QPromise<T[]> {
  const wasCanceled = computation.state === 'canceled';
  const readAll = (): T[] => {
    computation.results.checkNotTaken();
    if (!wasCanceled) computation.throwIfRejected();
    // A copy without the holes.
    return computation.results.values.filter(() => true);
  };
  return when(computation, Infinity, readAll, options);
}

/** Emits what `last` does once the work is over. */
const afterWork = <R>(computation: Computation<unknown>, last: Observable<R>): Observable<R> =>
  concat(computation.changes.ticks.pipe(ignoreElements()), last);

export function waitForFinished(computation: Computation<unknown>, options?: WaitOptions): QPromise<void> {
  const verdict = defer(() => {
    if (computation.state !== 'canceled') computation.throwIfRejected();
    return of(undefined);
  });
  const waiting = new Observable<void>((subscriber) => {
    claim(computation, subscriber);
    return afterWork(computation, verdict).subscribe(subscriber);
  });
  return toQPromise(waiting, optionsUnlessIndex(options));
}

export function idle(computation: Computation<unknown>, options?: WaitOptions): QPromise<void> {
  const cleanedUp = new Observable<void>((subscriber) => computation.afterCleanups(() => subscriber.next()));
  return toQPromise(afterWork(computation, cleanedUp), optionsUnlessIndex(options));
}
