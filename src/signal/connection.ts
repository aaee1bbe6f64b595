import type { AnyFunction } from '../errors/checks';
import { guard, ignoreTeardown, report } from '../errors/report';
import { onEnd, type Lifetime } from '../lifetime/lifetime';
import { limit } from '../lifetime/limits';
import type { Unhook } from '../lifetime/scope';
import type { ConnectionList, ListedConnection } from './connection-list';
import { endpointOf, type Endpoint } from './endpoint';

/** The handle to a connection. It can be added to a `Subscription`, and used with `using`. */
export interface Connection extends Disposable {
  /** Whether it is live. */
  readonly connected: boolean;
  /** True if it broke a live connection. As in Qt, calls that are already queued still arrive. */
  disconnect(): boolean;
  /** Disconnects, and drops the queued calls too. */
  unsubscribe(): void;
}

/**
 * A direct connection, and its node in the signal's list. Once it is dead, it holds neither slot nor
 * context.
 */
export class SlotConnection implements Connection, ListedConnection {
  connected = false;
  previous?: ListedConnection;
  next?: ListedConnection;
  serial = 0;
  onCut?: () => void;
  /** Lets go of a source that is not a `QSignal`. */
  upstream?: { unsubscribe(): void };
  #receiver?: Endpoint;
  #call?: AnyFunction;
  #leaveOwners?: Unhook;
  /** Counts down to the last call. It is unset if there is no limit. */
  #callsLeft?: number;

  /** @param slot What the user connected, and `call` what runs for it. */
  constructor(
    readonly list: ConnectionList,
    public slot: unknown,
    call: AnyFunction,
    public context?: Lifetime,
    calls?: number,
  ) {
    this.#receiver = endpointOf(context);
    this.#call = context ? call.bind(context) : call;
    this.#callsLeft = calls;
  }

  get isQueued(): boolean {
    return false;
  }

  /** Connects, unless the sender, the context, `signal` or the owner of a relaying signal has ended. */
  open(signal?: AbortSignal, relayOwner?: Lifetime): void {
    const { list } = this;
    // A `QObject` ends its incoming connections itself, and needs no hook.
    const context = this.#receiver ? undefined : this.context;
    const otherOwner = relayOwner === this.context ? undefined : relayOwner;
    if (list.ended || this.#receiver?.ended) return this.release();
    if ((context || signal || otherOwner) && !this.#hookOwners(context, signal, otherOwner))
      return this.release();
    this.connected = true;
    list.add(this);
    if (this.#receiver) {
      this.#receiver.incoming ??= new Set();
      this.#receiver.incoming.add(this);
    }
    list.sender?.notify(true, list.signal);
  }

  /** Takes one emission. The last one disconnects before the slot runs. */
  deliver(args: unknown[]): void {
    if (!this.connected) return;
    const call = this.#call!;
    const receiver = this.#receiver;
    if (this.#callsLeft !== undefined && --this.#callsLeft === 0) this.disconnect();
    this.invoke(call, receiver, args);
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

  cut(): boolean {
    const { connected, upstream } = this;
    if (!connected) return false;
    this.connected = false;
    this.list.remove(this);
    if (this.#receiver?.active === this) this.#receiver.active = undefined;
    this.upstream = undefined;
    this.release();
    if (upstream) guard(() => upstream.unsubscribe());
    return true;
  }

  /** Lets go of the slot and the context. */
  release(): void {
    this.#receiver?.incoming?.delete(this);
    this.#leaveOwners?.();
    this.#leaveOwners = undefined;
    this.#receiver = undefined;
    this.#call = undefined;
    this.slot = undefined;
    this.context = undefined;
  }

  protected invoke(call: AnyFunction, receiver: Endpoint | undefined, args: unknown[]): void {
    if (!receiver) return callSlot(call, args);
    if (receiver.closed) return;
    const outer = receiver.active;
    receiver.active = this;
    if (receiver.shield) receiver.shield(() => callSlot(call, args));
    else callSlot(call, args);
    receiver.active = outer;
  }

  /** False if one of them has ended already. */
  #hookOwners(context?: Lifetime, signal?: AbortSignal, relayOwner?: Lifetime): boolean {
    let isAlive = true;
    const end = (): void => {
      isAlive = false;
      this.unsubscribe();
    };
    const leave = limit({ context, signal }, end);
    this.#leaveOwners = leave;
    if (relayOwner) {
      const leaveRelay = onEnd(relayOwner, end);
      this.#leaveOwners = () => {
        leave();
        leaveRelay();
      };
    }
    return isAlive;
  }
}

function callSlot(call: AnyFunction, args: unknown[]): void {
  try {
    // Nearly every signal has one argument, and only a plain call can be inlined.
    const result = args.length === 1 ? call(args[0]) : call(...args);
    if (typeof result === 'object') ignoreTeardown(result);
  } catch (error) {
    report(error);
  }
}
