/// <reference lib="esnext.disposable" />
import { Observable, Subject } from 'rxjs';

/** When one subscription began and ended. `Infinity` is never. */
interface SubscriptionLog {
    subscribedFrame: number;
    unsubscribedFrame: number;
}

interface DiagramExpectation {
    toBe(marbles: string, values?: object, error?: unknown): void;
}
interface ObservableExpectation<T> extends DiagramExpectation {
    toEqual(other: Observable<T>): void;
}
interface SubscriptionsExpectation {
    toBe(marbles: string | string[]): void;
}

interface Logged {
    /** For `expectSubscriptions`. */
    readonly subscriptions: SubscriptionLog[];
}
type ColdObservable<T> = Observable<T> & Logged;
type HotObservable<T> = Subject<T> & Logged;

/** The helpers of RxJS's `TestScheduler.run`, and `expectPromise`. */
interface MarbleHelpers {
    cold<T = string>(this: void, marbles: string, values?: Record<string, T>, error?: unknown): ColdObservable<T>;
    hot<T = string>(this: void, marbles: string, values?: Record<string, T>, error?: unknown): HotObservable<T>;
    expectObservable<T>(this: void, observable: Observable<T>, subscription?: string | null): ObservableExpectation<T>;
    expectSubscriptions(this: void, logs: SubscriptionLog[]): SubscriptionsExpectation;
    /** `'--a'` fulfils, `'--#'` rejects (for any reason, unless one is given), and `'-'` stays pending. */
    expectPromise(this: void, promise: PromiseLike<unknown>): DiagramExpectation;
    /** The frame of the `|`. */
    time(this: void, marbles: string): number;
    /** Fulfils when no timer is left. Unlike RxJS's, it must be awaited. */
    flush(this: void): Promise<void>;
    animate(this: void, marbles: string): void;
}
interface MarbleOptions {
    /** After this many timers, or this many notifications, a source counts as endless. Default: 10,000. */
    limit?: number;
}
/**
 * Runs a marble test on fake timers. It has the syntax of RxJS's `TestScheduler.run`, and stays
 * frame-exact through promises, `async` functions and `setTimeout`. A mismatch rejects with a drawing
 * of both diagrams. The real timers are restored whatever happens.
 *
 * @example await marbles(({ cold, expectPromise }) => expectPromise(toQPromise(cold('--a'))).toBe('--a'));
 */
declare function marbles(test: (helpers: MarbleHelpers) => unknown, options?: MarbleOptions): Promise<void>;

export { marbles };
export type { MarbleHelpers, MarbleOptions };
