import { check } from '../errors/checks';
import { endpointOf } from '../signal/endpoint';
import type { QObject } from './q-object';

/**
 * Blocks the signals of an object until it is disposed of, and then puts back what was before.
 *
 * @example
 * ```ts
 * {
 *   using blocker = new QSignalBlocker(socket);
 *   socket.received.emit('Nobody hears this');
 * }
 * ```
 */
export class QSignalBlocker implements Disposable {
  /** Unset once it is dismissed. */
  #object?: QObject;
  /** What to put back. It is unset while this blocker is not blocking. */
  #before?: boolean;

  /**
   * Blocks at once. With `null` it does nothing.
   *
   * @throws A `TypeError` unless `object` is a `QObject` or `null`.
   */
  constructor(object: QObject | null) {
    check(object === null || endpointOf(object), 'object', 'a QObject', object);
    this.#object = object ?? undefined;
    this.reblock();
  }

  /** Puts back what was before, until `reblock`. */
  unblock(): void {
    if (this.#before !== undefined) this.#object?.blockSignals(this.#before);
    this.#before = undefined;
  }

  /** Blocks again after `unblock`. */
  reblock(): void {
    this.#before ??= this.#object?.blockSignals(true);
  }

  /** Leaves the object as it is now, for good. */
  dismiss(): void {
    this.#object = undefined;
  }

  /** `unblock`, for `using`. */
  [Symbol.dispose](): void {
    this.unblock();
  }
}
