/// <reference lib="esnext.disposable" />
import { Subscription, Observable, TeardownLogic } from 'rxjs';

type Class<T> = abstract new (...args: never[]) => T;

/** Makes `instanceof` hold between the package's ESM and CJS copies, whose classes differ. */
declare class QPromiseException extends Error {
    constructor(message?: string, options?: {
        cause?: unknown;
    });
}
/** The work was canceled. */
declare class QPromiseCanceledException extends QPromiseException {
    name: 'QPromiseCanceledException';
}
/** The sender or the context ended before the wait did. */
declare class QPromiseContextException extends QPromiseException {
    name: 'QPromiseContextException';
}
/** The wait ran out of time. */
declare class QPromiseTimeoutException extends QPromiseException {
    name: 'QPromiseTimeoutException';
}
/** A failure was signalled without a reason. */
declare class QPromiseUndefinedException extends QPromiseException {
    name: 'QPromiseUndefinedException';
}
/** Whether `error` only says that nobody needs the result any more: a cancellation or an ended context. */
declare function isTeardown(error: unknown): error is QPromiseCanceledException | QPromiseContextException;

/** A `QObject`, or Angular's `DestroyRef`. */
interface Destroyable {
    onDestroy(callback: () => void): unknown;
}
/** Anything that ends. An Observable ends at its first value, its completion or its error. */
type Lifetime = Destroyable | AbortSignal | Subscription | Observable<unknown>;
interface ContextOptions {
    /** The work ends when this does. */
    context?: Lifetime;
}

/** A signal of QML or QWebChannel. */
interface QmlSignal<Args extends unknown[] = unknown[]> {
    connect(slot: (...args: Args) => void): unknown;
    disconnect(slot: (...args: Args) => void): unknown;
}
/** Any `QmlSignal` whose first argument, if it has one, is a `T`. */
interface QmlSource<T> {
    connect(slot: (value?: T) => void): unknown;
    disconnect: (slot: never) => unknown;
}
/** Angular's `output()`, or anything else that takes a listener and returns what removes it. */
interface Output<T> {
    subscribe(listener: (value: T) => void): TeardownLogic;
}
/** Whatever can be connected to. `T` is its first argument. */
type SignalSource<T> = Observable<T> | Output<T> | QmlSource<T>;

/** The last argument of a callback that may do long work. */
interface TaskContext {
    /** Aborted when the result of this one call is no longer wanted. It is made when first read. */
    readonly signal: AbortSignal;
}

/** The input of a sequence helper. Items that are promises are awaited. */
type Sequence<T> = Iterable<T> | AsyncIterable<T> | Observable<T>;
type AnySequence = Sequence<unknown>;
/** The awaited items of a sequence. */
type ItemOf<S> = Awaited<S extends Observable<infer T> ? T : S extends Sequence<infer T> ? T : never>;
/** A plain value, a thenable or an Observable. An array or a string is a plain value. */
type Eventual<T> = T | PromiseLike<T> | Observable<T>;
/** The value that a callback's return value stands for. */
type ResultOf<R> = R extends Observable<infer T> ? T : Awaited<R>;
type Mapper<T, R> = (value: T, index: number, context: TaskContext) => R;
type Reducer<T, A> = (accumulator: A, value: T, index: number, context: TaskContext) => Eventual<A>;
interface SequenceOptions {
    /** The most calls in flight at one time. Default: `Infinity`. */
    concurrency?: number;
    /** The most items that are started but not yet delivered, and so held. Default: `Infinity`. */
    window?: number;
}

/** What ends a wait early. The end of the `context` rejects it with `QPromiseContextException`. */
interface WaitOptions extends ContextOptions {
    /** Rejects with `QPromiseTimeoutException` after this many milliseconds. */
    timeout?: number;
    /** Rejects with the signal's reason when it is aborted. */
    signal?: AbortSignal;
    /** Names the wait in the messages of its exceptions. */
    label?: string;
}
/** The result of a source that completes without a value. */
interface DefaultValue<D> {
    defaultValue: D;
}

type Executor<T> = (resolve: (value: T | PromiseLike<T>) => void, reject: (reason?: unknown) => void, context: TaskContext) => void;
type Handler<T, R> = (value: T) => R | PromiseLike<R>;
/** The reason of a native promise's handler, which lets the handler name any type. */
type Reason = PromiseRejectedResult['reason'];
type PromiseOptions = SequenceOptions & WaitOptions;
/** What `each` gives back: the same array, or else the items. */
type Original<S> = S extends readonly unknown[] ? S : ItemOf<S>[];
/**
 * A Promises/A+ promise with QtPromise's helpers and QFuture's cancellation. Handlers run as
 * microtasks, in the zone and async context in which they were attached.
 */
declare class QPromise<T> implements Promise<T> {
    /** @param executor Runs at once. Its `signal` is aborted if the promise is canceled. */
    constructor(executor: Executor<T>);
    /** A promise of `value`. A `QPromise` is returned as it is. */
    static resolve(): QPromise<void>;
    static resolve<T>(value: T): QPromise<Awaited<T>>;
    static reject<T = never>(reason?: unknown): QPromise<T>;
    /** Calls `functor` at once, and gives its result or what it throws as a promise. */
    static attempt<R, Args extends unknown[]>(functor: (...args: Args) => R, ...args: Args): QPromise<Awaited<R>>;
    /**
     * The first value of `resolver`, unless `rejecter` emits first: `rejectOn` and `toQPromise` in one
     * call. Every outcome disconnects from both.
     */
    static connect<T, D>(resolver: SignalSource<T>, rejecter: SignalSource<unknown> | null | undefined, options: WaitOptions & DefaultValue<D>): QPromise<Awaited<T | D>>;
    static connect<T>(resolver: SignalSource<T>, rejecter?: SignalSource<unknown> | null, options?: WaitOptions): QPromise<Awaited<T>>;
    /** The values of all items, in order. The first rejection rejects it at once, and cancels none of them. */
    static all<S extends readonly unknown[] | []>(values: S): QPromise<{
        -readonly [K in keyof S]: Awaited<S[K]>;
    }>;
    static all<S extends AnySequence>(values: S): QPromise<ItemOf<S>[]>;
    /** Maps concurrently, and gives one result for each item, in order. A failure or `cancel()` aborts the calls. */
    static map<S extends AnySequence, R>(values: S, mapper: Mapper<ItemOf<S>, R>, options?: PromiseOptions): QPromise<ResultOf<R>[]>;
    /** Tests concurrently, and gives the items that pass, in order. */
    static filter<S extends AnySequence>(values: S, predicate: Mapper<ItemOf<S>, Eventual<boolean>>, options?: PromiseOptions): QPromise<ItemOf<S>[]>;
    /** Calls `functor` concurrently, and gives back the original values: for an array, the same array. */
    static each<S extends AnySequence>(values: S, functor: Mapper<ItemOf<S>, unknown>, options?: PromiseOptions): QPromise<Original<S>>;
    /** Reduces, one call at a time. Without `initial`, the first item is the accumulator. */
    static reduce<S extends AnySequence>(values: S, reducer: Reducer<ItemOf<S>, ItemOf<S>>): QPromise<ItemOf<S>>;
    static reduce<S extends AnySequence, A>(values: S, reducer: Reducer<ItemOf<S>, A>, initial: A | PromiseLike<A>): QPromise<A>;
    /** With a `context` that ends before the handler has run, the link is canceled and the handler never runs. */
    then<R = T>(onFulfilled: Handler<T, R> | null | undefined, options: ContextOptions): QPromise<R>;
    then<R = T, F = never>(onFulfilled?: Handler<T, R> | null, onRejected?: Handler<Reason, F> | null, options?: ContextOptions): QPromise<R | F>;
    /** Handles every rejection, a cancellation too, or those of `errorClass`. */
    fail<E, R>(errorClass: Class<E>, handler: Handler<E, R>, options?: ContextOptions): QPromise<T | R>;
    fail<R>(handler: Handler<Reason, R>, options?: ContextOptions): QPromise<T | R>;
    /** `fail`, under the name that native promises use. */
    catch<E, R>(errorClass: Class<E>, handler: Handler<E, R>): QPromise<T | R>;
    catch<R = never>(handler?: Handler<Reason, R> | null): QPromise<T | R>;
    /** Handles every rejection but a cancellation, or those of `errorClass`. */
    onFailed<E, R>(errorClass: Class<E>, handler: Handler<E, R>, options?: ContextOptions): QPromise<T | R>;
    onFailed<R>(handler: Handler<Reason, R>, options?: ContextOptions): QPromise<T | R>;
    /** Handles a cancellation of this promise or of a link before it. */
    onCanceled<R>(handler: Handler<QPromiseCanceledException, R>, options?: ContextOptions): QPromise<T | R>;
    /** Runs `handler` on the value, waits for it, and passes the value on. */
    tap(handler: (value: T) => unknown): QPromise<T>;
    /** Runs `handler` on the reason, waits for it, and passes the rejection on. */
    tapFail<E>(errorClass: Class<E>, handler: (reason: E) => unknown): QPromise<T>;
    tapFail(handler: (reason: Reason) => unknown): QPromise<T>;
    /** Runs `handler` on either outcome, waits for it, and passes the outcome on. */
    finally(handler?: (() => unknown) | null): QPromise<T>;
    /** Passes the value on after `ms` milliseconds, and a rejection at once. */
    delay(ms: number): QPromise<T>;
    /** Rejects with `error` or `QPromiseTimeoutException` unless this promise settles within `ms`. This one runs on. */
    timeout(ms: number, error?: unknown): QPromise<T>;
    /** Fulfils once this promise is settled either way. A rejection counts as handled. */
    wait(): QPromise<void>;
    /** `QPromise.map` on this promise's value. */
    map<S extends AnySequence, R>(this: QPromise<S>, mapper: Mapper<ItemOf<S>, R>, options?: PromiseOptions): QPromise<ResultOf<R>[]>;
    /** `QPromise.filter` on this promise's value. */
    filter<S extends AnySequence>(this: QPromise<S>, predicate: Mapper<ItemOf<S>, Eventual<boolean>>, options?: PromiseOptions): QPromise<ItemOf<S>[]>;
    /** `QPromise.each` on this promise's value. */
    each<S extends AnySequence>(this: QPromise<S>, functor: Mapper<ItemOf<S>, unknown>, options?: PromiseOptions): QPromise<Original<S>>;
    /** `QPromise.reduce` on this promise's value. */
    reduce<S extends AnySequence>(this: QPromise<S>, reducer: Reducer<ItemOf<S>, ItemOf<S>>): QPromise<ItemOf<S>>;
    reduce<S extends AnySequence, A>(this: QPromise<S>, reducer: Reducer<ItemOf<S>, A>, initial: A | PromiseLike<A>): QPromise<A>;
    /** Rejects a pending promise with `QPromiseCanceledException`, and stops what it started itself. */
    cancel(): void;
    /**
     * Cancels this promise and the pending links before it, as far as nobody else waits on them.
     * Their `onCanceled`, `fail` and `finally` handlers still run, but cannot revive the chain.
     */
    cancelChain(): void;
    isPending(): boolean;
    isFulfilled(): boolean;
    /** Also true for a canceled promise. */
    isRejected(): boolean;
    isCanceled(): boolean;
    get [Symbol.toStringTag](): string;
}

/**
 * A Qt signal. As an Observable it gives the first argument of each emission. It completes when its
 * owner ends, and emitting after that does nothing.
 *
 * @example const moved = new QSignal<number, [y: number]>(owner);
 * @see {@link connect}
 */
declare class QSignal<T = void, Rest extends unknown[] = []> extends Observable<T> {
    /** @param owner A `QObject`, which can also block the signal and is its `sender()`, or any other lifetime. */
    constructor(owner?: Lifetime | null);
    /** The arguments of each emission, as a tuple. */
    get args(): Observable<[T, ...Rest]>;
    /**
     * Calls the slots in connection order. One that is connected meanwhile waits for the next emission,
     * one that is disconnected meanwhile is skipped, and a nested emission runs to its end first. A slot
     * that throws is reported as RxJS reports it, and neither stops the others nor loses its connection.
     */
    emit(value: T, ...rest: Rest): void;
    /** The number of connections and subscribers. */
    receivers(): number;
    /**
     * Breaks the connections to `context` and `slot`, where nothing or `null` matches all. Subscribers
     * that it reaches complete. True if it broke any.
     */
    disconnect(context?: Lifetime | null, slot?: object | null): boolean;
}

/** An event. Any `type` but the four below is a custom one. */
interface QEvent {
    readonly type: string;
}
interface QChildEvent extends QEvent {
    readonly type: 'childAdded' | 'childRemoved';
    readonly child: QObject;
}
interface QTimerEvent extends QEvent {
    readonly type: 'timer';
    readonly timerId: number;
}
interface QDynamicPropertyChangeEvent extends QEvent {
    readonly type: 'dynamicPropertyChange';
    readonly propertyName: string;
}

interface FindOptions {
    /** With `false`, only direct children count. Default: `true`. */
    recursive?: boolean;
}
/** What follows the optional class in `findChild` and `findChildren`. */
type FindArgs = [name?: string | RegExp, options?: FindOptions] | [options: FindOptions];

/**
 * An owner. When it is destroyed, its signals, its children, and whatever has it as `context` end.
 * Whatever is attached to it after that ends at once.
 */
declare class QObject implements Disposable {
    #private;
    /** Emitted first in the destruction, even when signals are blocked. */
    readonly destroyed: QSignal<QObject>;
    readonly objectNameChanged: QSignal<string>;
    constructor(parent?: QObject | null);
    get parent(): QObject | null;
    /** A snapshot, oldest first. */
    get children(): readonly QObject[];
    /** A destroyed parent destroys the object. A cycle throws, and changes nothing. */
    setParent(parent: QObject | null): void;
    /** True from the moment at which the destruction begins. */
    get isDestroyed(): boolean;
    /** Aborted with `QPromiseContextException` when the object is destroyed. */
    get abortSignal(): AbortSignal;
    /** Calls back after the connections have ended, and at once if it is destroyed. Returns what removes the hook. */
    onDestroy(callback: () => void): () => void;
    /**
     * Emits `destroyed`, ends the connections to and from the object, runs its hooks, and does the same
     * for its children, oldest first. Errors on the way are reported. A second call does nothing.
     */
    destroy(): void;
    /** Destroys the object after the calls that are already queued. */
    deleteLater(): void;
    [Symbol.dispose](): void;
    get objectName(): string;
    set objectName(name: string);
    /** The nearest descendant of that class and name, or `null`. */
    findChild<T>(type: Class<T>, ...args: FindArgs): T | null;
    findChild(...args: FindArgs): QObject | null;
    /** The descendants of that class and name, parents first and oldest first. */
    findChildren<T>(type: Class<T>, ...args: FindArgs): T[];
    findChildren(...args: FindArgs): QObject[];
    /** Emissions while signals are blocked are dropped. Returns the previous state. */
    blockSignals(block: boolean): boolean;
    signalsBlocked(): boolean;
    /** `QSignal.disconnect` on each of the object's signals. True if it broke any connection. */
    disconnect(context?: Lifetime | null, slot?: object | null): boolean;
    isSignalConnected(signal: Pick<QSignal, 'receivers'>): boolean;
    /** In a slot that has this object as its context: the owner of the signal. Otherwise `null`. */
    sender(): QObject | null;
    /** Sends a `'timer'` event every `interval` ms. Returns the timer's id, or 0 on a destroyed object. */
    startTimer(interval: number): number;
    killTimer(id: number): void;
    property(name: string): unknown;
    /** Sets a dynamic property. `undefined` removes it. */
    setProperty(name: string, value: unknown): void;
    dynamicPropertyNames(): string[];
    /** A dynamic property's present value, then each new one. Completes with the object. */
    watchProperty(name: string): Observable<unknown>;
    /** Gives the event to the filters and then to `event`. True if one of them took it. */
    sendEvent<E extends QEvent>(event: E): boolean;
    /** `sendEvent`, after the calls that are already queued. */
    postEvent<E extends QEvent>(event: E): void;
    /** The filter that was installed last is asked first. */
    installEventFilter(filter: QObject): void;
    removeEventFilter(filter: QObject): void;
    /** Override to see every event. Hands it to `timerEvent`, `childEvent` or `customEvent`. */
    event(event: QEvent): boolean;
    /** Override to see the events of the objects on which this one is installed. `true` stops the event. */
    eventFilter(watched: QObject, event: QEvent): boolean;
    /** The object and its descendants, one a line. */
    dumpObjectTree(): string;
    /** The connections from and to the object, one a line, and the number of hooks on it. */
    dumpObjectInfo(): string;
    protected timerEvent(event: QTimerEvent): void;
    /** A child that is added by its constructor is not yet fully constructed. */
    protected childEvent(event: QChildEvent): void;
    protected customEvent(event: QEvent): void;
    /** Called after something has connected to one of the object's signals. */
    protected connectNotify(signal: object): void;
    /** Called after a disconnection: once for a wildcard, and with `null` if that spans all signals. */
    protected disconnectNotify(signal: object | null): void;
}

interface Progress {
    readonly minimum: number;
    /** Equal to `minimum` while the amount of work is unknown. */
    readonly maximum: number;
    readonly value: number;
    readonly text: string;
}
/** `'suspending'` means that a suspension was asked for and the work has not yet come to rest. */
type FutureState = 'running' | 'suspending' | 'suspended' | 'finished' | 'failed' | 'canceled';
/** How a future's work reports. The members can be destructured. After a cancel, all reports are ignored. */
interface Reporter<T> extends TaskContext {
    /** Adds a result after the last one, or at `index`. Throws if that has one, or if the work is over. */
    addResult(this: void, value: T, index?: number): void;
    setProgressRange(this: void, minimum: number, maximum: number): void;
    /** Progress never goes back, and never beyond the range. */
    setProgressValue(this: void, value: number): void;
    setProgressText(this: void, text: string): void;
    /** Fulfils at once, or after the resume if a suspension was asked for. Rejects if the future is canceled. */
    suspendIfRequested(this: void): QPromise<void>;
}
/** The future finishes when this returns or its promise settles. A returned value is added as a result. */
type Work<T> = (reporter: Reporter<T>) => T | void | PromiseLike<T | void>;

export { QPromise as Q, QObject as a, QSignal as d, QPromiseCanceledException as k, QPromiseContextException as l, QPromiseTimeoutException as m, QPromiseUndefinedException as n, isTeardown as r };
export type { AnySequence as A, ContextOptions as C, DefaultValue as D, Eventual as E, FutureState as F, ItemOf as I, Lifetime as L, Mapper as M, Output as O, Progress as P, ResultOf as R, SignalSource as S, TaskContext as T, WaitOptions as W, SequenceOptions as b, Reducer as c, QmlSignal as e, QmlSource as f, Work as g, QChildEvent as h, QDynamicPropertyChangeEvent as i, QEvent as j, QTimerEvent as o, Reporter as p, Sequence as q };
