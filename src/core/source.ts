import {
  isObservable,
  Observable,
  Subscription,
  type Observer,
  type Subscriber,
  type TeardownLogic,
} from 'rxjs';
import { check, describe, isFunction, type Duck } from './checks';
import { onEnd, type Lifetime } from './lifetime';
import { listenToLiveList } from './live-list';
import { connectQml, isQmlSignal, type QmlSignal, type QmlSource } from './qml';

/** Angular's `output()`, or anything else that takes a listener and returns what removes it. */
export interface Output<T> {
  /** Adds a listener. */
  subscribe(listener: (value: T) => void): TeardownLogic;
}

/** Whatever can be connected to. `T` is its first argument. */
export type SignalSource<T> = Observable<T> | Output<T> | QmlSource<T>;

export const isSource = (value: unknown): value is SignalSource<unknown> =>
  isFunction((value as Duck)?.subscribe) || isQmlSignal(value);

/** For what is easily taken for a source: the way to make one of it. */
function wayToSource(value: unknown): string | undefined {
  if (isFunction(value) && Object.getOwnPropertySymbols(value).some((key) => key.description === 'SIGNAL'))
    return 'for an Angular signal, use until() or toObservable()';
  if (typeof value !== 'object' || !value || 'aborted' in value) return undefined;
  if (isFunction((value as Duck)?.on) || isFunction((value as Duck)?.addEventListener))
    return 'use fromEvent(target, name)';
  if (Symbol.iterator in value || Symbol.asyncIterator in value) return 'use from(values)';
  return undefined;
}

/** Tells a source, or a mistake for one, from the options that may stand in its place. */
export const isMeantAsSource = (value: unknown): boolean => isSource(value) || !!wayToSource(value);

/** For a call that takes its source only through a `pipe`. */
export const checkNoSource = (options: unknown): void =>
  check(!isMeantAsSource(options), 'options', 'a plain object', options);

export function checkSource(value: unknown, name: string): void {
  if (isSource(value)) return;
  const way = wayToSource(value);
  throw new TypeError(
    `${name} must be an Observable or a signal, got ${describe(value)}${way ? `: ${way}` : ''}`,
  );
}

/** The web platform's own Observable, such as `target.when('click')`. */
interface PlatformObservable<T> {
  subscribe(observer: Observer<T>, options: { signal: AbortSignal }): void;
}

function subscribePlatform<T>(source: PlatformObservable<T>, subscriber: Subscriber<T>): void {
  const controller = new AbortController();
  subscriber.add(() => controller.abort());
  source.subscribe(observerOf(subscriber), { signal: controller.signal });
}

/** The platform calls an observer's methods with no `this`. */
const observerOf = <T>(subscriber: Subscriber<T>): Observer<T> => ({
  next: (value: T) => subscriber.next(value),
  error: (reason: unknown) => subscriber.error(reason),
  complete: () => subscriber.complete(),
});

function subscribeOutput<T>(output: Output<T> & { destroyRef?: Lifetime }, subscriber: Subscriber<T>): void {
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

const isPlatformObservable = (value: unknown): boolean =>
  (value as Duck)?.[Symbol.toStringTag] === 'Observable';

/** What a function's result or a sequence stands for, if it is an Observable of RxJS or of the browser. */
export function asObservable(value: unknown): Observable<unknown> | undefined {
  if (isObservable(value)) return value;
  return isPlatformObservable(value) ? toObservable(value as Output<unknown>, 'source') : undefined;
}

/** Checks the argument `name`, and gives its first arguments as an Observable. */
export function toObservable<T>(source: SignalSource<T>, name: string): Observable<T> {
  if (isObservable(source)) return source as Observable<T>;
  checkSource(source, name);
  return new Observable<T>((subscriber) => {
    if (!('subscribe' in source))
      return connectQml(source as QmlSignal, (value) => subscriber.next(value as T));
    if (isPlatformObservable(source)) return subscribePlatform(source as never, subscriber);
    return subscribeOutput(source, subscriber);
  });
}
