import { Observable, type Observer, type Subscriber, type Unsubscribable } from 'rxjs';
import { isFunction, type Duck } from '../errors/checks';

/** The browser's own Observable, such as `target.when('click')`. */
export interface PlatformObservable<T> {
  /** Adds an observer until `signal` aborts. */
  subscribe(observer: Observer<T>, options: { signal: AbortSignal }): void;
  /** The first value. */
  first(): Promise<T>;
  /** Only its presence counts: it tells this Observable from those of libraries. */
  inspect: unknown;
}

/** An Observable of another library, such as Apollo Client 3, Dexie or XState. */
export interface LibraryObservable<T> {
  /** Adds a listener. */
  subscribe(listener: (value: T) => void): Unsubscribable;
  /** Gives the Observable itself. */
  [Symbol.observable](): unknown;
}

/** It runs for each result of a mapper, and a lookup on a primitive is slow. */
export const isPlatformObservable = (value: unknown): value is PlatformObservable<unknown> =>
  typeof value === 'object' && (value as Duck)?.[Symbol.toStringTag] === 'Observable';

/**
 * A library has one key or the other, by whether the symbol's polyfill was loaded before it. A Redux
 * store has the key too, but gives another object, and its own `subscribe` takes no observer.
 */
function isLibraryObservable(value: unknown): boolean {
  const interop = (value as Duck)?.[Symbol.observable] ?? (value as Duck)?.['@@observable'];
  return isFunction(interop) && interop.call(value) === value;
}

/** Whether this is an Observable of the browser or of a library, and so takes an observer. */
export const isForeignObservable = (value: unknown): boolean =>
  isPlatformObservable(value) || isLibraryObservable(value);

/** Passes everything on to `subscriber`, with no `this`: the browser calls an observer's methods with none. */
export const observerOf = <T>(subscriber: Subscriber<T>): Observer<T> => ({
  next: (value: T) => subscriber.next(value),
  error: (reason: unknown) => subscriber.error(reason),
  complete: () => subscriber.complete(),
});

/** The browser's Observable is left by the signal. A library's ignores that, and gives a subscription. */
export const fromForeign = <T>(source: unknown): Observable<T> =>
  new Observable((subscriber) => {
    const controller = new AbortController();
    subscriber.add(() => controller.abort());
    return (source as PlatformObservable<T>).subscribe(observerOf(subscriber), { signal: controller.signal });
  });
