import { noop, Observable, Subscription } from 'rxjs';
import { Watcher } from '../cell/watcher';
import { isThenable } from '../errors/checks';
import * as hearing from '../errors/hearing';
import { listen } from '../source/listen';
import { done, Reader, type Supply } from '../source/reader';
import type { Computation } from './computation';
import type { ReadyResult } from './types';

/** One reader's place among the results. Gives its next step, or nothing yet, or throws the failure. */
type Cursor<T> = () => IteratorResult<T, undefined> | undefined;

function endOf(computation: Computation<unknown>): ReturnType<Cursor<never>> {
  if (computation.isOpen) return undefined;
  computation.throwIfRejected();
  return done();
}

/** Holes that are left at the end are passed over. */
export function inIndexOrder<T>(computation: Computation<T>): Cursor<T> {
  const { results } = computation;
  let index = 0;
  return () => {
    while (!results.has(index) && !computation.isOpen && index < results.values.length) index++;
    return results.has(index) ? { value: results.values[index++], done: false } : endOf(computation);
  };
}

export function inArrivalOrder<T>(computation: Computation<T>): Cursor<ReadyResult<T>> {
  const { results } = computation;
  let seen = 0;
  return () => {
    results.checkNotTaken();
    if (seen === results.total) return endOf(computation);
    const index = results.indexOfArrival(seen++);
    return { value: { index, value: results.values[index] }, done: false };
  };
}

/** Until `reading` is closed, it counts as waiting on the future, and may still take its failure. */
export function claim({ outcome }: Computation<unknown>, reading: Subscription): void {
  const watcher = new Watcher().watch(outcome, noop);
  reading.add(() => watcher.stopWatching());
  reading.add(hearing.claim(outcome).release);
}

export function watch<T, R>(
  computation: Computation<T>,
  cursorOf: (of: Computation<T>) => Cursor<R>,
): Observable<R> {
  return new Observable<R>((subscriber) => {
    claim(computation, subscriber);
    const next = cursorOf(computation);
    const catchUp = (): void => {
      try {
        while (!subscriber.closed) {
          const step = next();
          if (!step) break;
          if (step.done) subscriber.complete();
          else subscriber.next(step.value);
        }
      } catch (error) {
        subscriber.error(error);
      }
    };
    listen(computation.changes.ticks, (ticking) => subscriber.add(ticking), { next: catchUp });
  });
}

export function iterateResults<T>(computation: Computation<T>): AsyncIterableIterator<T> {
  const next = inIndexOrder(computation);
  const reading = new Subscription();
  const supply: Supply<T> = {
    open(wake) {
      claim(computation, reading);
      listen(computation.changes.ticks, (ticking) => reading.add(ticking), { next: wake });
    },
    take() {
      const step = next();
      if (!isThenable(step?.value)) return step;
      // A result that is a promise is awaited, as a generator would.
      return Promise.resolve(step.value as PromiseLike<T>).then(
        (value) => ({ value, done: false }),
        (error) => reader.throw(error),
      );
    },
    close: () => reading.unsubscribe(),
  };
  const reader: Reader<T> = new Reader(supply);
  return reader;
}
