import { Observable, type Observer, type Subscription } from 'rxjs';
import { shielded } from './shield';
import { tracker } from './tracking';

/**
 * Subscribes, but gives the subscription to `hold` before the source runs, so that a source which
 * emits synchronously can be stopped. If `hold` closes it, the source is never subscribed.
 */
export function listen<T>(
  source: Observable<T>,
  hold: (subscription: Subscription) => void,
  observer: Partial<Observer<T>>,
): void {
  tracker?.expectOwnSubscription();
  new Observable<T>((subscriber) => {
    hold(subscriber);
    return subscriber.closed ? undefined : shielded(() => source.subscribe(subscriber));
  }).subscribe(observer);
}
