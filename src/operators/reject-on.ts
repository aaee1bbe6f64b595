import { map, Observable, type MonoTypeOperatorFunction } from 'rxjs';
import { checkFunction } from '../errors/checks';
import { QPromiseUndefinedException } from '../errors/exceptions';
import { listen } from '../source/listen';
import { toObservable, type SignalSource, type ValueOf } from '../source/source';

/**
 * Errors with the first value of `rejecter`, or with `QPromiseUndefinedException` if the reason is
 * `undefined`. The rejecter is subscribed first. Its error passes on, and its completion is ignored.
 *
 * @param toReason Turns the rejecter's value into the reason.
 * @throws A `TypeError` if `rejecter` is no source, or `toReason` is no function.
 * @example
 * ```ts
 * const text = await socket.received.pipe(rejectOn(socket.failed), firstValue());
 * ```
 */
export function rejectOn<T, Failure = unknown>(
  rejecter: SignalSource<Failure>,
  toReason?: (value: Failure) => unknown,
): MonoTypeOperatorFunction<T>;
export function rejectOn<T, Rejecter extends SignalSource<unknown>>(
  rejecter: Rejecter,
  toReason?: (value: ValueOf<Rejecter>) => unknown,
): MonoTypeOperatorFunction<T>;
export function rejectOn<T>(
  rejecter: SignalSource<unknown>,
  toReason?: (value: unknown) => unknown,
): MonoTypeOperatorFunction<T> {
  let reasons = toObservable(rejecter, 'rejecter');
  if (toReason !== undefined) {
    checkFunction(toReason, 'toReason');
    reasons = reasons.pipe(map((value) => toReason(value)));
  }
  return (source) =>
    new Observable((subscriber) => {
      listen(reasons, (subscription) => subscriber.add(subscription), {
        next: (reason) =>
          subscriber.error(
            reason === undefined ? new QPromiseUndefinedException('No reason was given') : reason,
          ),
        error: (error) => subscriber.error(error),
      });
      return subscriber.closed ? undefined : source.subscribe(subscriber);
    });
}
