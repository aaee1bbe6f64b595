import { noop } from 'rxjs';
import { isFunction, type AnyFunction, type Duck } from '../errors/checks';
import type { Unhook } from '../lifetime/scope';
import { listenToLiveList } from './live-list';

/** A signal of QWebChannel, or anything else with `connect` and `disconnect`. */
export interface QmlSignal<Args extends unknown[] = unknown[]> {
  /** Adds a slot. */
  connect(slot: (...args: Args) => void): unknown;
  /** Removes a slot. */
  disconnect(slot: (...args: Args) => void): unknown;
}

/** Any `QmlSignal` whose first argument, if it has one, is a `T`. */
export interface QmlSource<T> {
  /** Adds a slot. */
  connect(slot: (value?: T) => void): unknown;
  /** Removes a slot. */
  disconnect: (slot: never) => unknown;
}

export const isQmlSignal = (value: unknown): value is QmlSignal =>
  isFunction((value as Duck)?.connect) && isFunction((value as Duck)?.disconnect);

/**
 * Runs `action` on a signal of qwebchannel.js, and tells whether it had a message for the host, which is
 * not sent. A signal leads to neither its name nor its channel, so the one place to stop the message is
 * where it is serialized. That is the last step of `action`, and no code but qwebchannel.js runs before.
 */
function holdsBackMessage(action: () => void): boolean {
  const { stringify } = JSON;
  JSON.stringify = () => {
    throw new Error();
  };
  try {
    action();
    return false;
  } catch {
    // Or the object is deleted, and refuses every later call as well.
    return true;
  } finally {
    JSON.stringify = stringify;
  }
}

/**
 * When the last listener leaves `destroyed`, qwebchannel.js has the host stop sending it, and never asks
 * for it again. So the last listener leaves only if a new one would ask, and else gives way to a `noop`.
 */
function leaveWebChannel(signal: QmlSignal, listener: AnyFunction): void {
  const wasLast = holdsBackMessage(() => signal.disconnect(listener));
  if (wasLast && holdsBackMessage(() => signal.connect(noop))) signal.disconnect(noop);
}

/**
 * Connects `slot`, which must not throw: that would stop qwebchannel.js's reply to the host. It is not
 * called after the disconnect, although qwebchannel.js would finish an emission.
 */
export function connectQml(signal: QmlSignal, slot: AnyFunction | undefined): Unhook {
  const code = String(signal.disconnect);
  // Its message to the host is the part of qwebchannel.js that no minifier can change.
  const isWebChannel = /exec\(\{[^}]*signal:/.test(code);
  const add = (listener: AnyFunction): Unhook => {
    signal.connect(listener);
    return () => {
      try {
        if (isWebChannel) leaveWebChannel(signal, listener);
        else signal.disconnect(listener);
      } catch {
        // A deleted object refuses the call, and has no connections left.
      }
    };
  };
  const listener: AnyFunction = (...args) => slot?.(...args);
  // Qt 5's qwebchannel.js splices the list that it is walking. Qt 6's makes a new one.
  const remove = code.includes('splice') ? listenToLiveList(add, listener) : add(listener);
  return () => {
    slot = undefined;
    remove();
  };
}
