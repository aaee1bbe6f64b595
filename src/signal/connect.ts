import { map, Observable, type SchedulerLike } from 'rxjs';
import { check, checkCount, hasMethod, isFunction, type AnyFunction } from '../errors/checks';
import { report } from '../errors/report';
import { checkOptions, type Lifetime } from '../lifetime/lifetime';
import { checkSignal, NO_OPTIONS } from '../lifetime/limits';
import { tracker } from '../lifetime/tracking';
import { listen } from '../source/listen';
import { connectQml, isQmlSignal, type QmlSignal } from '../source/qml';
import { checkSource, toObservable, type OutputSource, type SignalSource } from '../source/source';
import { SlotConnection, type Connection } from './connection';
import { ConnectionList, listOf } from './connection-list';
import type { QSignal } from './q-signal';
import { QueuedConnection } from './queued-connection';

type AnySource = SignalSource<unknown>;

/** The arguments that a source gives to its slots. An untyped source takes any slot. */
export type ArgsOf<S> = 0 extends 1 & S
  ? S[]
  : S extends QSignal<infer T, infer Rest>
    ? [T, ...Rest]
    : S extends Observable<infer T>
      ? [T]
      : S extends OutputSource<infer T>
        ? [T]
        : S extends QmlSignal<infer Args>
          ? Args
          : never;

/** A function or a signal that takes a source's arguments, or the first few of them. */
export type Slot<Args extends unknown[], Context = undefined> =
  | ((this: Context, ...args: Args) => unknown)
  | { emit: ((...args: Args) => void) | ((nothing: void) => void); receivers(): number };

/** How a slot is connected. */
export interface ConnectOptions<Context extends Lifetime | undefined = Lifetime> {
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

/** The connections to sources other than a `QSignal`, which `unique` must know. */
const foreignLists = /* @__PURE__ */ new WeakMap<object, ConnectionList>();

function foreignList(source: object): ConnectionList {
  checkSource(source, 'source');
  if (!foreignLists.has(source)) foreignLists.set(source, new ConnectionList(source));
  return foreignLists.get(source)!;
}

/** All arguments of each emission of a source that is not a `QSignal`. */
export const foreignArguments = (source: AnySource): Observable<unknown[]> =>
  isQmlSignal(source) && !hasMethod(source, 'subscribe')
    ? new Observable((subscriber) => connectQml(source, (...args) => subscriber.next(args)))
    : toObservable(source, 'source').pipe(map((value) => [value]));

function feedFrom(source: AnySource, connection: SlotConnection): void {
  listen(foreignArguments(source), (subscription) => (connection.upstream = subscription), {
    next: (args) => connection.deliver(args),
    error(error) {
      connection.disconnect();
      report(error);
    },
    complete: () => connection.disconnect(),
  });
}

function checkConnectOptions(options: ConnectOptions<Lifetime | undefined>): void {
  checkOptions(options);
  const { signal, scheduler, type = 'queued', calls = Infinity } = options;
  const isType = type === 'queued' || (type === 'direct' && !scheduler);
  check(isType, 'type', '"queued", or "direct" with no scheduler', type);
  check(
    scheduler === undefined || hasMethod(scheduler, 'schedule'),
    'scheduler',
    'an RxJS scheduler',
    scheduler,
  );
  checkCount(calls, 'calls');
  checkSignal(signal);
}

function open(
  source: AnySource,
  slot: unknown,
  options: ConnectOptions<Lifetime | undefined>,
  count?: number,
): Connection {
  const ownList = listOf(source);
  const list = ownList ?? foreignList(source);
  const relay = listOf(slot);
  check(isFunction(slot) || relay, 'slot', 'a function or a QSignal', slot);
  if (options !== NO_OPTIONS) checkConnectOptions(options);
  const { context = relay?.owner, signal, scheduler, type, calls = Infinity } = options;
  count ??= calls;

  const call = relay ? (slot as QSignal<unknown, unknown[]>).emit.bind(slot) : (slot as AnyFunction);
  const Kind = type === 'queued' || scheduler ? QueuedConnection : SlotConnection;
  const connection = new Kind(list, slot, call, context, count < Infinity ? count : undefined);
  if (scheduler) (connection as QueuedConnection).scheduler = scheduler;
  if (count > 0 && !(options.unique && list.has(slot, context))) connection.open(signal, relay?.owner);
  else connection.release();
  tracker?.add('connection', { context: context ?? list.owner, source }, () => connection.connected);
  if (!ownList && connection.connected) feedFrom(source, connection);
  return connection;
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
export function connect<S extends AnySource, Context extends Lifetime | undefined = undefined>(
  source: S,
  slot: NoInfer<Slot<ArgsOf<S>, Context>>,
  options: ConnectOptions<Context> = NO_OPTIONS,
): Connection {
  return open(source, slot, options);
}

/**
 * `connect` for one emission. It disconnects before the slot runs.
 *
 * @throws As {@link connect} does.
 * @example
 * ```ts
 * connectOnce(socket.connected, () => show('Hello'), { context: view });
 * ```
 */
export function connectOnce<S extends AnySource, Context extends Lifetime | undefined = undefined>(
  source: S,
  slot: NoInfer<Slot<ArgsOf<S>, Context>>,
  options: Omit<ConnectOptions<Context>, 'calls'> = NO_OPTIONS,
): Connection {
  return open(source, slot, options, 1);
}

/**
 * `connect` for `count` emissions. At 0 or less nothing is connected.
 *
 * @throws A `RangeError` if `count` is `NaN` or a fraction, and as {@link connect} does.
 * @example
 * ```ts
 * connectN(socket.received, show, 3, { context: view });
 * ```
 */
export function connectN<S extends AnySource, Context extends Lifetime | undefined = undefined>(
  source: S,
  slot: NoInfer<Slot<ArgsOf<S>, Context>>,
  count: number,
  options: Omit<ConnectOptions<Context>, 'calls'> = NO_OPTIONS,
): Connection {
  checkCount(count, 'count');
  return open(source, slot, options, count);
}
