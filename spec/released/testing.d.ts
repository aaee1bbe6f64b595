/// <reference lib="esnext.disposable" />
import { Observable, Subject } from 'rxjs';
import { L as Leak } from './shared-Cld3JzGg.js';
import { SignalSource, WaitOptions, QPromise } from './index.js';
import { ArgsOf } from './index.js';

/** When one subscription began and ended. `Infinity` is never. */
interface SubscriptionLog {
    /** The frame of the `^`. */
    subscribedFrame: number;
    /** The frame of the `!`. */
    unsubscribedFrame: number;
}

/** What `expectPromise` gives. */
interface DiagramExpectation {
    /** Expects this diagram. `values` says what its letters stand for, and `error` what its `#` does. */
    toBe(marbles: string, values?: object, error?: unknown): void;
}
/** What `expectObservable` gives. */
interface ObservableExpectation<T> extends DiagramExpectation {
    /** Expects what `other` emits. */
    toEqual(other: Observable<T>): void;
}
/** What `expectSubscriptions` gives. */
interface SubscriptionsExpectation {
    /** Expects one subscription for each diagram. */
    toBe(marbles: string | string[]): void;
}

/** What a leak check passes over. */
interface LeakOptions {
    /** Return `true` for what may live on, such as the subscription of a singleton. */
    ignore?: (leak: Leak) => unknown;
}
/** A leak check that is running. */
interface LeakTracker extends Disposable {
    /** What was made since the start and is still live, oldest first. */
    list(): Leak[];
    /**
     * Passes if `list` is empty.
     *
     * @throws An error that lists the leaks.
     */
    expectNone(): void;
    /** Stops recording, and gives back what was patched. `list` still works. */
    stop(): void;
}
/**
 * Starts a leak check, for `beforeEach` and `afterEach`. Until `stop`, it records waits, connections,
 * futures, runs, owners' timers and plain RxJS subscriptions. With `TestBed`, call
 * `TestBed.resetTestingModule()` before `expectNone`, or use `checkLeaksAfterEach` instead.
 *
 * @throws A `TypeError` unless `ignore` is a function.
 * @example
 * ```ts
 * let leaks: LeakTracker;
 * beforeEach(() => (leaks = trackLeaks()));
 * afterEach(() => {
 *   leaks.stop();
 *   leaks.expectNone();
 * });
 * ```
 */
declare function trackLeaks(options?: LeakOptions): LeakTracker;
/**
 * Awaits `test` and the deferred calls, and gives its result. It rejects with a list of what was made
 * meanwhile and is still live. A failing `test` gives its own error.
 *
 * @throws A `TypeError` unless `test` and `ignore` are functions.
 * @example
 * ```ts
 * it('lets go of the socket', () =>
 *   expectNoLeaks(() => {
 *     connect(socket.received, show, { context: view });
 *     view.destroy();
 *   }));
 * ```
 */
declare function expectNoLeaks<R>(test: () => R, options?: LeakOptions): Promise<Awaited<R>>;

/** A source of a marble test, which records who subscribes to it. */
interface Logged {
    /** For `expectSubscriptions`. */
    readonly subscriptions: SubscriptionLog[];
}
/** What `cold` gives. */
type ColdObservable<T> = Observable<T> & Logged;
/** What `hot` gives. */
type HotObservable<T> = Subject<T> & Logged;

/** The helpers of RxJS's `TestScheduler.run`, and `expectPromise`. */
interface MarbleHelpers {
    /** An Observable that plays the diagram anew for each subscriber. */
    cold<T = string>(this: void, marbles: string, values?: Record<string, T>, error?: unknown): ColdObservable<T>;
    /** A Subject that plays the diagram once, from the start of the run. */
    hot<T = string>(this: void, marbles: string, values?: Record<string, T>, error?: unknown): HotObservable<T>;
    /** Subscribes, at the `^` of `subscription` if it has one, and records what comes. */
    expectObservable<T>(this: void, observable: Observable<T>, subscription?: string | null): ObservableExpectation<T>;
    /** Takes the `subscriptions` of a cold or hot Observable. */
    expectSubscriptions(this: void, logs: SubscriptionLog[]): SubscriptionsExpectation;
    /** `'--a'` fulfils, `'--#'` rejects (for any reason, unless one is given), and `'-'` stays pending. */
    expectPromise(this: void, promise: PromiseLike<unknown>): DiagramExpectation;
    /** The frame of the `|`. */
    time(this: void, marbles: string): number;
    /** Fulfils when no timer is left. Unlike RxJS's, it must be awaited. */
    flush(this: void): Promise<void>;
    /** Makes the animation frames come at the marks of the diagram. */
    animate(this: void, marbles: string): void;
}
/** How a marble test runs. */
interface MarbleOptions {
    /** After this many timers, or this many notifications, a source counts as endless. Default: 10,000. */
    limit?: number;
    /** Time stops after this frame, so that an endless source can be tested. */
    maxFrames?: number;
    /** The runner's own comparison, such as `(actual, expected) => expect(actual).toEqual(expected)`. */
    assert?: (actual: unknown, expected: unknown) => unknown;
    /** Also fails if the test leaves anything live, as `expectNoLeaks` does. */
    leaks?: boolean;
}
/**
 * Runs a marble test on fake timers. It has the syntax of RxJS's `TestScheduler.run`, and stays
 * frame-exact through promises, `async` functions and `setTimeout`. A mismatch rejects with a drawing
 * of both diagrams. The real timers are restored whatever happens.
 *
 * @throws A `TypeError` or a `RangeError` if `test` is no function, or an option is bad.
 * @example
 * ```ts
 * await marbles(({ cold, expectPromise }) => expectPromise(toQPromise(cold('--a'))).toBe('--a'));
 * ```
 */
declare function marbles(test: (helpers: MarbleHelpers) => unknown, options?: MarbleOptions): Promise<void>;
/**
 * `marbles` as a function to hand to `it`, so that the run cannot be left unawaited.
 *
 * @throws A `TypeError` or a `RangeError` if `test` is no function, or an option is bad.
 * @example
 * ```ts
 * const test = marbleTest(({ cold, expectObservable }) => {
 *   expectObservable(cold('-a-b').pipe(once())).toBe('-(a|)');
 * });
 * it('takes one value', test);
 * ```
 */
declare function marbleTest(test: (helpers: MarbleHelpers) => unknown, options?: MarbleOptions): () => Promise<void>;

/**
 * Records the emissions of any source, until it is disposed of.
 *
 * @example
 * ```ts
 * using spy = new QSignalSpy(socket.received);
 * const [text] = await spy.wait({ timeout: 1000 });
 * show(spy.count);
 * ```
 */
declare class QSignalSpy<S extends SignalSource<unknown>> implements Disposable {
    #private;
    /** The arguments of each emission so far. */
    readonly calls: ArgsOf<S>[];
    /**
     * Connects at once.
     *
     * @throws A `TypeError` unless `source` is a source.
     */
    constructor(source: S);
    /** The number of emissions so far. */
    get count(): number;
    /**
     * The arguments of the next emission. It rejects if the source or the spy ends first.
     *
     * @throws A `TypeError` or a `RangeError` for a bad option.
     */
    wait(options?: WaitOptions): QPromise<ArgsOf<S>>;
    /** Stops recording, and ends the waits. `calls` stays as it is. */
    disconnect(): void;
    /** `disconnect`, for `using`. */
    [Symbol.dispose](): void;
}

export { Leak, QSignalSpy, expectNoLeaks, marbleTest, marbles, trackLeaks };
export type { ColdObservable, DiagramExpectation, HotObservable, LeakOptions, LeakTracker, Logged, MarbleHelpers, MarbleOptions, ObservableExpectation, SubscriptionLog, SubscriptionsExpectation };
