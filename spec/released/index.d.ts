/// <reference lib="esnext.disposable" />
import { S as SignalSource, W as WaitOptions, D as DefaultValue, Q as QPromise, a as Terminal, L as Lifetime, b as QmlSource, M as Mapper, c as SequenceOptions, T as Task, E as Eventual, A as AnySequence, I as ItemOf, R as ResultOf, d as Reducer } from './shared-B7xuJ-IM.js';
export { C as Class, e as ContextOptions, f as Destroyable, g as LibraryObservable, O as OutputSource, P as PlatformObservable, h as QPromiseCanceledException, i as QPromiseContextException, j as QPromiseTimeoutException, k as QPromiseUndefinedException, l as QPromiseWithResolvers, m as QSignal, n as QmlSignal, o as Sequence, p as TaskContext, q as TaskWaitOptions, r as TeardownReason, s as Wait, t as isTeardown } from './shared-B7xuJ-IM.js';
import { MonoTypeOperatorFunction, Observable, OperatorFunction } from 'rxjs';
export { A as ArgsOf, C as ConnectOptions, a as Connection, S as Slot, c as connect, b as connectN, d as connectOnce } from './shared-CI3K03Zz.js';
import { Q as QObject, a as ProgressTask, c as QFuture } from './shared-DBBqgFPq.js';
export { F as FindOptions, d as FutureState, P as Progress, e as QChildEvent, f as QDynamicPropertyChangeEvent, g as QEvent, h as QTimerEvent, i as ReadyResult, j as Reporter, k as RunnerHook, l as RunnerMode, R as RunnerOptions, m as RunnerState, T as TaskRun, b as TaskRunner, W as WhenAnyResult } from './shared-DBBqgFPq.js';

/**
 * Subscribes at once, disconnects at the first value and fulfils with it. A source that completes
 * first rejects it with `QPromiseContextException`, unless there is a `defaultValue`. Every outcome
 * releases every subscription, hook and timer.
 *
 * @throws A `TypeError` or a `RangeError` if `source` is no source, or an option is bad.
 * @example
 * ```ts
 * const text = await socket.received.pipe(toQPromise({ context: view, timeout: 5000 }));
 * ```
 * @see {@link rejectOn}
 */
declare function toQPromise<T, D>(source: SignalSource<T>, options: WaitOptions & DefaultValue<D>): QPromise<Awaited<T | D>>;
declare function toQPromise<T>(source: SignalSource<T>, options?: WaitOptions): QPromise<Awaited<T>>;
declare function toQPromise<T, D>(options: WaitOptions & DefaultValue<D>): Terminal<T, QPromise<Awaited<T | D>>>;
declare function toQPromise<T>(options?: WaitOptions): Terminal<T, QPromise<Awaited<T>>>;

/**
 * Disconnects and completes when `context` ends. If it has ended, the source is never subscribed.
 * It ends what stands before it in the pipe, so put it after a `switchMap` or `mergeMap`.
 *
 * @param options With `reject: true` it errors with `QPromiseContextException` instead, so that a
 * later `toArray` cannot pass off part of the data as all of it.
 * @throws A `TypeError` unless `context` is a lifetime.
 * @example
 * ```ts
 * interval(1000).pipe(contextLifetime(destroyRef)).subscribe(show);
 * ```
 */
declare function contextLifetime<T>(context: Lifetime, options?: {
    reject?: boolean;
}): MonoTypeOperatorFunction<T>;

/**
 * Disconnects at the first value, then delivers it and completes.
 *
 * @example
 * ```ts
 * socket.connected.pipe(once()).subscribe(() => show('Hello'));
 * ```
 * @see {@link takeCalls}
 */
declare function once<T>(): MonoTypeOperatorFunction<T>;

/**
 * Errors with the first value of `rejecter`, or with `QPromiseUndefinedException` if the reason is
 * `undefined`. The rejecter is subscribed first. Its error passes on, and its completion is ignored.
 *
 * @param toReason Turns the rejecter's value into the reason.
 * @throws A `TypeError` if `rejecter` is no source, or `toReason` is no function.
 * @example
 * ```ts
 * const text = await socket.received.pipe(rejectOn(socket.failed), toQPromise());
 * ```
 */
declare function rejectOn<T, Failure = unknown>(rejecter: SignalSource<Failure>, toReason?: (value: Failure) => unknown): MonoTypeOperatorFunction<T>;

/**
 * Passes `count` values and completes. Unlike `take`, it disconnects before it delivers the last
 * one, so nothing that the slot does to the source comes back.
 *
 * @param count An integer or `Infinity`. At 0 or less the source is never subscribed.
 * @throws A `RangeError` if `count` is `NaN` or a fraction.
 * @example
 * ```ts
 * clicks.pipe(takeCalls(3)).subscribe(show);
 * ```
 * @see {@link once}
 */
declare function takeCalls<T>(count: number): MonoTypeOperatorFunction<T>;

/** An object of QWebChannel. */
interface QmlSender {
    /** Emitted when the object is deleted. */
    destroyed: QmlSource<unknown>;
}
/**
 * An Observable of the first argument of a QWebChannel signal.
 *
 * @param options With a `sender`, it completes when that emits `destroyed`.
 * @throws A `TypeError` if `signal` has no `connect` and `disconnect`, or `sender` has no `destroyed`.
 * @example
 * ```ts
 * const output = await fromSignal(job.finished, { sender: job }).pipe(toQPromise());
 * ```
 */
declare function fromSignal<T>(signal: QmlSource<T>, options?: {
    sender?: QmlSender;
}): Observable<T>;

/**
 * Blocks the signals of an object until it is disposed of, and then puts back what was before.
 *
 * @example
 * ```ts
 * {
 *   using blocker = new QSignalBlocker(socket);
 *   socket.received.emit('Nobody hears this');
 * }
 * ```
 */
declare class QSignalBlocker implements Disposable {
    #private;
    /**
     * Blocks at once. With `null` it does nothing.
     *
     * @throws A `TypeError` unless `object` is a `QObject` or `null`.
     */
    constructor(object: QObject | null);
    /** Puts back what was before, until `reblock`. */
    unblock(): void;
    /** Blocks again after `unblock`. */
    reblock(): void;
    /** Leaves the object as it is now, for good. */
    dismiss(): void;
    /** `unblock`, for `using`. */
    [Symbol.dispose](): void;
}

/**
 * Calls `functor` concurrently and emits the original values in input order, each when its call
 * is done. A returned Observable is done when it completes.
 *
 * @throws A `TypeError` or a `RangeError` if `functor` is no function, or an option is bad.
 * @example
 * ```ts
 * urls.pipe(eachOrdered((url) => http.delete(url), { concurrency: 4 })).subscribe(show);
 * ```
 * @see {@link mapOrdered}
 */
declare function eachOrdered<T>(functor: Mapper<T, unknown>, options?: SequenceOptions): MonoTypeOperatorFunction<T>;

/**
 * Tests values concurrently and emits those that pass, in input order. Of a returned Observable
 * the first value counts.
 *
 * @throws A `TypeError` or a `RangeError` if `predicate` is no function, or an option is bad.
 * @example
 * ```ts
 * const reachable = urls.pipe(filterOrdered(async (url) => (await fetch(url)).ok, { concurrency: 4 }));
 * ```
 * @see {@link mapOrdered}
 */
declare function filterOrdered<T, S extends T>(predicate: (value: T, index: number, task: Task) => value is S, options?: SequenceOptions): OperatorFunction<T, S>;
declare function filterOrdered<T>(predicate: Mapper<T, Eventual<boolean>>, options?: SequenceOptions): MonoTypeOperatorFunction<T>;

/**
 * A cold Observable of an async function's result. Unsubscribing before the result aborts the
 * function's signal; what the function does after that is ignored.
 *
 * @throws A `TypeError` unless `task` is a function.
 * @example
 * ```ts
 * const texts = urls.pipe(switchMap((url) => fromTask(({ signal }) => load(url, signal))));
 * ```
 */
declare function fromTask<T>(task: (task: Task) => T | PromiseLike<T>): Observable<T>;

/**
 * The ordered map as an async iterable. It starts with the loop, runs at most `window` items ahead of
 * it, and keeps no result that it has delivered. Leaving the loop aborts the calls and closes the input.
 *
 * @param options `concurrency` defaults to 1, and `window` to twice that. `timeout` bounds each wait
 * for a result.
 * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `mapper` is no function, or an
 * option is bad.
 * @example
 * ```ts
 * const texts = mapIterable(paths, (path, _, { signal }) => load(path, signal), { concurrency: 8 });
 * for await (const text of texts) show(text);
 * ```
 */
declare function mapIterable<S extends AnySequence, R>(values: S, mapper: Mapper<ItemOf<S>, R>, options?: SequenceOptions & WaitOptions): AsyncIterable<ResultOf<R>>;

/**
 * Maps concurrently and emits in input order. All values of a returned Observable are passed on.
 * The first failure ends the output at once; that, or unsubscribing, aborts the calls in flight.
 *
 * @throws A `TypeError` or a `RangeError` if `mapper` is no function, or an option is bad.
 * @example
 * ```ts
 * const texts = urls.pipe(mapOrdered((url, _, { signal }) => load(url, signal), { concurrency: 8 }));
 * ```
 */
declare function mapOrdered<T, R>(mapper: Mapper<T, R>, options?: SequenceOptions): OperatorFunction<T, ResultOf<R>>;

/**
 * Reduces with an async reducer, one call at a time, and emits the result at the end. Without
 * `initial` the first value is the accumulator, and an empty source is a `TypeError`.
 *
 * @throws A `TypeError` unless `reducer` is a function.
 * @example
 * ```ts
 * const size = urls.pipe(reduceOrdered(async (total, url) => total + (await load(url)).length, 0));
 * ```
 * @see {@link mapOrdered}
 */
declare function reduceOrdered<T>(reducer: Reducer<T, T>): MonoTypeOperatorFunction<T>;
declare function reduceOrdered<T, A>(reducer: Reducer<T, A>, initial: A | PromiseLike<A>): OperatorFunction<T, A>;

/** How a loop reads a source. `context` and `signal` hold for the whole loop, and `timeout` for each wait. */
interface AsyncIterableOptions extends WaitOptions {
    /** The most values that may wait unread. Default: 10,000. */
    buffer?: number;
    /**
     * What one more value does. With `'error'`, the default, the source is disconnected, and a `RangeError`
     * follows the buffered values.
     */
    overflow?: 'error' | 'dropOldest' | 'dropNewest';
}
/**
 * A source for `for await`. Each loop subscribes when it starts, and disconnects when it is left. The
 * source's error follows the buffered values. The end of `context` or `signal` drops them, and throws.
 *
 * @throws A `TypeError` or a `RangeError` if `source` is no source, or an option is bad.
 * @example
 * ```ts
 * for await (const text of toAsyncIterable(socket.received, { context: view })) show(text);
 * ```
 */
declare function toAsyncIterable<T>(source: SignalSource<T>, options?: AsyncIterableOptions): AsyncIterable<T>;
declare function toAsyncIterable<T>(options?: AsyncIterableOptions): Terminal<T, AsyncIterable<T>>;

/**
 * Calls `work` at once, and gives a future of its result. A returned Observable runs to its completion,
 * and gives its last value. After a cancel, what `work` throws goes nowhere, so it needs no `try`.
 *
 * @param options `context` and `signal` cancel the future. `timeout` fails it, and aborts its work.
 * @throws A `TypeError` or a `RangeError` if `work` is no function, or an option is bad.
 * @example
 * ```ts
 * const greeting = runTask(
 *   async ({ wait }) => {
 *     await wait(socket.connected);
 *     return wait(socket.received, { timeout: 5000 });
 *   },
 *   { context: view },
 * );
 * ```
 */
declare function runTask<R>(work: (task: ProgressTask) => R, options?: WaitOptions): QFuture<ResultOf<R>>;

/**
 * Last in a `pipe`: subscribes at once, and makes each value a result of a future that ends as the
 * source does. Canceling it unsubscribes. While it is suspended, what the source sends is held back.
 *
 * @throws A `TypeError` or a `RangeError` for a bad option.
 * @example
 * ```ts
 * const texts = urls.pipe(mapOrdered((url) => load(url)), toQFuture({ context: view }));
 * ```
 */
declare function toQFuture<T>(options?: WaitOptions): Terminal<T, QFuture<T>>;

export { AnySequence, DefaultValue, Eventual, ItemOf, Lifetime, Mapper, ProgressTask, QFuture, QObject, QPromise, QSignalBlocker, QmlSource, Reducer, ResultOf, SequenceOptions, SignalSource, Task, Terminal, WaitOptions, contextLifetime, eachOrdered, filterOrdered, fromSignal, fromTask, mapIterable, mapOrdered, once, reduceOrdered, rejectOn, runTask, takeCalls, toAsyncIterable, toQFuture, toQPromise };
export type { AsyncIterableOptions, QmlSender };
