import type { Observable } from 'rxjs';
import { check, checkBoolean, checkFunction, checkNumber, isWhole } from '../errors/checks';
import { checkOptions } from '../lifetime/lifetime';
import { animate, explainMissingFrames } from './animate';
import { Clock } from './clock';
import {
  Expectations,
  type DiagramExpectation,
  type ObservableExpectation,
  type SubscriptionsExpectation,
} from './expectations';
import { expectNoLeaks } from './leaks/track-leaks';
import { parseMessages, type SubscriptionLog } from './parse';
import { createCold, createHot, play, type ColdObservable, type HotObservable } from './sources';
import { blame, verify } from './verdict';

/** The helpers of RxJS's `TestScheduler.run`, and `expectPromise`. */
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
  /** Fulfils when no timer is left. Unlike RxJS's, it must be awaited. */
  flush(this: void): Promise<void>;
  /** Makes the animation frames come at the marks of the diagram. */
  animate(this: void, marbles: string): void;
}

/** How a marble test runs. */
export interface MarbleOptions {
  /** After this many timers, or this many notifications, a source counts as endless. Default: 10,000. */
  limit?: number;
  /** Time stops after this frame, so that an endless source can be tested. */
  maxFrames?: number;
  /** The runner's own comparison, such as `(actual, expected) => expect(actual).toEqual(expected)`. */
  assert?: (actual: unknown, expected: unknown) => unknown;
  /** Also fails if the test leaves anything live, as `expectNoLeaks` does. */
  leaks?: boolean;
}

function time(marbles: string): number {
  const end = parseMessages(marbles).find(({ notification }) => notification.kind === 'C');
  check(end, 'marbles', 'a diagram with a "|"', marbles);
  return end.frame;
}

/** A call of `flush`. */
interface Flush {
  resolve(): void;
  origin: Error;
  isAwaited: boolean;
}

/** Gives a promise that notes whether anybody waits for it. */
function startFlush(flushes: Flush[], origin: Error): Promise<void> {
  const flush = { origin, isAwaited: false } as Flush;
  const promise = new Promise<void>((resolve) => (flush.resolve = resolve));
  flushes.push(flush);
  const { then } = promise;
  const noteAndThen = (...handlers: []): unknown => {
    flush.isAwaited = true;
    return then.apply(promise, handlers);
  };
  // With another constructor, `await` has to call `then`.
  return Object.defineProperties(promise, {
    then: { value: noteAndThen },
    constructor: { value: undefined },
  });
}

async function run(
  test: (helpers: MarbleHelpers) => unknown,
  clock: Clock,
  expectations: Expectations,
  assert: MarbleOptions['assert'],
): Promise<void> {
  const hotStarts: (() => void)[] = [];
  const flushes: Flush[] = [];
  let flushed = 0;
  const helpers: MarbleHelpers = {
    cold: (marbles, values, error) => createCold(clock, marbles, values, error),
    hot<T>(marbles: string, values?: object, error?: unknown) {
      const messages = parseMessages(marbles, values, error);
      const hot = createHot<T>(clock);
      // As in RxJS, it starts after the expectations have subscribed.
      hotStarts.push(() => play(clock, messages, hot));
      return hot;
    },
    expectObservable: (observable, subscription) =>
      expectations.observable(observable, subscription, new Error()),
    expectSubscriptions: (logs) => expectations.logs(logs, new Error()),
    expectPromise: (promise) => expectations.promise(promise, new Error()),
    time,
    flush: () => startFlush(flushes, new Error()),
    animate: (marbles) => animate(clock, marbles),
  };

  let ending: { error?: unknown } | undefined;
  Promise.resolve(test(helpers)).then(
    () => (ending = {}),
    (error) => (ending = { error }),
  );
  const { limit } = expectations;
  await clock.real.runEarlierTimers();
  for (let steps = 0; ; steps++) {
    await clock.real.runMicrotasks();
    if (ending && 'error' in ending) throw ending.error;
    for (const start of hotStarts.splice(0)) start();
    if (expectations.recorded > limit || (steps >= limit && !clock.isIdle)) {
      throw new Error(
        `A source seems endless: more than ${limit} timers or notifications by frame ${clock.now}. ` +
          "End it, unsubscribe as in expectObservable(source, '^---!'), or set the option maxFrames or limit.",
      );
    }
    if (!clock.isIdle) clock.step();
    else if (flushed < flushes.length) flushes[flushed++].resolve();
    else break;
  }
  if (!ending) throw new Error(`The test still awaits something at frame ${clock.now}, and no timer is left`);
  if (expectations.fault) throw expectations.fault;
  const forgotten = flushes.find(({ isAwaited }) => !isAwaited);
  if (forgotten)
    throw blame(new Error('flush() must be awaited: no time passes until then'), forgotten.origin);
  verify(expectations.checks, assert);
}

async function runOnFakeTime(
  test: (helpers: MarbleHelpers) => unknown,
  options: MarbleOptions,
): Promise<void> {
  const { limit = 10_000, maxFrames = Infinity, assert } = options;
  const clock = new Clock(maxFrames);
  const expectations = new Expectations(clock, limit);
  try {
    await run(test, clock, expectations, assert).finally(() => expectations.subscriptions.unsubscribe());
  } catch (error) {
    throw explainMissingFrames(error);
  } finally {
    clock.uninstall();
  }
}

function checkArguments(test: unknown, options: MarbleOptions): void {
  checkFunction(test, 'test');
  checkOptions(options);
  const { limit = 1, maxFrames = 0, assert, leaks = false } = options;
  checkNumber(limit, 'limit', '1 or more', (n) => n >= 1);
  checkNumber(maxFrames, 'maxFrames', 'an integer from 0', (n) => isWhole(n) && n >= 0);
  if (assert !== undefined) checkFunction(assert, 'assert');
  checkBoolean(leaks, 'leaks');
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
export function marbles(
  test: (helpers: MarbleHelpers) => unknown,
  options: MarbleOptions = {},
): Promise<void> {
  checkArguments(test, options);
  return options.leaks ? expectNoLeaks(() => runOnFakeTime(test, options)) : runOnFakeTime(test, options);
}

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
export function marbleTest(
  test: (helpers: MarbleHelpers) => unknown,
  options: MarbleOptions = {},
): () => Promise<void> {
  checkArguments(test, options);
  return () => marbles(test, options);
}
