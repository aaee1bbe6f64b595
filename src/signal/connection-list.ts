import { checkFunction } from '../errors/checks';
import { guard } from '../errors/report';
import { lastingScopeOf } from '../lifetime/lasting-scope';
import { checkLifetime, type Lifetime } from '../lifetime/lifetime';
import type { Scope, Unhook } from '../lifetime/scope';
import type { Shield } from '../util/shield';

/**
 * The key under which a `QSignal` keeps its connections, in the ESM and the CJS copy alike. Other
 * versions of the package share it too, so its number must change when the list's members do.
 */
export const LIST = /* @__PURE__ */ Symbol.for('rxjs-qt.connections.2');

export const listOf = (value: unknown): ConnectionList | undefined =>
  (value as { [LIST]?: ConnectionList } | undefined)?.[LIST];

/** Checks the arguments of a wildcard `disconnect`, in which nothing or `null` matches all. */
export function checkWildcards(context: unknown, slot: unknown): void {
  if (context != null) checkLifetime(context);
  if (slot != null && !listOf(slot)) checkFunction(slot, 'slot');
}

/** Up to this size a walk is cheap, and an index would only slow down each later connection. */
const LONGEST_WALK = 32;

/** A connection, as its list and its two ends see it. */
export interface ListedConnection {
  readonly list: ConnectionList;
  readonly connected: boolean;
  readonly isQueued: boolean;
  readonly slot: unknown;
  readonly context?: Lifetime;
  previous?: ListedConnection;
  next?: ListedConnection;
  /** Counts up along the list, so that an emission knows which connections are newer than it. */
  serial: number;
  /** Runs when the sender breaks the connection. */
  onCut?: () => void;
  deliver(args: unknown[]): void;
  /** Disconnects, without notifying the sender. */
  cut(): boolean;
  unsubscribe(): void;
}

/** The `QObject` that owns a signal, as the signal sees it. */
export interface Sender {
  readonly object: object;
  readonly blocked: boolean;
  /** Set first in the destruction, before `destroyed` is emitted. */
  readonly ended: boolean;
  /** Set after that, when the connections end. */
  readonly closed: boolean;
  /** What its emissions, and the slots that have it as their context, run in. */
  readonly shield?: Shield;
  signalsMade: number;
  notify(connected: boolean, signal: object | null): void;
  setConnected(list: ConnectionList, isConnected: boolean): void;
}

/**
 * The connections of one signal: a linked list that may change while an emission walks it. A node that
 * is removed meanwhile keeps its `next`, so that the walk finds its way back.
 *
 *     first ◄─► a ◄───────► c ◄─► last
 *                     b ──► c             b was removed, and is in `#removed` until the emission is over
 */
export class ConnectionList {
  size = 0;
  /** Its place among the signals of its sender. */
  readonly rank: number;
  /** For an owner that is not a `QObject`. The list has a hook on it only while it has connections. */
  readonly #ownerScope?: Scope;
  #leaveOwner?: Unhook;
  #first?: ListedConnection;
  #last?: ListedConnection;
  #serial = 0;
  #emissions = 0;
  /** Connections removed during an emission, chained by `previous`. They keep `next` until it is over. */
  #removed?: ListedConnection;
  /** Each connection under its slot and under its context. It is made for the first search of a long list. */
  #index?: Map<unknown, Set<ListedConnection>>;

  constructor(
    readonly signal: object,
    readonly owner?: Lifetime,
    readonly sender?: Sender,
  ) {
    this.rank = sender ? sender.signalsMade++ : 0;
    if (owner && !sender) this.#ownerScope = lastingScopeOf(owner, this);
  }

  /** Whether the owner has ended. */
  get ended(): boolean {
    return !!(this.sender ?? this.#ownerScope)?.ended;
  }

  add(connection: ListedConnection): void {
    connection.serial = ++this.#serial;
    connection.previous = this.#last;
    if (this.#last) this.#last.next = connection;
    else this.#first = connection;
    this.#last = connection;
    if (++this.size === 1 && this.owner) this.#joinOwner();
    if (this.#index) this.#file(connection);
  }

  remove(connection: ListedConnection): void {
    const { previous, next } = connection;
    if (previous) previous.next = next;
    else this.#first = next;
    if (next) next.previous = previous;
    else this.#last = previous;
    connection.previous = this.#removed;
    this.#removed = connection;
    if (--this.size === 0 && this.owner) this.#leaveOwner!();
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

  toArray(): ListedConnection[] {
    const all = [];
    for (let connection = this.#first; connection; connection = connection.next) all.push(connection);
    return all;
  }

  #joinOwner(): void {
    const { sender } = this;
    if (sender) {
      sender.setConnected(this, true);
      this.#leaveOwner ??= () => sender.setConnected(this, false);
    } else this.#leaveOwner = this.#ownerScope!.onDestroy(() => this.cut());
  }

  /** A few connections, in their order, among which are all that have each of `keys` as slot or context. */
  #candidates(keys: unknown[]): Iterable<ListedConnection> {
    if (!keys.length || this.size <= LONGEST_WALK) return this.toArray();
    if (!this.#index) {
      this.#index = new Map();
      for (const connection of this.toArray()) this.#file(connection);
    }
    return keys
      .map((key) => this.#index!.get(key) ?? new Set<ListedConnection>())
      .sort((a, b) => a.size - b.size)[0];
  }

  /** Puts a live connection into the index, or takes a broken one out. */
  #file(connection: ListedConnection): void {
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
    while (this.#emissions === 0 && this.#removed) {
      const connection = this.#removed;
      this.#removed = connection.previous;
      connection.previous = undefined;
      connection.next = undefined;
    }
  }
}
