import type { Observable } from 'rxjs';
import { check } from '../errors/checks';
import { checkOptions, type Lifetime } from '../lifetime/lifetime';
import { contextLifetime } from '../operators/context-lifetime';
import { connectQml, isQmlSignal, type QmlSignal, type QmlSource } from '../source/qml';
import { toObservable } from '../source/source';

/** An object of QWebChannel. */
export interface QmlSender {
  /** Emitted when the object is deleted. */
  destroyed: QmlSource<unknown>;
}

const lifetimes = /* @__PURE__ */ new WeakMap<QmlSender, Lifetime>();

function lifetimeOf(sender: QmlSender): Lifetime {
  const lifetime = lifetimes.get(sender) ?? {
    // Deleting a returned object takes its signals away. Nothing else can be asked.
    get destroyed(): boolean {
      return !sender.destroyed;
    },
    onDestroy(end: () => void) {
      const disconnect = connectQml(sender.destroyed as QmlSignal, end);
      // A registered QWebChannel object looks alive for ever. So it keeps this one listener, which all
      // its signals share, and which remembers the end.
      return '__id__' in sender ? undefined : disconnect;
    },
  };
  lifetimes.set(sender, lifetime);
  return lifetime;
}

/**
 * An Observable of the first argument of a QWebChannel signal.
 *
 * @param options With a `sender`, it completes when that emits `destroyed`.
 * @throws A `TypeError` if `signal` has no `connect` and `disconnect`, or `sender` has no `destroyed`.
 * @example
 * ```ts
 * const output = await fromSignal(job.finished, { sender: job }).pipe(toQPromise());
 * ```
 */
export function fromSignal<T>(signal: QmlSource<T>, options: { sender?: QmlSender } = {}): Observable<T> {
  check(isQmlSignal(signal), 'signal', 'a QML or QWebChannel signal', signal);
  checkOptions(options);
  const { sender } = options;
  const values = toObservable<T>(signal, 'signal');
  if (sender === undefined) return values;
  // qwebchannel.js strips a deleted object of all its keys.
  const isStripped = Object(sender) === sender && !Object.keys(sender).length;
  check(isStripped || isQmlSignal(sender?.destroyed), 'sender', 'an object with a destroyed signal', sender);
  return values.pipe(contextLifetime(lifetimeOf(sender)));
}
