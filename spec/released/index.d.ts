/// <reference lib="esnext.disposable" />
import { L as Lifetime, T as TaskContext, S as SignalSource, M as Mapper, b as SequenceOptions, E as Eventual, R as ResultOf, c as Reducer, d as QSignal, O as Output, e as QmlSignal, f as QmlSource, W as WaitOptions, D as DefaultValue, Q as QPromise, g as Work, C as ContextOptions, A as AnySequence, I as ItemOf, P as Progress, F as FutureState } from './shared.js';
export { h as QChildEvent, i as QDynamicPropertyChangeEvent, j as QEvent, a as QObject, k as QPromiseCanceledException, l as QPromiseContextException, m as QPromiseTimeoutException, n as QPromiseUndefinedException, o as QTimerEvent, p as Reporter, q as Sequence, r as isTeardown } from './shared.js';
import { Observable, OperatorFunction, MonoTypeOperatorFunction, SchedulerLike } from 'rxjs';

/** A last step of a `pipe` that gives a `Result` instead of an Observable. */
interface Terminal<T, Result> {
    (source: Observable<T>): Result;
    /** Exists in the type alone, and picks the overloads of `pipe` that end in a terminal. */
    readonly endsPipe: true;
}
declare module 'rxjs' {
    interface Observable<T> {
        pipe<R>(last: Terminal<T, R>): R;
        pipe<A, R>(op1: OperatorFunction<T, A>, last: Terminal<A, R>): R;
        pipe<A, B, R>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, last: Terminal<B, R>): R;
        pipe<A, B, C, R>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, last: Terminal<C, R>): R;
        pipe<A, B, C, D, R>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, last: Terminal<D, R>): R;
        pipe<A, B, C, D, E, R>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, last: Terminal<E, R>): R;
        pipe<A, B, C, D, E, F, R>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, last: Terminal<F, R>): R;
        pipe<A, B, C, D, E, F, G, R>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, last: Terminal<G, R>): R;
        pipe<A, B, C, D, E, F, G, H, R>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, op8: OperatorFunction<G, H>, last: Terminal<H, R>): R;
        pipe<A, B, C, D, E, F, G, H, I, R>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, op8: OperatorFunction<G, H>, op9: OperatorFunction<H, I>, last: Terminal<I, R>): R;
    }
}

/**
 * Disconnects and completes when `context` ends. If it has ended, the source is never subscribed.
 * It ends what stands before it in the pipe, so put it after a `switchMap` or `mergeMap`.
 *
 * @example ticks.pipe(contextLifetime(destroyRef)).subscribe(render);
 * @param options With `reject: true` it errors with `QPromiseContextException` instead, so that a
 * later `toArray` cannot pass off part of the data as all of it.
 */
declare function contextLifetime<T>(context: Lifetime, options?: {
    reject?: boolean;
}): MonoTypeOperatorFunction<T>;

/**
 * A cold Observable of an async function's result. Unsubscribing before the result aborts the
 * function's signal; what the function does after that is ignored.
 *
 * @example queries.pipe(switchMap((url) => fromTask(({ signal }) => fetch(url, { signal }))));
 */
declare function fromTask<T>(task: (context: TaskContext) => T | PromiseLike<T>): Observable<T>;

/**
 * Disconnects at the first value, then delivers it and completes: Qt's single-shot connection.
 *
 * @example socket.connected.pipe(once()).subscribe(greet);
 * @see {@link takeCalls}
 */
declare function once<T>(): MonoTypeOperatorFunction<T>;

/**
 * Errors with the first value of `rejecter`, or with `QPromiseUndefinedException` if the reason is
 * `undefined`. The rejecter is subscribed first. Its error passes on, and its completion is ignored.
 *
 * @example await reply.finished.pipe(rejectOn(reply.failed), toQPromise());
 * @param toReason Turns the rejecter's value into the reason.
 */
declare function rejectOn<T, Failure = unknown>(rejecter: SignalSource<Failure>, toReason?: (value: Failure) => unknown): MonoTypeOperatorFunction<T>;

/**
 * Passes `count` values and completes. Unlike `take`, it disconnects before it delivers the last
 * one, so nothing that the slot does to the source comes back.
 *
 * @example clicks.pipe(takeCalls(3)).subscribe(track);
 * @param count An integer or `Infinity`. At 0 or less the source is never subscribed.
 * @see {@link once}
 */
declare function takeCalls<T>(count: number): MonoTypeOperatorFunction<T>;

/**
 * Calls `functor` concurrently and emits the original values in input order, each when its call
 * is done. A returned Observable is done when it completes.
 *
 * @example drafts.pipe(eachOrdered(save, { concurrency: 4 }));
 * @see {@link mapOrdered}
 */
declare function eachOrdered<T>(functor: Mapper<T, unknown>, options?: SequenceOptions): MonoTypeOperatorFunction<T>;

/**
 * Tests values concurrently and emits those that pass, in input order. Of a returned Observable
 * the first value counts.
 *
 * @example urls.pipe(filterOrdered(isReachable, { concurrency: 4 }));
 * @see {@link mapOrdered}
 */
declare function filterOrdered<T, S extends T>(predicate: (value: T, index: number, context: TaskContext) => value is S, options?: SequenceOptions): OperatorFunction<T, S>;
declare function filterOrdered<T>(predicate: Mapper<T, Eventual<boolean>>, options?: SequenceOptions): MonoTypeOperatorFunction<T>;

/**
 * Maps concurrently and emits in input order. All values of a returned Observable are passed on.
 * The first failure ends the output at once; that, or unsubscribing, aborts the calls in flight.
 *
 * @example urls.pipe(mapOrdered((url, _, { signal }) => fetch(url, { signal }), { concurrency: 8 }));
 */
declare function mapOrdered<T, R>(mapper: Mapper<T, R>, options?: SequenceOptions): OperatorFunction<T, ResultOf<R>>;

/**
 * Reduces with an async reducer, one call at a time, and emits the result at the end. Without
 * `initial` the first value is the accumulator, and an empty source is a `TypeError`.
 *
 * @example paths.pipe(reduceOrdered(async (total, path) => total + (await sizeOf(path)), 0));
 * @see {@link mapOrdered}
 */
declare function reduceOrdered<T>(reducer: Reducer<T, T>): MonoTypeOperatorFunction<T>;
declare function reduceOrdered<T, A>(reducer: Reducer<T, A>, initial: A | PromiseLike<A>): OperatorFunction<T, A>;

/** The handle to a connection. It can be added to a `Subscription`, and used with `using`. */
interface Connection extends Disposable {
    readonly connected: boolean;
    /** True if it broke a live connection. As in Qt, calls that are already queued still arrive. */
    disconnect(): boolean;
    /** Disconnects, and drops the queued calls too. */
    unsubscribe(): void;
}

type AnySource = SignalSource<unknown>;
/** The arguments that a source gives to its slots. An untyped source takes any slot. */
type ArgsOf<S> = 0 extends 1 & S ? S[] : S extends QSignal<infer T, infer Rest> ? [T, ...Rest] : S extends Observable<infer T> ? [T] : S extends Output<infer T> ? [T] : S extends QmlSignal<infer Args> ? Args : never;
/** A function or a signal that takes a source's arguments, or the first few of them. */
type Slot<Args extends unknown[], Context = undefined> = ((this: Context, ...args: Args) => unknown) | {
    emit: ((...args: Args) => void) | ((nothing: void) => void);
    receivers(): number;
};
interface ConnectOptions<Context extends Lifetime | undefined = Lifetime> {
    /** The slot's `this`. Its end disconnects, and drops the queued calls. */
    context?: Context;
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
 * Connects a slot to a `QSignal`, an Observable, an Angular `output()`, or a QML or QWebChannel signal.
 * A signal as the slot is emitted, and its owner is the default context.
 *
 * @example connect(edit.textChanged, label.setText, { context: label });
 * @see {@link QSignal.emit} for the order of calls.
 */
declare function connect<S extends AnySource, Context extends Lifetime | undefined = undefined>(source: S, slot: NoInfer<Slot<ArgsOf<S>, Context>>, options?: ConnectOptions<Context>): Connection;
/** `connect` for one emission: Qt's single-shot connection. */
declare function connectOnce<S extends AnySource, Context extends Lifetime | undefined = undefined>(source: S, slot: NoInfer<Slot<ArgsOf<S>, Context>>, options?: Omit<ConnectOptions<Context>, 'calls'>): Connection;
/** `connect` for `count` emissions. At 0 or less nothing is connected. */
declare function connectN<S extends AnySource, Context extends Lifetime | undefined = undefined>(source: S, slot: NoInfer<Slot<ArgsOf<S>, Context>>, count: number, options?: Omit<ConnectOptions<Context>, 'calls'>): Connection;

/** An object of QML or QWebChannel. */
interface Sender {
    destroyed: QmlSource<unknown>;
}
/**
 * An Observable of the first argument of a QML or QWebChannel signal.
 *
 * @example await fromSignal(job.finished, { sender: job }).pipe(toQPromise());
 * @param options With a `sender`, it completes when that emits `destroyed`.
 */
declare function fromSignal<T>(signal: QmlSource<T>, options?: {
    sender?: Sender;
}): Observable<T>;

/**
 * Subscribes at once, disconnects at the first value and fulfils with it. A source that completes
 * first rejects it with `QPromiseContextException`, unless there is a `defaultValue`. Every outcome
 * releases every subscription, hook and timer.
 *
 * @example const reply = await socket.finished.pipe(toQPromise({ context: view, timeout: 5000 }));
 * @see {@link rejectOn}
 */
declare function toQPromise<T, D>(source: SignalSource<T>, options: WaitOptions & DefaultValue<D>): QPromise<Awaited<T | D>>;
declare function toQPromise<T>(source: SignalSource<T>, options?: WaitOptions): QPromise<Awaited<T>>;
declare function toQPromise<T, D>(options: WaitOptions & DefaultValue<D>): Terminal<T, QPromise<Awaited<T | D>>>;
declare function toQPromise<T>(options?: WaitOptions): Terminal<T, QPromise<Awaited<T>>>;

type AnyFuture = QPromise<unknown>;

type Options = SequenceOptions & ContextOptions;
interface WhenAnyResult<Future> {
    /** -1 for an empty input, whose `future` is a canceled one. */
    index: number;
    future: Future;
}
/**
 * Long work with many results, progress, suspension and cancellation. As a promise it gives its first
 * result once it has finished, or `undefined` if there is none.
 */
declare class QFuture<T = void> extends QPromise<T> implements AsyncIterable<T> {
    #private;
    /**
     * @param work Starts at once. Without it the future is empty and canceled, as in Qt.
     * @param options The end of the `context` cancels the future.
     */
    constructor(work?: Work<T>, options?: ContextOptions);
    static makeReadyValueFuture<T>(value: T): QFuture<T>;
    static makeReadyVoidFuture(): QFuture<void>;
    /** A finished future with each of `values` as a result. */
    static makeReadyRangeFuture<T>(values: Iterable<T>): QFuture<T>;
    static makeExceptionalFuture<T = void>(error: unknown): QFuture<T>;
    /** `QPromise.map` with one result for each item, live progress, and suspension between calls. */
    static mapped<S extends AnySequence, R>(values: S, mapper: Mapper<ItemOf<S>, R>, options?: Options): QFuture<ResultOf<R>>;
    /** `QPromise.filter` with the items that pass as results, live progress, and suspension between calls. */
    static filtered<S extends AnySequence>(values: S, predicate: Mapper<ItemOf<S>, Eventual<boolean>>, options?: Options): QFuture<ItemOf<S>>;
    /** Maps concurrently and reduces in order to one result. `window` also bounds what waits for the reducer. */
    static mappedReduced<S extends AnySequence, R>(values: S, mapper: Mapper<ItemOf<S>, R>, reducer: Reducer<ResultOf<R>, ResultOf<R>>): QFuture<ResultOf<R>>;
    static mappedReduced<S extends AnySequence, R, A>(values: S, mapper: Mapper<ItemOf<S>, R>, reducer: Reducer<ResultOf<R>, A>, initial: A | PromiseLike<A>, options?: Options): QFuture<A>;
    /** Succeeds with the futures themselves once all have settled, whichever way. */
    static whenAll<Futures extends readonly AnyFuture[] | []>(futures: Futures): QFuture<Futures>;
    static whenAll<Future extends AnyFuture>(futures: Iterable<Future>): QFuture<Future[]>;
    /** Succeeds with the first of the futures to settle, whichever way, and its index. The others run on. */
    static whenAny<Futures extends readonly [AnyFuture, ...AnyFuture[]]>(futures: Futures): QFuture<{
        [K in keyof Futures]: {
            index: K extends `${infer N extends number}` ? N : number;
            future: Futures[K];
        };
    }[number]>;
    static whenAny<Future extends AnyFuture>(futures: Iterable<Future>): QFuture<WhenAnyResult<Future>>;
    /** The first result, as soon as it is there. */
    result(): QPromise<T>;
    /** The result at `index`, as soon as it is there. Rejects if the future ends without it. */
    resultAt(index: number): QPromise<T>;
    /**
     * All results in index order, once it has finished. A failure or a cancel rejects this wait. Called
     * on a future that is canceled already, it gives the results that were ready.
     */
    results(): QPromise<T[]>;
    /** `result`, after which the future is not valid and its other results are discarded. */
    takeResult(): QPromise<T>;
    /** The number of results from index 0 up to the first that is missing. */
    resultCount(): number;
    isResultReadyAt(index: number): boolean;
    /** False after `takeResult`, and for a future that failed or was canceled before any result. */
    isValid(): boolean;
    /** Gives the results in index order, then throws if it failed or was canceled. Leaving the loop cancels nothing. */
    [Symbol.asyncIterator](): AsyncIterableIterator<T>;
    progressMinimum(): number;
    progressMaximum(): number;
    progressValue(): number;
    progressText(): string;
    /** Work starts when its future is made, so this is true of every future. */
    isStarted(): boolean;
    /** True until the work is over: also while it is suspended, and while it winds down after a cancel. */
    isRunning(): boolean;
    isFinished(): boolean;
    isSuspending(): boolean;
    isSuspended(): boolean;
    /** Asks the work to rest. What is under way still reports. */
    suspend(): void;
    resume(): void;
    setSuspended(suspend: boolean): void;
    toggleSuspended(): void;
    /**
     * Aborts the work and rejects the future at once. Results that are ready stay, and no new ones come.
     * A finished future stays as it is, but a continuation of it that is executing is canceled, as in Qt.
     */
    cancel(): void;
    /** Fulfils when the work is over, also after a cancel. Rejects if it failed. */
    waitForFinished(): QPromise<void>;
    /** Every result in index order, those that are ready first. Errors if the future fails or is canceled. */
    watchResults(): Observable<T>;
    /** The present progress, then each change. Completes when the work is over. */
    watchProgress(): Observable<Progress>;
    /** The present state, then each change. Completes when the work is over. */
    watchState(): Observable<FutureState>;
}

/**
 * Last in a `pipe`: subscribes at once, and makes each value a result of a future that ends as the
 * source does. Canceling it unsubscribes. While it is suspended, what the source sends is held back.
 *
 * @example const pages = requests.pipe(mapOrdered(load), toQFuture({ context: view }));
 */
declare function toQFuture<T>(options?: ContextOptions): Terminal<T, QFuture<T>>;

export { ContextOptions, FutureState, Lifetime, Progress, QFuture, QPromise, QSignal, QmlSignal, SequenceOptions, SignalSource, TaskContext, WaitOptions, connect, connectN, connectOnce, contextLifetime, eachOrdered, filterOrdered, fromSignal, fromTask, mapOrdered, once, reduceOrdered, rejectOn, takeCalls, toQFuture, toQPromise };
export type { ConnectOptions, Connection, Slot, Terminal, WhenAnyResult };
