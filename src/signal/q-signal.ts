import { Observable, type Subscriber } from 'rxjs';
import type { AnyFunction } from '../errors/checks';
import { checkLifetime, type Lifetime } from '../lifetime/lifetime';
import { SlotConnection } from './connection';
import { checkWildcards, ConnectionList, LIST } from './connection-list';
import { endpointOf } from './endpoint';

function subscribe(list: ConnectionList, subscriber: Subscriber<never>, slot: AnyFunction): SlotConnection {
  const connection = new SlotConnection(list, subscriber, slot);
  connection.onCut = () => subscriber.complete();
  connection.open();
  if (!connection.connected) subscriber.complete();
  return connection;
}

/**
 * An event that can be emitted and connected to. It is an Observable of the first argument of each
 * emission. It completes when its owner ends, and emitting after that does nothing.
 *
 * @example
 * ```ts
 * const moved = new QSignal<number, [y: number]>(view);
 * connect(moved, (x, y) => show(x + y));
 * moved.emit(3, 4);
 * ```
 * @see {@link connect}
 */
export class QSignal<T = void, Rest extends unknown[] = []> extends Observable<T> {
  /** @internal */
  readonly [LIST]: ConnectionList;

  /**
   * Makes a signal that has no connections.
   *
   * @param owner A `QObject`, which can also block the signal and is its `sender()`, or any other lifetime.
   * @throws A `TypeError` unless `owner` is a lifetime.
   */
  constructor(owner?: Lifetime | null) {
    super((subscriber) => subscribe(list, subscriber, (value) => subscriber.next(value as T)));
    if (owner != null) checkLifetime(owner, 'owner');
    const list: ConnectionList = new ConnectionList(this, owner ?? undefined, endpointOf(owner));
    this[LIST] = list;
  }

  /** The arguments of each emission, as a tuple. */
  get args(): Observable<[T, ...Rest]> {
    return new Observable((subscriber) =>
      subscribe(this[LIST], subscriber, (...args) => subscriber.next(args as [T, ...Rest])),
    );
  }

  /**
   * Calls the slots in connection order. One that is connected meanwhile waits for the next emission,
   * one that is disconnected meanwhile is skipped, and a nested emission runs to its end first. A slot
   * that throws is reported as RxJS reports it, and neither stops the others nor loses its connection.
   */
  emit(value: T, ...rest: Rest): void;
  emit(...args: unknown[]): void {
    const list = this[LIST];
    const { sender } = list;
    if (sender?.blocked || sender?.closed) return;
    if (sender?.shield) sender.shield(() => list.emit(args));
    else list.emit(args);
  }

  /** The number of connections and subscribers. */
  receivers(): number {
    return this[LIST].size;
  }

  /**
   * Breaks the connections to `context` and `slot`, where nothing or `null` matches all. Subscribers
   * that it reaches complete. True if it broke any.
   *
   * @throws A `TypeError` if `context` is no lifetime, or `slot` is no slot.
   */
  disconnect(context?: Lifetime | null, slot?: object | null): boolean {
    checkWildcards(context, slot);
    const broke = this[LIST].cut(context, slot);
    if (broke) this[LIST].sender?.notify(false, this);
    return broke;
  }
}
