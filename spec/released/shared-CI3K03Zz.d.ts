/// <reference lib="esnext.disposable" />
import { Observable, SchedulerLike } from 'rxjs';
import { m as QSignal, O as OutputSource, n as QmlSignal, L as Lifetime, S as SignalSource } from './shared-B7xuJ-IM.js';

/** The handle to a connection. It can be added to a `Subscription`, and used with `using`. */
interface Connection extends Disposable {
    /** Whether it is live. */
    readonly connected: boolean;
    /** True if it broke a live connection. As in Qt, calls that are already queued still arrive. */
    disconnect(): boolean;
    /** Disconnects, and drops the queued calls too. */
    unsubscribe(): void;
}

type AnySource = SignalSource<unknown>;
/** The arguments that a source gives to its slots. An untyped source takes any slot. */
type ArgsOf<S> = 0 extends 1 & S ? S[] : S extends QSignal<infer T, infer Rest> ? [T, ...Rest] : S extends Observable<infer T> ? [T] : S extends OutputSource<infer T> ? [T] : S extends QmlSignal<infer Args> ? Args : never;
/** A function or a signal that takes a source's arguments, or the first few of them. */
type Slot<Args extends unknown[], Context = undefined> = ((this: Context, ...args: Args) => unknown) | {
    emit: ((...args: Args) => void) | ((nothing: void) => void);
    receivers(): number;
};
/** How a slot is connected. */
interface ConnectOptions<Context extends Lifetime | undefined = Lifetime> {
    /** The slot's `this`. Its end disconnects, and drops the queued calls. */
    context?: Context;
    /** Its abort disconnects, and drops the queued calls. */
    signal?: AbortSignal;
    /** Whether the slot runs during the emission, which is the default, or later as a microtask. */
    type?: 'direct' | 'queued';
    /** Disconnects at this emission, before the slot runs. At 0 or less nothing is connected. */
    calls?: number;
    /** Refuses the connection if the source has one to the same slot and context. */
    unique?: boolean;
    /** Queues the calls here, in place of the microtask queue. */
    scheduler?: SchedulerLike;
}
/**
 * Connects a slot to a `QSignal`, an Observable, an Angular `output()`, or a QWebChannel signal.
 * A signal as the slot is emitted, and its owner is the default context.
 *
 * @throws A `TypeError` or a `RangeError` if `source` is no source, `slot` is no slot, or an option is bad.
 * @example
 * ```ts
 * const connection = connect(socket.received, show, { context: view });
 * ```
 * @see {@link QSignal.emit} for the order of calls.
 */
declare function connect<S extends AnySource, Context extends Lifetime | undefined = undefined>(source: S, slot: NoInfer<Slot<ArgsOf<S>, Context>>, options?: ConnectOptions<Context>): Connection;
/**
 * `connect` for one emission. It disconnects before the slot runs.
 *
 * @throws As {@link connect} does.
 * @example
 * ```ts
 * connectOnce(socket.connected, () => show('Hello'), { context: view });
 * ```
 */
declare function connectOnce<S extends AnySource, Context extends Lifetime | undefined = undefined>(source: S, slot: NoInfer<Slot<ArgsOf<S>, Context>>, options?: Omit<ConnectOptions<Context>, 'calls'>): Connection;
/**
 * `connect` for `count` emissions. At 0 or less nothing is connected.
 *
 * @throws A `RangeError` if `count` is `NaN` or a fraction, and as {@link connect} does.
 * @example
 * ```ts
 * connectN(socket.received, show, 3, { context: view });
 * ```
 */
declare function connectN<S extends AnySource, Context extends Lifetime | undefined = undefined>(source: S, slot: NoInfer<Slot<ArgsOf<S>, Context>>, count: number, options?: Omit<ConnectOptions<Context>, 'calls'>): Connection;

export { connectN as b, connect as c, connectOnce as d };
export type { ArgsOf as A, ConnectOptions as C, Slot as S, Connection as a };
