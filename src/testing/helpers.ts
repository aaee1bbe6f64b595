import type { Observable } from 'rxjs';
import { check, checkNumber } from '../errors/checks';
import { animate } from './animate';
import type { DiagramExpectation, ObservableExpectation, SubscriptionsExpectation } from './expectations';
import { parseMessages, type SubscriptionLog } from './parse';
import type { MarbleRun } from './run';
import { createCold, createHot, play, type ColdObservable, type HotObservable } from './sources';

/** The helpers of RxJS's `TestScheduler.run`, with `expectPromise` and `advance`. */
export interface MarbleHelpers {
  /** An Observable that plays the diagram anew for each subscriber. */
  cold<T = string>(
    this: void,
    marbles: string,
    values?: Record<string, T>,
    error?: unknown,
  ): ColdObservable<T>;
  /** A Subject that plays the diagram once, from the start of the run. */
  hot<T = string>(this: void, marbles: string, values?: Record<string, T>, error?: unknown): HotObservable<T>;
  /** Subscribes, at the `^` of `subscription` if it has one, and records what comes. */
  expectObservable<T>(
    this: void,
    observable: Observable<T>,
    subscription?: string | null,
  ): ObservableExpectation<T>;
  /** Takes the `subscriptions` of a cold or hot Observable. */
  expectSubscriptions(this: void, logs: SubscriptionLog[]): SubscriptionsExpectation;
  /** `'--a'` fulfils, `'--#'` rejects (for any reason, unless one is given), and `'-'` stays pending. */
  expectPromise(this: void, promise: PromiseLike<unknown>): DiagramExpectation;
  /** The frame of the `|`. */
  time(this: void, marbles: string): number;
  /**
   * Lets `ms` pass. Fulfils once every timer up to and including that frame has run, with its microtasks. It
   * must be awaited.
   *
   * @throws A `TypeError` or a `RangeError` unless `ms` is a finite number from 0.
   */
  advance(this: void, ms: number): Promise<void>;
  /** Fulfils when no timer is left. Unlike RxJS's, it must be awaited. */
  flush(this: void): Promise<void>;
  /** Makes the animation frames come at the marks of the diagram. */
  animate(this: void, marbles: string): void;
}

function time(marbles: string): number {
  const end = parseMessages(marbles).find(({ notification }) => notification.kind === 'C');
  check(end, 'marbles', 'a diagram with a "|"', marbles);
  return end.frame;
}

export function createHelpers(run: MarbleRun): MarbleHelpers {
  const { clock, expectations, pauses } = run;
  return {
    cold: (marbles, values, error) => createCold(clock, marbles, values, error),
    hot<T>(marbles: string, values?: object, error?: unknown) {
      const messages = parseMessages(marbles, values, error);
      const hot = createHot<T>(clock);
      // As in RxJS, it starts after the expectations have subscribed.
      run.beforeNextTimer(() => play(clock, messages, hot));
      return hot;
    },
    expectObservable: (observable, subscription) =>
      expectations.observable(observable, subscription, new Error()),
    expectSubscriptions: (logs) => expectations.logs(logs, new Error()),
    expectPromise: (promise) => expectations.promise(promise, new Error()),
    time,
    advance(ms) {
      checkNumber(ms, 'ms', 'a finite number from 0', (n) => n >= 0 && n < Infinity);
      return pauses.begin('advance', new Error(), (end) => clock.afterTimers(ms, end));
    },
    flush: () => pauses.begin('flush', new Error(), (end) => run.whenIdle(end)),
    animate: (marbles) => animate(clock, marbles),
  };
}
