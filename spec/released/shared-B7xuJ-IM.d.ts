/// <reference lib="esnext.disposable" />
import { Observer, Unsubscribable, Subscription, Observable, TeardownLogic, OperatorFunction } from 'rxjs';

/** The browser's own Observable, such as `target.when('click')`. */
interface PlatformObservable<T> {
    /** Adds an observer until `signal` aborts. */
    subscribe(observer: Observer<T>, options: {
        signal: AbortSignal;
    }): void;
    /** The first value. */
    first(): Promise<T>;
    /** Only its presence counts: it tells this Observable from those of libraries. */
    inspect: unknown;
}
/** An Observable of another library, such as Apollo Client 3, Dexie or XState. */
interface LibraryObservable<T> {
    /** Adds a listener. */
    subscribe(listener: (value: T) => void): Unsubscribable;
    /** Gives the Observable itself. */
    [Symbol.observable](): unknown;
}

/** A `QObject`, or Angular's `DestroyRef`. */
interface Destroyable {
    /** Calls back at the end. It may return a function that removes the callback. */
    onDestroy(callback: () => void): unknown;
}
/** Anything that ends. An Observable ends at its first value, its completion or its error. */
type Lifetime = Destroyable | AbortSignal | Subscription | Observable<unknown> | PlatformObservable<unknown>;
/** The option that ties work to an owner. */
interface ContextOptions {
    /** The work ends when this does. */
    context?: Lifetime;
}

/** A class whose instances are `T`, whatever its constructor takes. */
type Class<T> = abstract new (...args: never[]) => T;

/**
 * What ends work early. A promise rejects as each option says. A future is canceled by `context` and
 * `signal`, and failed by `timeout`.
 */
interface WaitOptions extends ContextOptions {
    /** Rejects with `QPromiseTimeoutException` after this many milliseconds. */
    timeout?: number;
    /** Rejects with the signal's reason when it is aborted. */
    signal?: AbortSignal;
    /** Names the work in the messages of its exceptions, and in reports of leaks. */
    label?: string;
}

/** The result of a source that completes without a value. */
interface DefaultValue<D> {
    /** The result if the source completes with no value. */
    defaultValue: D;
}

/** Makes `instanceof` hold between the package's ESM and CJS copies, whose classes differ. */
declare class QPromiseException extends Error {
    constructor(message?: string, options?: {
        cause?: unknown;
    });
}
/**
 * Why work was torn down: `'canceled'` by `cancel()`, `'replaced'` by a newer run, `'dropped'` by the mode
 * `'exhaust'`, `'context'` since its owner or `signal` has ended, or `'sender'` since the source has ended
 * with no value.
 */
type TeardownReason = 'canceled' | 'replaced' | 'dropped' | 'context' | 'sender';
/**
 * The work was canceled.
 *
 * @example
 * ```ts
 * const text = await reply.fail(QPromiseCanceledException, () => 'Stopped');
 * ```
 */
declare class QPromiseCanceledException extends QPromiseException {
    /** The name of the class, which survives minification. */
    name: 'QPromiseCanceledException';
    /** Why the work was torn down. */
    reason: TeardownReason;
    /** Makes one whose `reason` is `'canceled'`. */
    constructor(message?: string, options?: {
        cause?: unknown;
    });
}
/**
 * The sender or the context ended before the wait did.
 *
 * @example
 * ```ts
 * const text = await toQPromise(socket.received).fail(QPromiseContextException, () => 'The socket is gone');
 * ```
 */
declare class QPromiseContextException extends QPromiseException {
    /** The name of the class, which survives minification. */
    name: 'QPromiseContextException';
    /** Why the work was torn down. */
    reason: TeardownReason;
    /** Makes one whose `reason` is `'context'`. */
    constructor(message?: string, options?: {
        cause?: unknown;
    });
}
/**
 * The wait ran out of time.
 *
 * @example
 * ```ts
 * const text = await reply.timeout(5000).fail(QPromiseTimeoutException, () => 'No answer');
 * ```
 */
declare class QPromiseTimeoutException extends QPromiseException {
    /** The name of the class, which survives minification. */
    name: 'QPromiseTimeoutException';
}
/**
 * A failure was signalled without a reason.
 *
 * @example
 * ```ts
 * const closed = new QSignal();
 * QPromise.connect(socket.received, closed).fail(QPromiseUndefinedException, () => show('Closed'));
 * ```
 */
declare class QPromiseUndefinedException extends QPromiseException {
    /** The name of the class, which survives minification. */
    name: 'QPromiseUndefinedException';
}
/**
 * Whether `error` only says that nobody needs the result any more: a cancellation or an ended context.
 *
 * @example
 * ```ts
 * try {
 *   show(await reply);
 * } catch (error) {
 *   if (!isTeardown(error)) throw error;
 * }
 * ```
 */
declare function isTeardown(error: unknown): error is QPromiseCanceledException | QPromiseContextException;

/** A signal of QWebChannel, or anything else with `connect` and `disconnect`. */
interface QmlSignal<Args extends unknown[] = unknown[]> {
    /** Adds a slot. */
    connect(slot: (...args: Args) => void): unknown;
    /** Removes a slot. */
    disconnect(slot: (...args: Args) => void): unknown;
}
/** Any `QmlSignal` whose first argument, if it has one, is a `T`. */
interface QmlSource<T> {
    /** Adds a slot. */
    connect(slot: (value?: T) => void): unknown;
    /** Removes a slot. */
    disconnect: (slot: never) => unknown;
}

/** Angular's `output()`, or anything else that takes a listener and returns what removes it. */
interface OutputSource<T> {
    /** Adds a listener. */
    subscribe(listener: (value: T) => void): TeardownLogic;
}
/** Whatever can be connected to. `T` is its first argument. */
type SignalSource<T> = Observable<T> | OutputSource<T> | QmlSource<T>;

/** The part of a task that work needs which only hands on the signal. */
interface TaskContext {
    /**
     * Aborted when the result of this one call is no longer wanted. The call's own success or failure
     * does not abort it, since a `Response` may depend on it.
     */
    readonly signal: AbortSignal;
}
/**
 * The last argument of a callback that may do long work. Its members can be destructured or spread,
 * and are made when they are first read.
 */
interface Task extends TaskContext {
    /** Ends when the call ends in any way. */
    readonly lifetime: Lifetime;
    /**
     * The first value of a source, or the value of a promise, with the options of `toQPromise`. The call's
     * end disconnects the wait, and rejects it with a teardown error. A promise is left running.
     *
     * @throws A `TypeError` if `source` is neither a source nor a promise.
     */
    readonly wait: Wait;
    /**
     * Adds a clean-up. They begin when the call ends in any way, newest first, one at a time, and one that is
     * added later runs at once. It may return a promise or an Observable, but cannot use `wait`. Nothing stops
     * it, and its failure is reported.
     *
     * @throws A `TypeError` unless `cleanup` is a function.
     */
    readonly ensure: (cleanup: () => unknown) => void;
}
/** The options of a task's `wait`. */
interface TaskWaitOptions extends WaitOptions {
    /**
     * For a write. The task's end still rejects the wait, but the source stays connected until it answers, as
     * one of the clean-ups. Its failure is then reported. The wait's other options still disconnect it.
     */
    finish?: boolean;
}
/** The value that a wait for a source or a promise gives. */
type AnswerOf<Source> = Source extends Observable<infer T> ? Awaited<T> : Source extends SignalSource<infer T> ? Awaited<T> : Awaited<Source>;
/** The type of a task's `wait`. */
interface Wait {
    <T, D>(source: SignalSource<T> | PromiseLike<T>, options: TaskWaitOptions & DefaultValue<D>): QPromise<Awaited<T | D>>;
    <Source extends SignalSource<unknown> | PromiseLike<unknown>, D>(source: Source, options: TaskWaitOptions & DefaultValue<D>): QPromise<AnswerOf<Source> | Awaited<D>>;
    <T>(source: SignalSource<T> | PromiseLike<T>, options?: TaskWaitOptions): QPromise<Awaited<T>>;
    <Source extends SignalSource<unknown> | PromiseLike<unknown>>(source: Source, options?: TaskWaitOptions): QPromise<AnswerOf<Source>>;
}

/** The input of a sequence helper. Items that are promises are awaited. */
type Sequence<T> = Iterable<T> | AsyncIterable<T> | Observable<T> | PlatformObservable<T> | LibraryObservable<T>;
/** A sequence of any items. */
type AnySequence = Sequence<unknown>;
/** The awaited items of a sequence. */
type ItemOf<S> = Awaited<S extends Observable<infer T> ? T : S extends Sequence<infer T> ? T : never>;
/** A plain value, a thenable or an Observable. An array or a string is a plain value. */
type Eventual<T> = T | PromiseLike<T> | Observable<T> | PlatformObservable<T>;
/** The value that a callback's return value stands for. */
type ResultOf<R> = R extends Observable<infer T> ? T : R extends PlatformObservable<infer T> ? T : Awaited<R>;
/** The callback of a sequence helper, which is called once for each item. */
type Mapper<T, R> = (value: T, index: number, task: Task) => R;
/** Gives the next accumulator from the last one and an item. */
type Reducer<T, A> = (accumulator: A, value: T, index: number, task: Task) => Eventual<A>;
/** How many calls run side by side, and how many results may be held. */
interface SequenceOptions {
    /** The most calls in flight at one time. Default: `Infinity`. */
    concurrency?: number;
    /** The most items that are started but not yet delivered, and so held. Default: `Infinity`. */
    window?: number;
}

type Executor<T> = (resolve: (value: T | PromiseLike<T>) => void, reject: (reason?: unknown) => void, task: Task) => void;
type Handler<T, R> = (value: T) => R | PromiseLike<R>;
/** The reason of a native promise's handler, which lets the handler name any type. */
type Reason = PromiseRejectedResult['reason'];
type Options = SequenceOptions & WaitOptions;
/** What `each` gives back: the same array, or else the items. */
type Original<S> = S extends readonly unknown[] ? S : ItemOf<S>[];
/** What one of the inputs of `race`, `any` or `allSettled` gives. */
type Outcome<Inputs> = Inputs extends Iterable<infer Input> ? Awaited<ResultOf<Input>> : never;
type Outcomes<Inputs> = {
    -readonly [K in keyof Inputs]: PromiseSettledResult<Awaited<ResultOf<Inputs[K]>>>;
};
/** A pending promise, and the functions that settle it. */
interface QPromiseWithResolvers<T> {
    /** The promise. */
    promise: QPromise<T>;
    /** Resolves it, unless it is decided already. */
    resolve: (value: T | PromiseLike<T>) => void;
    /** Rejects it, unless it is decided already. */
    reject: (reason?: unknown) => void;
}
/**
 * A promise that can be canceled, timed out and tied to an owner. It follows Promises/A+. Handlers run
 * as microtasks, in the zone and async context in which they were attached.
 *
 * @example
 * ```ts
 * const text = new QPromise<string>((resolve, _reject, { signal }) => resolve(load('a.txt', signal)));
 * text.then(show, { context: view });
 * text.cancel(); // Aborts the signal.
 * ```
 */
declare class QPromise<T> implements Promise<T> {
    /**
     * Makes a promise that `executor` settles.
     *
     * @param executor Runs at once. Its task ends when the promise settles, and its `signal` is aborted
     * if the promise is canceled, or ended by one of the options.
     * @throws A `TypeError` or a `RangeError` if `executor` is no function, or an option is bad.
     */
    constructor(executor: Executor<T>, options?: WaitOptions);
    /** A promise of `value`. A `QPromise` is returned as it is. */
    static resolve(): QPromise<void>;
    static resolve<T>(value: T): QPromise<Awaited<T>>;
    /** A promise that is rejected with `reason`. */
    static reject<T = never>(reason?: unknown): QPromise<T>;
    /**
     * A pending promise, and the functions that settle it.
     *
     * @throws A `TypeError` or a `RangeError` for a bad option.
     */
    static withResolvers<T>(options?: WaitOptions): QPromiseWithResolvers<T>;
    /**
     * Calls `functor` at once, and gives its result or what it throws as a promise.
     *
     * @throws A `TypeError` unless `functor` is a function.
     */
    static attempt<R, Args extends unknown[]>(functor: (...args: Args) => R, ...args: Args): QPromise<Awaited<R>>;
    /**
     * The first value of `resolver`, unless `rejecter` emits first: `rejectOn` and `toQPromise` in one
     * call. Every outcome disconnects from both.
     *
     * @throws A `TypeError` or a `RangeError` if `resolver` or `rejecter` is no source, or an option is bad.
     */
    static connect<T, D>(resolver: SignalSource<T>, rejecter: SignalSource<unknown> | null | undefined, options: WaitOptions & DefaultValue<D>): QPromise<Awaited<T | D>>;
    static connect<T>(resolver: SignalSource<T>, rejecter?: SignalSource<unknown> | null, options?: WaitOptions): QPromise<Awaited<T>>;
    /**
     * The values of all items, in order. The first rejection rejects it at once, and cancels none of them.
     * An Observable among the items stays as it is.
     *
     * @throws A `TypeError` or a `RangeError` if `values` is no sequence, or an option is bad.
     */
    static all<S extends readonly unknown[] | []>(values: S, options: WaitOptions | undefined): QPromise<{
        -readonly [K in keyof S]: Awaited<S[K]>;
    }>;
    static all<S extends AnySequence>(values: S, options: WaitOptions | undefined): QPromise<ItemOf<S>[]>;
    static all<S extends readonly unknown[] | []>(values: S): QPromise<{
        -readonly [K in keyof S]: Awaited<S[K]>;
    }>;
    static all<S extends AnySequence>(values: S): QPromise<ItemOf<S>[]>;
    /**
     * The outcome of the first input to settle, as `Promise.race`. An Observable gives its first value, and
     * is disconnected at the outcome. No promise is canceled.
     *
     * @throws A `TypeError` or a `RangeError` if `values` is no iterable, or an option is bad.
     */
    static race<S extends Iterable<unknown>>(values: S, options: WaitOptions | undefined): QPromise<Outcome<S>>;
    static race<S extends Iterable<unknown>>(values: S): QPromise<Outcome<S>>;
    /**
     * The value of the first input to fulfil, or else an `AggregateError`. It takes the inputs that `race` does.
     *
     * @throws A `TypeError` or a `RangeError` if `values` is no iterable, or an option is bad.
     */
    static any<S extends Iterable<unknown>>(values: S, options: WaitOptions | undefined): QPromise<Outcome<S>>;
    static any<S extends Iterable<unknown>>(values: S): QPromise<Outcome<S>>;
    /**
     * How each input has ended, in order, as `Promise.allSettled`. It takes the inputs that `race` does.
     *
     * @throws A `TypeError` or a `RangeError` if `values` is no iterable, or an option is bad.
     */
    static allSettled<S extends readonly unknown[] | []>(values: S, options?: WaitOptions): QPromise<Outcomes<S>>;
    static allSettled<S extends Iterable<unknown>>(values: S, options: WaitOptions | undefined): QPromise<PromiseSettledResult<Outcome<S>>[]>;
    static allSettled<S extends Iterable<unknown>>(values: S): QPromise<PromiseSettledResult<Outcome<S>>[]>;
    /**
     * Maps concurrently, and gives one result for each item, in order. A failure or `cancel()` aborts the calls.
     *
     * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `mapper` is no function, or an
     * option is bad.
     */
    static map<S extends AnySequence, R>(values: S, mapper: Mapper<ItemOf<S>, R>, options?: Options): QPromise<ResultOf<R>[]>;
    /**
     * Tests concurrently, and gives the items that pass, in order.
     *
     * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `predicate` is no function, or
     * an option is bad.
     */
    static filter<S extends AnySequence>(values: S, predicate: Mapper<ItemOf<S>, Eventual<boolean>>, options?: Options): QPromise<ItemOf<S>[]>;
    /**
     * Calls `functor` concurrently, and gives back the original values: for an array, the same array.
     *
     * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `functor` is no function, or an
     * option is bad.
     */
    static each<S extends AnySequence>(values: S, functor: Mapper<ItemOf<S>, unknown>, options?: Options): QPromise<Original<S>>;
    /**
     * Reduces, one call at a time. Without `initial`, the first item is the accumulator.
     *
     * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `reducer` is no function, or an
     * option is bad.
     */
    static reduce<S extends AnySequence>(values: S, reducer: Reducer<ItemOf<S>, ItemOf<S>>): QPromise<ItemOf<S>>;
    static reduce<S extends AnySequence, A>(values: S, reducer: Reducer<ItemOf<S>, A>, initial: A | PromiseLike<A>, options?: WaitOptions): QPromise<A>;
    /**
     * Attaches handlers. With a `context` that ends before the handler has run, the new promise is canceled
     * and the handler never runs.
     *
     * @throws A `TypeError` if a lifetime stands in the place of the options, or `context` is none.
     */
    then<R = T, F = never>(onFulfilled?: ((value: T) => R | PromiseLike<R>) | null, onRejected?: ((reason: Reason) => F | PromiseLike<F>) | null): QPromise<R | F>;
    then<R = T>(onFulfilled: Handler<T, R> | null | undefined, options: ContextOptions): QPromise<R>;
    then<R = T, F = never>(onFulfilled?: Handler<T, R> | null, onRejected?: Handler<Reason, F> | null, options?: ContextOptions): QPromise<R | F>;
    /**
     * Handles every rejection, a cancellation too, or those of `errorClass`.
     *
     * @throws A `TypeError` unless `handler` is a function.
     */
    fail<E, R>(errorClass: Class<E>, handler: Handler<E, R>, options?: ContextOptions): QPromise<T | R>;
    fail<R>(handler: Handler<Reason, R>, options?: ContextOptions): QPromise<T | R>;
    /**
     * `fail`, under the name that native promises use.
     *
     * @throws A `TypeError` unless `handler` is a function.
     */
    catch<R = never>(handler?: ((reason: Reason) => R | PromiseLike<R>) | null): QPromise<T | R>;
    catch<E, R>(errorClass: Class<E>, handler: Handler<E, R>): QPromise<T | R>;
    catch<R = never>(handler?: Handler<Reason, R> | null): QPromise<T | R>;
    /**
     * Handles every rejection but a cancellation, or those of `errorClass`.
     *
     * @throws A `TypeError` unless `handler` is a function.
     */
    onFailed<E, R>(errorClass: Class<E>, handler: Handler<E, R>, options?: ContextOptions): QPromise<T | R>;
    onFailed<R>(handler: Handler<Reason, R>, options?: ContextOptions): QPromise<T | R>;
    /**
     * Handles a cancellation of this promise or of a link before it.
     *
     * @throws A `TypeError` unless `handler` is a function.
     */
    onCanceled<R>(handler: Handler<QPromiseCanceledException, R>, options?: ContextOptions): QPromise<T | R>;
    /**
     * Runs `handler` on the value, waits for it, and passes the value on.
     *
     * @throws A `TypeError` unless `handler` is a function.
     */
    tap(handler: (value: T) => unknown): QPromise<T>;
    /**
     * Runs `handler` on the reason, waits for it, and passes the rejection on.
     *
     * @throws A `TypeError` unless `handler` is a function.
     */
    tapFail<E>(errorClass: Class<E>, handler: (reason: E) => unknown): QPromise<T>;
    tapFail(handler: (reason: Reason) => unknown): QPromise<T>;
    /**
     * Runs `handler` on either outcome, waits for it, and passes the outcome on.
     *
     * @throws A `TypeError` unless `handler` is a function.
     */
    finally(handler?: (() => unknown) | null): QPromise<T>;
    /**
     * Passes the value on after `ms` milliseconds, and a rejection at once.
     *
     * @throws A `RangeError` unless `ms` is 0 or more.
     */
    delay(ms: number): QPromise<T>;
    /**
     * Rejects with `error` or `QPromiseTimeoutException` unless this promise settles within `ms`. This one runs on.
     *
     * @throws A `RangeError` unless `ms` is 0 or more.
     */
    timeout(ms: number, error?: unknown): QPromise<T>;
    /** Fulfils once this promise is settled either way. A rejection counts as handled. */
    wait(): QPromise<void>;
    /**
     * `QPromise.map` on this promise's value.
     *
     * @throws A `TypeError` or a `RangeError` if `mapper` is no function, or an option is bad.
     */
    map<S extends AnySequence, R>(this: QPromise<S>, mapper: Mapper<ItemOf<S>, R>, options?: Options): QPromise<ResultOf<R>[]>;
    /**
     * `QPromise.filter` on this promise's value.
     *
     * @throws A `TypeError` or a `RangeError` if `predicate` is no function, or an option is bad.
     */
    filter<S extends AnySequence>(this: QPromise<S>, predicate: Mapper<ItemOf<S>, Eventual<boolean>>, options?: Options): QPromise<ItemOf<S>[]>;
    /**
     * `QPromise.each` on this promise's value.
     *
     * @throws A `TypeError` or a `RangeError` if `functor` is no function, or an option is bad.
     */
    each<S extends AnySequence>(this: QPromise<S>, functor: Mapper<ItemOf<S>, unknown>, options?: Options): QPromise<Original<S>>;
    /**
     * `QPromise.reduce` on this promise's value.
     *
     * @throws A `TypeError` or a `RangeError` if `reducer` is no function, or an option is bad.
     */
    reduce<S extends AnySequence>(this: QPromise<S>, reducer: Reducer<ItemOf<S>, ItemOf<S>>): QPromise<ItemOf<S>>;
    reduce<S extends AnySequence, A>(this: QPromise<S>, reducer: Reducer<ItemOf<S>, A>, initial: A | PromiseLike<A>, options?: WaitOptions): QPromise<A>;
    /** Rejects a pending promise with `QPromiseCanceledException`, and stops what it started itself. */
    cancel(): void;
    /**
     * Cancels this promise and the pending links before it, as far as nobody else waits on them.
     * Their `onCanceled`, `fail` and `finally` handlers still run, but cannot revive the chain.
     */
    cancelChain(): void;
    /** Whether it has no outcome yet. */
    isPending(): boolean;
    /** Whether it has a value. */
    isFulfilled(): boolean;
    /** Whether it has failed, or was canceled. */
    isRejected(): boolean;
    /** Whether it is rejected with `QPromiseCanceledException`. */
    isCanceled(): boolean;
    /** The name that `String(promise)` shows. */
    get [Symbol.toStringTag](): string;
}

/** A last step of a `pipe` that gives a `Result` instead of an Observable. */
interface Terminal<T, Result> {
    (source: Observable<T>): Result;
    /** Exists in the type alone, and picks the overloads of `pipe` that end in a terminal. */
    readonly endsPipe: true;
}
declare module 'rxjs' {
    interface Observable<T> {
        pipe<R = Observable<unknown>>(last: Terminal<T, R>): R;
        pipe<A, R = Observable<unknown>>(op1: OperatorFunction<T, A>, last: Terminal<A, R>): R;
        pipe<A, B, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, last: Terminal<B, R>): R;
        pipe<A, B, C, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, last: Terminal<C, R>): R;
        pipe<A, B, C, D, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, last: Terminal<D, R>): R;
        pipe<A, B, C, D, E, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, last: Terminal<E, R>): R;
        pipe<A, B, C, D, E, F, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, last: Terminal<F, R>): R;
        pipe<A, B, C, D, E, F, G, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, last: Terminal<G, R>): R;
        pipe<A, B, C, D, E, F, G, H, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, op8: OperatorFunction<G, H>, last: Terminal<H, R>): R;
        pipe<A, B, C, D, E, F, G, H, I, R = Observable<unknown>>(op1: OperatorFunction<T, A>, op2: OperatorFunction<A, B>, op3: OperatorFunction<B, C>, op4: OperatorFunction<C, D>, op5: OperatorFunction<D, E>, op6: OperatorFunction<E, F>, op7: OperatorFunction<F, G>, op8: OperatorFunction<G, H>, op9: OperatorFunction<H, I>, last: Terminal<I, R>): R;
    }
}

/**
 * An event that can be emitted and connected to. It is an Observable of the first argument of each
 * emission. It completes when its owner ends, and emitting after that does nothing.
 *
 * @example
 * ```ts
 * const moved = new QSignal<number, [y: number]>(view);
 * connect(moved, (x, y) => show(x + y));
 * moved.emit(3, 4);
 * ```
 * @see {@link connect}
 */
declare class QSignal<T = void, Rest extends unknown[] = []> extends Observable<T> {
    /**
     * Makes a signal that has no connections.
     *
     * @param owner A `QObject`, which can also block the signal and is its `sender()`, or any other lifetime.
     * @throws A `TypeError` unless `owner` is a lifetime.
     */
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
     *
     * @throws A `TypeError` if `context` is no lifetime, or `slot` is no slot.
     */
    disconnect(context?: Lifetime | null, slot?: object | null): boolean;
}

export { QPromise as Q, QPromiseCanceledException as h, QPromiseContextException as i, QPromiseTimeoutException as j, QPromiseUndefinedException as k, QSignal as m, isTeardown as t };
export type { AnySequence as A, Class as C, DefaultValue as D, Eventual as E, ItemOf as I, Lifetime as L, Mapper as M, OutputSource as O, PlatformObservable as P, ResultOf as R, SignalSource as S, Task as T, WaitOptions as W, Terminal as a, QmlSource as b, SequenceOptions as c, Reducer as d, ContextOptions as e, Destroyable as f, LibraryObservable as g, QPromiseWithResolvers as l, QmlSignal as n, Sequence as o, TaskContext as p, TaskWaitOptions as q, TeardownReason as r, Wait as s };
