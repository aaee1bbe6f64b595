import type { AnyFunction } from '../core/checks';
import { onEnd, type Lifetime } from '../core/lifetime';
import { guard, report } from '../core/report';
import type { Unhook } from '../core/scope';
import type { ConnectionList } from './connection-list';
import { endpointOf, type Endpoint } from './endpoint';

/** The handle to a connection. It can be added to a `Subscription`, and used with `using`. */
export interface Connection extends Disposable {
  readonly connected: boolean;
  /** True if it broke a live connection. As in Qt, calls that are already queued still arrive. */
  disconnect(): boolean;
  /** Disconnects, and drops the queued calls too. */
  unsubscribe(): void;
}

/** A direct connection, and its node in the signal's list. */
export class SlotConnection implements Connection {
  connected = false;
  previous?: SlotConnection;
  next?: SlotConnection;
  serial = 0;
  /** Lets go of a source that is not a `QSignal`. */
  upstream?: { unsubscribe(): void };
  /** Runs when the sender breaks the connection. */
  onCut?: () => void;
  readonly receiver?: Endpoint;
  readonly #call: AnyFunction;
  #unhooks?: Unhook[];
  /** Counts down to the last call. No limit is 0, which keeps the field a small integer. */
  #callsLeft: number;

  /** @param slot What the user connected, and `call` what runs for it. */
  constructor(
    readonly list: ConnectionList,
    readonly slot: unknown,
    call: AnyFunction,
    readonly context?: Lifetime,
    calls = 0,
  ) {
    this.receiver = endpointOf(context);
    this.#call = context ? call.bind(context) : call;
    this.#callsLeft = calls;
  }

  /** Connects, unless the sender, the context or the owner of a relaying signal has ended. */
  open(relayOwner?: Lifetime): void {
    const { list, context, receiver } = this;
    let ended = list.ended || list.sender?.ended;
    if (context) {
      const end = (): void => {
        ended = true;
        this.unsubscribe();
      };
      this.#unhooks = [onEnd(context, end)];
      if (relayOwner && relayOwner !== context) this.#unhooks.push(onEnd(relayOwner, end));
    }
    if (ended) return this.release();
    this.connected = true;
    list.add(this);
    if (receiver) (receiver.incoming ??= new Set()).add(this);
    list.sender?.notify(true, list.signal);
  }

  /** Takes one emission. The last one disconnects before the slot runs. */
  deliver(args: unknown[]): void {
    if (!this.connected) return;
    if (this.#callsLeft && !--this.#callsLeft) this.disconnect();
    this.invoke(args);
  }

  disconnect(): boolean {
    const broke = this.cut();
    if (broke) this.list.sender?.notify(false, this.list.signal);
    return broke;
  }

  unsubscribe(): void {
    this.disconnect();
  }

  [Symbol.dispose](): void {
    this.unsubscribe();
  }

  /** `disconnect`, without notifying the sender. */
  cut(): boolean {
    const { connected, upstream, receiver } = this;
    if (!connected) return false;
    this.connected = false;
    this.list.remove(this);
    if (receiver?.active === this) receiver.active = undefined;
    this.release();
    if (upstream) guard(() => upstream.unsubscribe());
    return true;
  }

  /** Lets go of the context. */
  protected release(): void {
    this.receiver?.incoming?.delete(this);
    this.#unhooks?.forEach((unhook) => unhook());
    this.#unhooks = undefined;
  }

  protected invoke(args: unknown[]): void {
    const { receiver } = this;
    if (receiver?.closed) return;
    const outer = receiver?.active;
    if (receiver) receiver.active = this;
    try {
      const call = this.#call;
      // Nearly every signal has one argument, and only a plain call can be inlined.
      if (args.length === 1) call(args[0]);
      else call(...args);
    } catch (error) {
      report(error);
    }
    if (receiver) receiver.active = outer;
  }
}
