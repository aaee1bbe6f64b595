import { checkFunction } from '../core/checks';
import { checkLifetime, type Lifetime } from '../core/lifetime';
import { guard } from '../core/report';
import type { SlotConnection } from './connection';
import type { Endpoint } from './endpoint';

/**
 * The key under which a `QSignal` keeps its connections, in the ESM and the CJS copy alike. Other
 * versions of the package share it too, so its number must change when the list's members do.
 */
export const LIST = /* @__PURE__ */ Symbol.for('rxjs-qt.connections.1');

export const listOf = (value: unknown): ConnectionList | undefined =>
  (value as { [LIST]?: ConnectionList } | undefined)?.[LIST];

/** Checks the arguments of a wildcard `disconnect`, in which nothing or `null` matches all. */
export function checkWildcards(context: unknown, slot: unknown): void {
  if (context != null) checkLifetime(context);
  if (slot != null && !listOf(slot)) checkFunction(slot, 'slot');
}

/** Up to this size a walk is cheap, and an index would only slow down each later connection. */
const LONGEST_WALK = 32;

/** The connections of one signal: a linked list that may change while an emission walks it. */
export class ConnectionList {
  size = 0;
  /** Set when an owner that is not a `QObject` has ended. */
  ended = false;
  #first?: SlotConnection;
  #last?: SlotConnection;
  #serial = 0;
  #emissions = 0;
  /** Connections removed during an emission, chained by `previous`. They keep `next` until it is over. */
  #removed?: SlotConnection;
  /** Each connection under its slot and under its context. It is made for the first search of a long list. */
  #index?: Map<unknown, Set<SlotConnection>>;

  constructor(
    readonly signal: object,
    readonly owner?: Lifetime,
    readonly sender?: Endpoint,
  ) {}

  add(connection: SlotConnection): void {
    connection.serial = ++this.#serial;
    connection.previous = this.#last;
    if (this.#last) this.#last.next = connection;
    else this.#first = connection;
    this.#last = connection;
    this.size++;
    if (this.#index) this.#file(connection);
  }

  remove(connection: SlotConnection): void {
    const { previous, next } = connection;
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    connection.previous = this.#removed;
    this.#removed = connection;
    this.size--;
    if (this.#index) this.#file(connection);
    this.#sweep();
  }

  emit(args: unknown[]): void {
    const newest = this.#serial;
    this.#emissions++;
    try {
      for (
        let connection = this.#first;
        connection && connection.serial <= newest;
        connection = connection.next
      ) {
        connection.deliver(args);
      }
    } finally {
      this.#emissions--;
      this.#sweep();
    }
  }

  has(slot: unknown, context: unknown): boolean {
    for (const connection of this.#candidates([slot, context])) {
      if (connection.slot === slot && connection.context === context) return true;
    }
    return false;
  }

  /** Breaks the connections that match, and leaves it to the caller to notify the sender. */
  cut(context?: unknown, slot?: unknown): boolean {
    const matches = [...this.#candidates([context, slot].filter(Boolean))].filter(
      (connection) => (!context || connection.context === context) && (!slot || connection.slot === slot),
    );
    for (const connection of matches) connection.cut();
    // Subscribers complete only now, so that none of them can reach a connection that is about to go.
    for (const { onCut } of matches) if (onCut) guard(onCut);
    return matches.length > 0;
  }

  toArray(): SlotConnection[] {
    const all = [];
    for (let connection = this.#first; connection; connection = connection.next) all.push(connection);
    return all;
  }

  /** A few connections, in their order, among which are all that have each of `keys` as slot or context. */
  #candidates(keys: unknown[]): Iterable<SlotConnection> {
    if (!keys.length || this.size <= LONGEST_WALK) return this.toArray();
    if (!this.#index) {
      this.#index = new Map();
      for (const connection of this.toArray()) this.#file(connection);
    }
    return keys
      .map((key) => this.#index!.get(key) ?? new Set<SlotConnection>())
      .sort((a, b) => a.size - b.size)[0];
  }

  /** Puts a live connection into the index, or takes a broken one out. */
  #file(connection: SlotConnection): void {
    for (const key of [connection.slot, connection.context]) {
      const filed = this.#index!.get(key) ?? new Set();
      if (connection.connected) filed.add(connection);
      else filed.delete(connection);
      if (filed.size) this.#index!.set(key, filed);
      else this.#index!.delete(key);
    }
  }

  /** Unlinks what was removed, so that a handle to one old connection does not hold on to the others. */
  #sweep(): void {
    for (let connection; !this.#emissions && (connection = this.#removed);) {
      this.#removed = connection.previous;
      connection.previous = connection.next = undefined;
    }
  }
}
