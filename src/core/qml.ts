import { isFunction, type AnyFunction, type Duck } from './checks';
import { listenToLiveList } from './live-list';
import type { Unhook } from './scope';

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
 * Whether this is the `destroyed` of a QWebChannel object. qwebchannel.js gives away a signal's name
 * in one place alone: the complaint that it logs, in place of connecting, about a slot that is none.
 */
function isDestroyedSignal(signal: QmlSignal): boolean {
  if (!String(signal.connect).includes('Bad callback')) return false;
  const { error } = console;
  let complaint = '';
  console.error = (text: string) => (complaint = text);
  try {
    signal.connect(undefined as never);
  } finally {
    console.error = error;
  }
  return /signal destroyed(\(|$)/.test(complaint);
}

/** The signals that one of our listeners has left, or would have left, before. */
const visited = /* @__PURE__ */ new WeakSet<QmlSignal>();

/** When the last listener leaves `destroyed`, the host stops sending it for good. So our first one stays. */
function mustStayOn(signal: QmlSignal): boolean {
  if (visited.has(signal)) return false;
  visited.add(signal);
  return isDestroyedSignal(signal);
}

/**
 * Connects `slot`, which must not throw: that would stop qwebchannel.js's reply to the host. It is not
 * called after the disconnect, although qwebchannel.js would finish an emission.
 */
export function connectQml(signal: QmlSignal, slot: AnyFunction | undefined): Unhook {
  const add = (listener: AnyFunction): Unhook => {
    signal.connect(listener);
    return () => {
      try {
        if (!mustStayOn(signal)) signal.disconnect(listener);
      } catch {
        // A deleted object refuses the call, and has no connections left.
      }
    };
  };
  const listener: AnyFunction = (...args) => slot?.(...args);
  // Qt 5's qwebchannel.js splices the list that it is walking. Qt 6's makes a new one.
  const remove = String(signal.disconnect).includes('splice')
    ? listenToLiveList(add, listener)
    : add(listener);
  return () => {
    slot = undefined;
    remove();
  };
}
