import { Observable, type Observer, type Subscription } from 'rxjs';
import { tracker } from '../lifetime/tracking';
import { shielded } from '../util/shield';

/**
 * Subscribes, but gives the subscription to `hold` before the source runs, so that a source which
 * emits synchronously can be stopped. If `hold` closes it, the source is never subscribed.
 * The observer's `owner` tells a leak check whose subscription it is, where the stack may not.
 */
export function listen<T>(
  source: Observable<T>,
  hold: (subscription: Subscription) => void,
  observer: Partial<Observer<T>> & { owner?: object },
): void {
  tracker?.expectOwnSubscription(observer.owner);
  new Observable<T>((subscriber) => {
    hold(subscriber);
    return subscriber.closed ? undefined : shielded(() => source.subscribe(subscriber));
  }).subscribe(observer);
}
