import { Scope } from '../lifetime/scope';
import { unshielded, type Shield } from '../util/shield';
import type { ConnectionList, ListedConnection, Sender } from './connection-list';

/** The key under which a `QObject` keeps its endpoint. As with `SCOPE`, all copies of the package share it. */
export const ENDPOINT = /* @__PURE__ */ Symbol.for('rxjs-qt.endpoint.1');

/** What signals know of a `QObject`: its side of every connection from it and to it. */
export class Endpoint extends Scope implements Sender {
  incoming?: Set<ListedConnection>;
  blocked = false;
  closed = false;
  signalsMade = 0;
  shield?: Shield;
  /** The connection whose slot is running with this object as its receiver. */
  active?: ListedConnection;
  /** Only signals that have connections are here, so that one that is dropped can be collected. */
  #outgoing?: Set<ConnectionList>;

  constructor(
    readonly object: object,
    readonly notify: (connected: boolean, signal: object | null) => void,
  ) {
    super();
  }

  /** The connections of each of its signals that has any, oldest signal first. */
  get outgoing(): ConnectionList[] {
    return this.#outgoing ? [...this.#outgoing].sort((a, b) => a.rank - b.rank) : [];
  }

  setConnected(list: ConnectionList, isConnected: boolean): void {
    this.#outgoing ??= new Set();
    if (isConnected) this.#outgoing.add(list);
    else this.#outgoing.delete(list);
  }

  /** Ends the connections to the object, then those from it, then runs its hooks. */
  override end(): void {
    this.closed = true;
    (this.shield ?? unshielded)(() => {
      this.incoming?.forEach((connection) => connection.unsubscribe());
      for (const list of this.outgoing) list.cut();
      super.end();
    });
  }
}

export const endpointOf = (lifetime: unknown): Endpoint | undefined =>
  (lifetime as { [ENDPOINT]?: Endpoint } | undefined)?.[ENDPOINT];
