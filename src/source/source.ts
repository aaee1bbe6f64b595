import { isObservable, Observable, Subscription, type Subscriber, type TeardownLogic } from 'rxjs';
import { check, isFunction, type Duck } from '../errors/checks';
import { wayToSource } from '../errors/hints';
import { onEnd, type Lifetime } from '../lifetime/lifetime';
import {
  fromForeign,
  isForeignObservable,
  isPlatformObservable,
  observerOf,
} from '../util/foreign-observable';
import { listenToLiveList } from './live-list';
import { connectQml, isQmlSignal, type QmlSignal, type QmlSource } from './qml';

/** Angular's `output()`, or anything else that takes a listener and returns what removes it. */
export interface OutputSource<T> {
  /** Adds a listener. */
  subscribe(listener: (value: T) => void): TeardownLogic;
}

/** Whatever can be connected to. `T` is its first argument. */
export type SignalSource<T> = Observable<T> | OutputSource<T> | QmlSource<T>;

/** What a source sends. It serves a union of sources, from which TypeScript infers no one `T`. */
export type ValueOf<Source> =
  Source extends Observable<infer T> ? T : Source extends SignalSource<infer T> ? T : never;

export const isSource = (value: unknown): value is SignalSource<unknown> =>
  isFunction((value as Duck)?.subscribe) || isQmlSignal(value);

/** Tells a source, or a mistake for one, from the options that may stand in its place. */
export const isMeantAsSource = (value: unknown): boolean => isSource(value) || !!wayToSource(value);

/** For a call that takes its source only through a `pipe`. */
export const checkNoSource = (options: unknown): void =>
  check(!isMeantAsSource(options), 'options', 'a plain object', options);

export const checkSource = (value: unknown, name: string): void =>
  check(isSource(value), name, 'an Observable or a QSignal', value, TypeError, wayToSource);

function subscribeOutput<T>(
  output: OutputSource<T> & { destroyRef?: Lifetime },
  subscriber: Subscriber<T>,
): void {
  // An output() does not complete by itself, but knows its component's lifetime.
  if (output.destroyRef) subscriber.add(onEnd(output.destroyRef, () => subscriber.complete()));
  if (subscriber.closed) return;

  const add = (next: (value: T) => void): (() => void) => {
    const listening = new Subscription();
    // Some sources take a function and others an observer, so the listener is both.
    listening.add(output.subscribe(Object.assign(next, observerOf(subscriber), { next })));
    return () => listening.unsubscribe();
  };
  subscriber.add(listenToLiveList(add, (value: T) => subscriber.next(value)));
}

/**
 * What a function's result stands for, if it is an Observable of RxJS or of the browser. One of another
 * library is a plain value there: a function that returns an XState actor means the actor.
 */
export function asObservable(value: unknown): Observable<unknown> | undefined {
  if (isObservable(value)) return value;
  return isPlatformObservable(value) ? fromForeign(value) : undefined;
}

/** Checks the argument `name`, and gives its first arguments as an Observable. */
export function toObservable<T>(source: SignalSource<T>, name: string): Observable<T> {
  if (isObservable(source)) return source as Observable<T>;
  checkSource(source, name);
  if (isForeignObservable(source)) return fromForeign(source);
  return new Observable<T>((subscriber) =>
    'subscribe' in source
      ? subscribeOutput(source, subscriber)
      : connectQml(source as QmlSignal, (value) => subscriber.next(value as T)),
  );
}
