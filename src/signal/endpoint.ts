import { Scope, SCOPE } from '../core/scope';
import type { SlotConnection } from './connection';
import type { ConnectionList } from './connection-list';

/** What signals know of a `QObject`: its side of every connection from it and to it. */
export class Endpoint extends Scope {
  readonly outgoing: ConnectionList[] = [];
  incoming?: Set<SlotConnection>;
  blocked = false;
  /** Set when the connections end. `ended` is set earlier, before `destroyed` is emitted. */
  closed = false;
  /** The connection whose slot is running with this object as its receiver. */
  active?: SlotConnection;

  constructor(
    readonly object: object,
    readonly notify: (connected: boolean, signal: object | null) => void,
  ) {
    super();
  }

  /** Ends the connections to the object, then those from it, then runs its hooks. */
  override end(): void {
    this.closed = true;
    this.incoming?.forEach((connection) => connection.unsubscribe());
    for (const list of this.outgoing) list.cut();
    super.end();
  }
}

export const endpointOf = (lifetime: unknown): Endpoint | undefined =>
  (lifetime as { [SCOPE]?: Endpoint } | undefined)?.[SCOPE];
