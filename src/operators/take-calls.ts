import { Observable, type MonoTypeOperatorFunction, type Subscription } from 'rxjs';
import { checkCount } from '../errors/checks';
import { listen } from '../source/listen';

/**
 * Passes `count` values and completes. Unlike `take`, it disconnects before it delivers the last
 * one, so nothing that the slot does to the source comes back.
 *
 * @param count An integer or `Infinity`. At 0 or less the source is never subscribed.
 * @throws A `RangeError` if `count` is `NaN` or a fraction.
 * @example
 * ```ts
 * clicks.pipe(takeCalls(3)).subscribe(show);
 * ```
 * @see {@link once}
 */
export function takeCalls<T>(count: number): MonoTypeOperatorFunction<T> {
  checkCount(count, 'count');
  return (source) =>
    new Observable((subscriber) => {
      if (count <= 0) return subscriber.complete();
      let left = count;
      let last: T;
      let upstream: Subscription;
      let subscribed = false;
      const finish = (): void => {
        subscriber.next(last);
        subscriber.complete();
      };

      listen(source, (subscription) => subscriber.add((upstream = subscription)), {
        next(value) {
          if (--left) return subscriber.next(value);
          last = value;
          try {
            upstream.unsubscribe();
          } finally {
            if (subscribed) finish();
          }
        },
        error: (error) => subscriber.error(error),
        complete: () => subscriber.complete(),
      });
      // A source hands over its teardown only when `subscribe` returns, so an early last value waits.
      subscribed = true;
      if (!left) finish();
    });
}
