import type { Observable } from 'rxjs';
import { check, checkFunction, checkNumber } from '../core/checks';
import { checkOptions } from '../core/lifetime';
import { animate } from './animate';
import { Clock } from './clock';
import {
  Expectations,
  type DiagramExpectation,
  type ObservableExpectation,
  type SubscriptionsExpectation,
} from './expectations';
import { parseMessages, type SubscriptionLog } from './parse';
import { createCold, createHot, play, type ColdObservable, type HotObservable } from './sources';

/** The helpers of RxJS's `TestScheduler.run`, and `expectPromise`. */
export interface MarbleHelpers {
  cold<T = string>(
    this: void,
    marbles: string,
    values?: Record<string, T>,
    error?: unknown,
  ): ColdObservable<T>;
  hot<T = string>(this: void, marbles: string, values?: Record<string, T>, error?: unknown): HotObservable<T>;
  expectObservable<T>(
    this: void,
    observable: Observable<T>,
    subscription?: string | null,
  ): ObservableExpectation<T>;
  expectSubscriptions(this: void, logs: SubscriptionLog[]): SubscriptionsExpectation;
  /** `'--a'` fulfils, `'--#'` rejects (for any reason, unless one is given), and `'-'` stays pending. */
  expectPromise(this: void, promise: PromiseLike<unknown>): DiagramExpectation;
  /** The frame of the `|`. */
  time(this: void, marbles: string): number;
  /** Fulfils when no timer is left. Unlike RxJS's, it must be awaited. */
  flush(this: void): Promise<void>;
  animate(this: void, marbles: string): void;
}

export interface MarbleOptions {
  /** After this many timers, or this many notifications, a source counts as endless. Default: 10,000. */
  limit?: number;
}

function time(marbles: string): number {
  const end = parseMessages(marbles).find(({ notification }) => notification.kind === 'C');
  check(end, 'marbles', 'a diagram with a "|"', marbles);
  return end.frame;
}

async function run(
  test: (helpers: MarbleHelpers) => unknown,
  clock: Clock,
  expectations: Expectations,
): Promise<void> {
  const hotStarts: (() => void)[] = [];
  const flushes: (() => void)[] = [];
  const helpers: MarbleHelpers = {
    cold: (marbles, values, error) => createCold(clock, marbles, values, error),
    hot<T>(marbles: string, values?: object, error?: unknown) {
      const messages = parseMessages(marbles, values, error);
      const hot = createHot<T>(clock);
      // As in RxJS, it starts after the expectations have subscribed.
      hotStarts.push(() => play(messages, hot));
      return hot;
    },
    expectObservable: (observable, subscription) => expectations.observable(observable, subscription),
    expectSubscriptions: (logs) => expectations.logs(logs),
    expectPromise: (promise) => expectations.promise(promise),
    time,
    flush: () => new Promise((resolve) => flushes.push(resolve)),
    animate: (marbles) => animate(clock, marbles),
  };

  let ending: { error?: unknown } | undefined;
  Promise.resolve(test(helpers)).then(
    () => (ending = {}),
    (error) => (ending = { error }),
  );
  const { limit } = expectations;
  for (let steps = 0; ; steps++) {
    await clock.runMicrotasks();
    if (ending && 'error' in ending) throw ending.error;
    for (const start of hotStarts.splice(0)) start();
    if (expectations.recorded > limit || (steps >= limit && !clock.isIdle)) {
      throw new Error(
        `A source seems endless: more than ${limit} timers or notifications by frame ${clock.now}. ` +
          "End it, unsubscribe as in expectObservable(source, '^---!'), or raise the option limit.",
      );
    }
    if (!clock.isIdle) clock.step();
    else if (flushes.length) flushes.shift()!();
    else break;
  }
  if (!ending) throw new Error(`The test still awaits something at frame ${clock.now}, and no timer is left`);
  expectations.verify();
}

/**
 * Runs a marble test on fake timers. It has the syntax of RxJS's `TestScheduler.run`, and stays
 * frame-exact through promises, `async` functions and `setTimeout`. A mismatch rejects with a drawing
 * of both diagrams. The real timers are restored whatever happens.
 *
 * @example await marbles(({ cold, expectPromise }) => expectPromise(toQPromise(cold('--a'))).toBe('--a'));
 */
export function marbles(
  test: (helpers: MarbleHelpers) => unknown,
  options: MarbleOptions = {},
): Promise<void> {
  checkFunction(test, 'test');
  checkOptions(options);
  const { limit = 10_000 } = options;
  checkNumber(limit, 'limit', '1 or more', (n) => n >= 1);
  return (async () => {
    const clock = new Clock();
    const expectations = new Expectations(clock, limit);
    try {
      await run(test, clock, expectations).finally(() => expectations.subscriptions.unsubscribe());
    } finally {
      clock.uninstall();
    }
  })();
}
