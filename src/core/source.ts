import { isObservable, Observable, Subscription, type Subscriber, type TeardownLogic } from 'rxjs';
import { check, isFunction, type Duck } from './checks';
import { enqueue } from './enqueue';
import { onEnd, type Lifetime } from './lifetime';

/** A signal of QML or QWebChannel. */
export interface QmlSignal<Args extends unknown[] = unknown[]> {
  connect(slot: (...args: Args) => void): unknown;
  disconnect(slot: (...args: Args) => void): unknown;
}

/** Any `QmlSignal` whose first argument, if it has one, is a `T`. */
export interface QmlSource<T> {
  connect(slot: (value?: T) => void): unknown;
  disconnect: (slot: never) => unknown;
}

/** Angular's `output()`, or anything else that takes a listener and returns what removes it. */
export interface Output<T> {
  subscribe(listener: (value: T) => void): TeardownLogic;
}

/** Whatever can be connected to. `T` is its first argument. */
export type SignalSource<T> = Observable<T> | Output<T> | QmlSource<T>;

export const isQmlSignal = (value: unknown): value is QmlSignal =>
  isFunction((value as Duck)?.connect) && isFunction((value as Duck)?.disconnect);

export const isSource = (value: unknown): value is SignalSource<unknown> =>
  isFunction((value as Duck)?.subscribe) || isQmlSignal(value);

export const checkSource = (value: unknown, name: string): void =>
  check(isSource(value), name, 'an Observable or a signal', value);

/**
 * The subscriber covers two faults of qwebchannel.js: it ignores a call after the disconnect, and
 * it throws nothing into the client, which would stop the client's reply to the host.
 */
export function connectQml(signal: QmlSignal, slot: (...args: unknown[]) => void): () => void {
  signal.connect(slot);
  return () => {
    try {
      signal.disconnect(slot);
    } catch {
      // A deleted object refuses the call, and has no connections left.
    }
  };
}

function subscribeOutput<T>(output: Output<T> & { destroyRef?: Lifetime }, subscriber: Subscriber<T>): void {
  const complete = (): void => subscriber.complete();
  // An output() does not complete by itself, but knows its component's lifetime.
  if (output.destroyRef) subscriber.add(onEnd(output.destroyRef, complete));
  if (subscriber.closed) return;

  // Angular skips a listener when one that it has called leaves during the emission. Only the end of
  // the turn shows that the emission is over, so a listener that was called stays, deaf, until then.
  let calledThisTurn = false;
  const next = (value: T): void => {
    if (!calledThisTurn) enqueue(() => (calledThisTurn = false));
    calledThisTurn = true;
    subscriber.next(value);
  };
  // Some sources take a function and others an observer, so the listener is both.
  const error = (reason: unknown): void => subscriber.error(reason);
  const listening = new Subscription();
  listening.add(output.subscribe(Object.assign(next, { next, error, complete })));
  const leave = (): void => listening.unsubscribe();
  subscriber.add(() => (calledThisTurn ? enqueue(leave) : leave()));
}

/** Checks the argument `name`, and gives its first arguments as an Observable. */
export function toObservable<T>(source: SignalSource<T>, name: string): Observable<T> {
  if (isObservable(source)) return source as Observable<T>;
  checkSource(source, name);
  return new Observable<T>((subscriber) =>
    'subscribe' in source
      ? subscribeOutput(source, subscriber)
      : connectQml(source as QmlSignal, (value) => subscriber.next(value as T)),
  );
}
