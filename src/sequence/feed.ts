import { from, isObservable, Observable } from 'rxjs';
import { check, hasMethod, isThenable } from '../core/checks';
import type { Sequence } from './types';

export function checkSequence(values: unknown): void {
  const ok =
    isObservable(values) || hasMethod(values, Symbol.iterator) || hasMethod(values, Symbol.asyncIterator);
  check(ok, 'values', 'an iterable or an Observable', values);
}

/**
 * The items of a sequence. An Observable pushes them. An iterator is pulled on demand: `offer` gets
 * the function that pulls one item, and gets it again when that item has come.
 */
export function feed(values: Sequence<unknown>, offer: (pull: () => void) => void): Observable<unknown> {
  if (isObservable(values)) return values;
  // Promises that exist already may reject at any time, so they are all taken in at once.
  const held = values instanceof Set ? [...values] : values;
  if (Array.isArray(held) && held.some(isThenable)) return from(held);

  return new Observable((subscriber) => {
    const isAsync = hasMethod(values, Symbol.asyncIterator);
    const iterator = isAsync
      ? (values as AsyncIterable<unknown>)[Symbol.asyncIterator]()
      : (values as Iterable<unknown>)[Symbol.iterator]();
    let ended: boolean | undefined;

    const fail = (error: unknown): void => {
      ended = true;
      subscriber.error(error);
    };
    const accept = (step: IteratorResult<unknown>): void => {
      ended = step.done;
      if (ended) return subscriber.complete();
      offer(pull);
      subscriber.next(step.value);
    };
    const pull = (): void => {
      try {
        const step = iterator.next();
        if (isAsync) Promise.resolve(step).then(accept).catch(fail);
        else accept(step as IteratorResult<unknown>);
      } catch (error) {
        fail(error);
      }
    };

    offer(pull);
    return () => {
      if (!ended) void iterator.return?.();
    };
  });
}
