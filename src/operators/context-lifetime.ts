import { Observable, type MonoTypeOperatorFunction } from 'rxjs';
import { contextEnded } from '../errors/exceptions';
import { guard } from '../errors/report';
import { checkLifetime, checkOptions, onEnd, type Lifetime } from '../lifetime/lifetime';
import { listen } from '../source/listen';
import { observerOf } from '../util/foreign-observable';

/**
 * Disconnects and completes when `context` ends. If it has ended, the source is never subscribed.
 * It ends what stands before it in the pipe, so put it after a `switchMap` or `mergeMap`.
 *
 * @param options With `reject: true` it errors with `QPromiseContextException` instead, so that a
 * later `toArray` cannot pass off part of the data as all of it.
 * @throws A `TypeError` unless `context` is a lifetime.
 * @example
 * ```ts
 * interval(1000).pipe(contextLifetime(destroyRef)).subscribe(show);
 * ```
 */
export function contextLifetime<T>(
  context: Lifetime,
  options: { reject?: boolean } = {},
): MonoTypeOperatorFunction<T> {
  checkLifetime(context);
  checkOptions(options);
  return (source) =>
    new Observable((subscriber) =>
      listen(
        source,
        (upstream) => {
          const end = (): void => {
            guard(() => upstream.unsubscribe());
            if (options.reject) subscriber.error(contextEnded());
            else subscriber.complete();
          };
          subscriber.add(upstream);
          upstream.add(onEnd(context, end));
        },
        observerOf(subscriber),
      ),
    );
}
