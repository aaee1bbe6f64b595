/// <reference lib="esnext.disposable" />
import { Observable } from 'rxjs';
import { m as QSignal, C as Class, L as Lifetime, T as Task, Q as QPromise, p as TaskContext, W as WaitOptions, A as AnySequence, M as Mapper, I as ItemOf, c as SequenceOptions, R as ResultOf, E as Eventual, d as Reducer } from './shared-B7xuJ-IM.js';

/** An event. Any `type` but the four below is a custom one. */
interface QEvent {
    /** Which kind of event it is. */
    readonly type: string;
}
/** A timer of `startTimer` has fired. */
interface QTimerEvent extends QEvent {
    readonly type: 'timer';
    /** What `startTimer` has returned. */
    readonly timerId: number;
}
/** `setProperty` has changed a property. */
interface QDynamicPropertyChangeEvent extends QEvent {
    readonly type: 'dynamicPropertyChange';
    /** The property's name. */
    readonly propertyName: string;
}

/** How far a search goes. */
interface FindOptions {
    /** With `false`, only direct children count. Default: `true`. */
    recursive?: boolean;
}
/** What follows the optional class in `findChild` and `findChildren`. */
type FindArgs = [name?: string | RegExp, options?: FindOptions] | [options: FindOptions];

/** An object has got or lost a child. */
interface QChildEvent extends QEvent {
    readonly type: 'childAdded' | 'childRemoved';
    /** The child. */
    readonly child: QObject;
}
/**
 * An owner. When it is destroyed, its signals, its children, and whatever has it as `context` end.
 * Whatever is attached to it after that ends at once.
 *
 * @example
 * ```ts
 * const dialog = new QObject();
 * connect(socket.received, show, { context: dialog });
 * const response = fetch('/report', { signal: dialog.abortSignal });
 * dialog.destroy(); // Ends both.
 * ```
 */
declare class QObject implements Disposable {
    #private;
    /** Emitted first in the destruction, even when signals are blocked. */
    readonly destroyed: QSignal<QObject>;
    /** Emitted with the new `objectName`. */
    readonly objectNameChanged: QSignal<string>;
    /**
     * Makes an owner. With a `parent`, it is destroyed with that.
     *
     * @throws A `TypeError` unless `parent` is a `QObject` or `null`.
     */
    constructor(parent?: QObject | null);
    /** The object with which this one is destroyed, or `null`. */
    get parent(): QObject | null;
    /** A snapshot of its children, oldest first. */
    get children(): readonly QObject[];
    /**
     * Moves the object to another parent. A destroyed parent destroys it.
     *
     * @throws A `RangeError` for a cycle, which changes nothing.
     * @throws A `TypeError` unless `parent` is a `QObject` or `null`.
     */
    setParent(parent: QObject | null): void;
    /** True from the moment at which the destruction begins. */
    get isDestroyed(): boolean;
    /** Aborted with `QPromiseContextException` when the object is destroyed. */
    get abortSignal(): AbortSignal;
    /**
     * Calls back after the connections have ended, and at once if it is destroyed. Returns what removes the hook.
     *
     * @throws A `TypeError` unless `callback` is a function.
     */
    onDestroy(callback: () => void): () => void;
    /**
     * Emits `destroyed`, ends the connections to and from the object, runs its hooks, and does the same
     * for its children, oldest first. Errors on the way are reported. A second call does nothing.
     */
    destroy(): void;
    /** Destroys the object after the calls that are already queued. */
    deleteLater(): void;
    /** `destroy`, for `using`. */
    [Symbol.dispose](): void;
    /**
     * A name for searches and for reports of leaks.
     *
     * @throws A `TypeError` if it is set to what is no string.
     */
    get objectName(): string;
    set objectName(name: string);
    /**
     * The nearest descendant of that class and name, or `null`.
     *
     * @throws A `TypeError` unless the name is a string or a RegExp.
     */
    findChild<T>(type: Class<T>, ...args: FindArgs): T | null;
    findChild(...args: FindArgs): QObject | null;
    /**
     * The descendants of that class and name, parents first and oldest first.
     *
     * @throws A `TypeError` unless the name is a string or a RegExp.
     */
    findChildren<T>(type: Class<T>, ...args: FindArgs): T[];
    findChildren(...args: FindArgs): QObject[];
    /**
     * Emissions while signals are blocked are dropped. Returns the previous state.
     *
     * @throws A `TypeError` unless `block` is a boolean.
     */
    blockSignals(block: boolean): boolean;
    /** Whether its emissions are being dropped. */
    signalsBlocked(): boolean;
    /**
     * `QSignal.disconnect` on each of the object's signals. True if it broke any connection.
     *
     * @throws A `TypeError` if `context` is no lifetime, or `slot` is no slot.
     */
    disconnect(context?: Lifetime | null, slot?: object | null): boolean;
    /**
     * Whether anything is connected or subscribed to `signal`.
     *
     * @throws A `TypeError` unless `signal` belongs to this object.
     */
    isSignalConnected(signal: Pick<QSignal, 'receivers'>): boolean;
    /** In a slot that has this object as its context: the owner of the signal. Otherwise `null`. */
    sender(): QObject | null;
    /**
     * Sends a `'timer'` event every `interval` ms. Returns the timer's id, or 0 on a destroyed object.
     *
     * @throws A `RangeError` unless `interval` is 0 or more.
     */
    startTimer(interval: number): number;
    /**
     * Stops the timer that `startTimer` has given this id.
     *
     * @throws A `RangeError` unless `id` is an integer.
     */
    killTimer(id: number): void;
    /**
     * The value of a dynamic property, or `undefined`.
     *
     * @throws A `TypeError` unless `name` is a string.
     */
    property(name: string): unknown;
    /**
     * Sets a dynamic property. `undefined` removes it.
     *
     * @throws A `TypeError` unless `name` is a string.
     */
    setProperty(name: string, value: unknown): void;
    /** The names of the dynamic properties, oldest first. */
    dynamicPropertyNames(): string[];
    /**
     * A dynamic property's present value, then each new one. Completes with the object.
     *
     * @throws A `TypeError` unless `name` is a string.
     */
    watchProperty(name: string): Observable<unknown>;
    /**
     * Gives the event to the filters and then to `event`. True if one of them took it.
     *
     * @throws A `TypeError` unless `event.type` is a string.
     */
    sendEvent<E extends QEvent>(event: E): boolean;
    /**
     * `sendEvent`, after the calls that are already queued.
     *
     * @throws A `TypeError` unless `event.type` is a string.
     */
    postEvent<E extends QEvent>(event: E): void;
    /**
     * Has `filter` see this object's events first. The filter that was installed last is asked first.
     *
     * @throws A `TypeError` unless `filter` is a `QObject`.
     */
    installEventFilter(filter: QObject): void;
    /**
     * Undoes `installEventFilter`.
     *
     * @throws A `TypeError` unless `filter` is a `QObject`.
     */
    removeEventFilter(filter: QObject): void;
    /** Override to see every event. Hands it to `timerEvent`, `childEvent` or `customEvent`. */
    event(event: QEvent): boolean;
    /** Override to see the events of the objects on which this one is installed. `true` stops the event. */
    eventFilter(watched: QObject, event: QEvent): boolean;
    /** The object and its descendants, one a line. */
    dumpObjectTree(): string;
    /** The connections from and to the object, one a line, and the number of hooks on it. */
    dumpObjectInfo(): string;
    /** Override to take the events of `startTimer`. */
    protected timerEvent(event: QTimerEvent): void;
    /**
     * Override to hear of children that come and go. One that its constructor adds is not yet fully
     * constructed.
     */
    protected childEvent(event: QChildEvent): void;
    /** Override to take the events whose `type` is your own. */
    protected customEvent(event: QEvent): void;
    /** Called after something has connected to one of the object's signals. */
    protected connectNotify(signal: object): void;
    /** Called after a disconnection: once for a wildcard, and with `null` if that spans all signals. */
    protected disconnectNotify(signal: object | null): void;
}

/** How far a piece of work has come. */
interface Progress {
    /** The start of the range. */
    readonly minimum: number;
    /** Equal to `minimum` while the amount of work is unknown. */
    readonly maximum: number;
    /** The amount that is done. */
    readonly value: number;
    /** What the work is doing. */
    readonly text: string;
}
/** How a future stands. `'suspending'` means that it was asked to rest, and its work has not yet done so. */
type FutureState = 'running' | 'suspending' | 'suspended' | 'finished' | 'failed' | 'canceled';
/** How work tells of its progress. The members can be destructured. After a cancel, all reports are ignored. */
interface ProgressReporter {
    /**
     * Sets the range. One that ends below the present value starts the progress anew.
     *
     * @throws A `RangeError` if the range is reversed or not finite.
     */
    setProgressRange(this: void, minimum: number, maximum: number): void;
    /**
     * Says how much is done. Within one range, that never goes back, and never beyond the end.
     *
     * @throws A `RangeError` unless `value` is finite.
     */
    setProgressValue(this: void, value: number): void;
    /**
     * Says what the work is doing.
     *
     * @throws A `TypeError` unless `text` is a string.
     */
    setProgressText(this: void, text: string): void;
    /** Fulfils at once, or after the resume if a suspension was asked for. Rejects if the future is canceled. */
    suspendIfRequested(this: void): QPromise<void>;
}
/** How the work of `new QFuture` reports its progress and its results. */
interface Reporter<T> extends TaskContext, ProgressReporter {
    /**
     * Adds a result after the last one, or at `index`.
     *
     * @throws An error if `index` has a result, or the work is over.
     */
    addResult(this: void, value: T, index?: number): void;
}
/** The task that `runTask`, a `TaskRunner` and `injectTask` give to their function. */
interface ProgressTask extends Task, ProgressReporter {
}
/** The future finishes when this returns or its promise settles. A returned value is added as a result. */
type Work<T> = (reporter: Reporter<T> & Task) => T | void | PromiseLike<T | void>;
/** What `watchResultsReady` emits. */
interface ReadyResult<T> {
    /** The result's place among all. */
    readonly index: number;
    /** The result. */
    readonly value: T;
}

type AnyFuture = QPromise<unknown>;

type Options = SequenceOptions & WaitOptions;
/** The result of `whenAny`. */
interface WhenAnyResult<Future> {
    /** The place of `future` among the inputs. It is -1 for an empty input, whose `future` is a canceled one. */
    index: number;
    /** The input that has settled first. */
    future: Future;
}
/**
 * Long work with many results, progress, suspension and cancellation. As a promise it gives its first
 * result once it has finished, or `undefined` if there is none.
 *
 * @example
 * ```ts
 * const texts = QFuture.mapped(paths, (path) => load(path), { concurrency: 4, context: view });
 * texts.watchProgress().subscribe(({ value, maximum }) => show(`${value} of ${maximum}`));
 * show(await texts.results());
 * ```
 */
declare class QFuture<T = void> extends QPromise<T> implements AsyncIterable<T> {
    #private;
    /**
     * Makes a future that `work` reports to.
     *
     * @param work Starts at once. Without it the future is empty and canceled, as in Qt.
     * @param options `context` and `signal` cancel the future. `timeout` fails it, and aborts its work.
     * @throws A `TypeError` or a `RangeError` if `work` is no function, or an option is bad.
     */
    constructor(work?: Work<T>, options?: WaitOptions);
    /** A finished future with `value` as its result. */
    static makeReadyValueFuture<T>(value: T): QFuture<T>;
    /** A finished future with no result. */
    static makeReadyVoidFuture(): QFuture<void>;
    /**
     * A finished future with each of `values` as a result.
     *
     * @throws A `TypeError` unless `values` is an iterable.
     */
    static makeReadyRangeFuture<T>(values: Iterable<T>): QFuture<T>;
    /** A future that has failed with `error`. */
    static makeExceptionalFuture<T = void>(error: unknown): QFuture<T>;
    /**
     * `QPromise.map` with one result for each item, live progress, and suspension between calls.
     *
     * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `mapper` is no function, or an
     * option is bad.
     */
    static mapped<S extends AnySequence, R>(values: S, mapper: Mapper<ItemOf<S>, R>, options?: Options): QFuture<ResultOf<R>>;
    /**
     * `QPromise.filter` with the items that pass as results, live progress, and suspension between calls.
     *
     * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `predicate` is no function, or
     * an option is bad.
     */
    static filtered<S extends AnySequence>(values: S, predicate: Mapper<ItemOf<S>, Eventual<boolean>>, options?: Options): QFuture<ItemOf<S>>;
    /**
     * Maps concurrently and reduces in order to one result. `window` also bounds what waits for the reducer.
     *
     * @throws A `TypeError` or a `RangeError` for a bad argument or option.
     */
    static mappedReduced<S extends AnySequence, R>(values: S, mapper: Mapper<ItemOf<S>, R>, reducer: Reducer<ResultOf<R>, ResultOf<R>>): QFuture<ResultOf<R>>;
    static mappedReduced<S extends AnySequence, R, A>(values: S, mapper: Mapper<ItemOf<S>, R>, reducer: Reducer<ResultOf<R>, A>, initial: A | PromiseLike<A>, options?: Options): QFuture<A>;
    /**
     * Tests concurrently, and reduces the items that pass, in order, to one result.
     *
     * @throws A `TypeError` or a `RangeError` for a bad argument or option.
     */
    static filteredReduced<S extends AnySequence>(values: S, predicate: Mapper<ItemOf<S>, Eventual<boolean>>, reducer: Reducer<ItemOf<S>, ItemOf<S>>): QFuture<ItemOf<S>>;
    static filteredReduced<S extends AnySequence, A>(values: S, predicate: Mapper<ItemOf<S>, Eventual<boolean>>, reducer: Reducer<ItemOf<S>, A>, initial: A | PromiseLike<A>, options?: Options): QFuture<A>;
    /**
     * Succeeds with the futures themselves once all have settled, whichever way.
     *
     * @throws A `TypeError` or a `RangeError` if one of `futures` is no `QPromise`, or an option is bad.
     */
    static whenAll<Futures extends readonly AnyFuture[] | []>(futures: Futures, options?: WaitOptions): QFuture<Futures>;
    static whenAll<Future extends AnyFuture>(futures: Iterable<Future>, options: WaitOptions | undefined): QFuture<Future[]>;
    static whenAll<Future extends AnyFuture>(futures: Iterable<Future>): QFuture<Future[]>;
    /**
     * Succeeds with the first of the futures to settle, whichever way, and its index. The others run on.
     *
     * @throws A `TypeError` or a `RangeError` if one of `futures` is no `QPromise`, or an option is bad.
     */
    static whenAny<Futures extends readonly [AnyFuture, ...AnyFuture[]]>(futures: Futures, options?: WaitOptions): QFuture<{
        [K in keyof Futures]: {
            index: K extends `${infer N extends number}` ? N : number;
            future: Futures[K];
        };
    }[number]>;
    static whenAny<Future extends AnyFuture>(futures: Iterable<Future>, options: WaitOptions | undefined): QFuture<WhenAnyResult<Future>>;
    static whenAny<Future extends AnyFuture>(futures: Iterable<Future>): QFuture<WhenAnyResult<Future>>;
    /**
     * The first result, as soon as it is there. The options end this wait, not the future.
     *
     * @throws A `TypeError` or a `RangeError` for a bad option.
     */
    result(options?: WaitOptions): QPromise<T>;
    /**
     * The result at `index`, as soon as it is there. Rejects if the future ends without it.
     *
     * @throws A `RangeError` unless `index` is an integer from 0.
     */
    resultAt(index: number, options: WaitOptions | undefined): QPromise<T>;
    resultAt(index: number): QPromise<T>;
    /**
     * All results in index order, once it has finished. A failure or a cancel rejects this wait. If the
     * future is already canceled, it gives the results that were ready.
     *
     * @throws A `TypeError` or a `RangeError` for a bad option.
     */
    results(options?: WaitOptions): QPromise<T[]>;
    /**
     * `result`, after which the future is not valid and its other results are discarded.
     *
     * @throws A `TypeError` or a `RangeError` for a bad option.
     */
    takeResult(options?: WaitOptions): QPromise<T>;
    /** The number of results from index 0 up to the first that is missing. */
    resultCount(): number;
    /**
     * Whether the result at `index` is there.
     *
     * @throws A `RangeError` unless `index` is an integer from 0.
     */
    isResultReadyAt(index: number): boolean;
    /** False after `takeResult`, and for a future that failed or was canceled before any result. */
    isValid(): boolean;
    /**
     * Gives the results in index order, then throws if it failed or was canceled. Leaving the loop cancels
     * nothing.
     */
    [Symbol.asyncIterator](): AsyncIterableIterator<T>;
    /** The start of the progress range. */
    progressMinimum(): number;
    /** The end of the progress range. It equals the start while the amount of work is unknown. */
    progressMaximum(): number;
    /** The amount of work that is done. */
    progressValue(): number;
    /** What the work says that it is doing. */
    progressText(): string;
    /** Whether the work has begun. Only the run of a `TaskRunner` may have to wait, or never start. */
    isStarted(): boolean;
    /** True from the start until the work is over: also while it is suspended, or winds down after a cancel. */
    isRunning(): boolean;
    /** Whether the work is over. */
    isFinished(): boolean;
    /** Whether a suspension was asked for, and the work has not yet come to rest. */
    isSuspending(): boolean;
    /** Whether the work is resting. */
    isSuspended(): boolean;
    /** Asks the work to rest. What is under way still reports. */
    suspend(): void;
    /** Lets suspended work go on. */
    resume(): void;
    /**
     * `suspend` or `resume`.
     *
     * @throws A `TypeError` unless `suspend` is a boolean.
     */
    setSuspended(suspend: boolean): void;
    /** Suspends work that is running, and resumes any other. */
    toggleSuspended(): void;
    /**
     * Aborts the work and rejects the future at once. Results that are ready stay, and no new ones come.
     * A finished future stays as it is, but a continuation of it that is executing is canceled, as in Qt.
     */
    cancel(): void;
    /**
     * Fulfils when the work is over, also after a cancel. Rejects if it failed.
     *
     * @throws A `TypeError` or a `RangeError` for a bad option.
     */
    waitForFinished(options?: WaitOptions): QPromise<void>;
    /**
     * Fulfils when every function that the future called has returned and cleaned up, also after a cancel or a
     * failure.
     *
     * @throws A `TypeError` or a `RangeError` for a bad option.
     */
    idle(options?: WaitOptions): QPromise<void>;
    /** Every result in index order, those that are ready first. Errors if the future fails or is canceled. */
    watchResults(): Observable<T>;
    /** Each result with its index, as soon as it is ready, also behind a gap. It ends as `watchResults` does. */
    watchResultsReady(): Observable<ReadyResult<T>>;
    /** The present progress, then each change. Completes when the work is over. */
    watchProgress(): Observable<Progress>;
    /** The present state, then each change. Completes when the work is over. */
    watchState(): Observable<FutureState>;
}

/**
 * What a new run does while one with the same key is unfinished: `'merge'` runs beside it, `'concat'`
 * waits its turn, `'switch'` cancels it, `'exhaust'` is canceled and never starts, `'latest'` waits and
 * cancels the one that was waiting, and with `'join'` there is no new run: `run` gives the unfinished one.
 */
type RunnerMode = 'merge' | 'concat' | 'switch' | 'exhaust' | 'latest' | 'join';
/**
 * Gets the outcome of a run, and its input. With `void`, a hook may name the runner that is being declared,
 * and with the promise, linters allow an `async` one.
 */
type RunnerHook<Outcome, Input> = ((outcome: Outcome, input: Input) => void) | ((outcome: Outcome, input: Input) => PromiseLike<unknown>);
/**
 * How a runner treats its runs. `context` and `signal` cancel them all, and `timeout` counts from the
 * start of each.
 */
interface RunnerOptions<Input, Key = unknown, Result = unknown> extends WaitOptions {
    /** What a new run does while one with the same key is unfinished. */
    mode: RunnerMode;
    /** Groups the runs. Keys are compared as in a `Map`. Without it, all runs share one key. */
    key?: (input: Input) => Key;
    /** The most runs that are running at one time, over all keys. Default: `Infinity`. */
    concurrency?: number;
    /** Each run waits this many ms before it may start, and a newer one replaces it. Only for `'switch'` and `'latest'`. */
    debounce?: number;
    /**
     * Runs when the work has succeeded. The run stays unfinished until a promise that it returns has settled,
     * and a cancel or a timeout in between fulfils it at once. What it throws is reported.
     */
    onSuccess?: RunnerHook<Result, Input>;
    /**
     * Handles a failure or a timeout, before the next run starts. It never hears that its own run was canceled,
     * but does hear a `'sender'`, `'replaced'` or `'dropped'` error that the work throws. What it throws is reported.
     */
    onError?: RunnerHook<unknown, Input>;
}
/** The unfinished runs of a runner. */
interface RunnerState {
    /** The number that have started. */
    readonly running: number;
    /** The number that have not. */
    readonly waiting: number;
}
/** One run of a runner. It always settles. */
interface TaskRun<Input, Result> extends QFuture<Result> {
    /** What `run` was called with. */
    readonly input: Input;
}
/**
 * The result of a run. TypeScript cannot infer one `Result` from a union of Observables or promises, so for
 * such work a runner has its `Returned` type instead.
 */
type RunResult<Result, Returned> = [Returned] extends [never] ? Result : ResultOf<Returned>;

/**
 * Runs one function again and again, as `runTask` does, and decides by its `mode` what a new run means
 * for those that are unfinished. Every run settles, and a failure stops no other run.
 *
 * @example
 * ```ts
 * const search = new TaskRunner((path: string, { signal }) => load(path, signal), { mode: 'switch' });
 * search.run('/find?q=a'); // The next run cancels this one.
 * show(await search.run('/find?q=ab'));
 * ```
 */
declare class TaskRunner<Input = void, Result = unknown, Key = unknown, Returned = never> {
    #private;
    /**
     * Makes a runner. Nothing runs until `run` is called.
     *
     * @throws A `TypeError` or a `RangeError` if `work` is no function, `mode` is missing, or an option is bad.
     */
    constructor(work: (input: Input, task: ProgressTask) => Eventual<Result>, options: RunnerOptions<Input, Key, NoInfer<Result>>);
    /** The same, for work that returns a union of Observables or promises. */
    constructor(work: (input: Input, task: ProgressTask) => Returned, options: RunnerOptions<Input, Key, NoInfer<ResultOf<Returned>>>);
    /**
     * The most runs that are running or cleaning up at one time. Lowering it cancels none.
     *
     * @throws A `RangeError` if it is set to what is no integer from 1.
     */
    get concurrency(): number;
    set concurrency(bound: number);
    /**
     * Makes a run. One that need not wait has started when this returns. It is bound to its runner.
     *
     * @param options For this run alone. `context` and `signal` cancel it, also while it waits, except in the
     * mode `'join'`. `timeout` counts from its start. What is no object is ignored here.
     * @throws A `TypeError` or a `RangeError` for a bad option.
     */
    run(input: Input, options: WaitOptions | undefined): TaskRun<Input, RunResult<Result, Returned>>;
    run(input: Input): TaskRun<Input, RunResult<Result, Returned>>;
    /** Cancels the unfinished runs of `key`, or without a key all of them. */
    cancel(key?: Key): void;
    /** Starts no run until `resume`. Those that are running go on. */
    suspend(): void;
    /** Lets the waiting runs start again. */
    resume(): void;
    /**
     * Ends the debounce of the waiting runs, and gives `idle(options)`. Those that can start have started when
     * it returns. It resumes no suspended runner.
     *
     * @throws A `TypeError` or a `RangeError` for a bad option.
     */
    flush(options?: WaitOptions): QPromise<void>;
    /**
     * Fulfils when no run waits and every function has returned and cleaned up, also after the runner's end.
     *
     * @throws A `TypeError` or a `RangeError` for a bad option.
     */
    idle(options?: WaitOptions): QPromise<void>;
    /** The present counts, then each change. Completes when the runner ends. */
    watchState(): Observable<RunnerState>;
}

export { QObject as Q, TaskRunner as b, QFuture as c };
export type { FindOptions as F, Progress as P, RunnerOptions as R, TaskRun as T, WhenAnyResult as W, ProgressTask as a, FutureState as d, QChildEvent as e, QDynamicPropertyChangeEvent as f, QEvent as g, QTimerEvent as h, ReadyResult as i, Reporter as j, RunnerHook as k, RunnerMode as l, RunnerState as m };
