import { distinctUntilChanged, map, Observable } from 'rxjs';

/** Emits at once, then with each emission of `changed`, and completes with it. */
export const nowAndOn = (changed: Observable<void>): Observable<void> =>
  new Observable((subscriber) => {
    // Subscribed before the first emission, whose subscriber may already cause a change.
    const changes = changed.subscribe(() => subscriber.next());
    subscriber.add(changes);
    subscriber.next();
    changes.add(() => subscriber.complete());
  });

/**
 * Gives `read()` at once, and again whenever `changed` emits and it differs. Reading afresh means that
 * no subscriber gets an old value after a newer one, even if another subscriber changes it meanwhile.
 */
export const watchValue = <T>(changed: Observable<void>, read: () => T): Observable<T> =>
  nowAndOn(changed).pipe(map(read), distinctUntilChanged(Object.is));
