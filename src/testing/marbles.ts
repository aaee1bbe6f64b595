import { check, checkBoolean, checkFunction, checkNumber, isWhole } from '../errors/checks';
import { checkOptions } from '../lifetime/lifetime';
import { Clock } from './clock';
import { isObject, kindOf } from './contents';
import { createHelpers, type MarbleHelpers } from './helpers';
import { expectNoLeaks } from './leaks/track-leaks';
import { DEFAULT_LIMIT, MarbleRun } from './run';
import { runAlone } from './run-alone';

/** How a marble test runs. */
export interface MarbleOptions {
  /** After this many timers, or this many notifications, a source counts as endless. Default: 10,000. */
  limit?: number;
  /** Time stops after this frame, so that an endless source can be tested. */
  maxFrames?: number;
  /** What `Date` shows at frame 0, as a `Date` or in ms since the epoch. Frames still count from 0. Default: 0. */
  now?: Date | number;
  /** The runner's own comparison, such as `(actual, expected) => expect(actual).toEqual(expected)`. */
  assert?: (actual: unknown, expected: unknown) => unknown;
  /** Also fails if the test leaves anything live, as `expectNoLeaks` does. */
  leaks?: boolean;
}

function checkTime(now: Date | number): void {
  const isTime = typeof now === 'number' || (isObject(now) && kindOf(now) === 'Date');
  const isValid = isTime && !Number.isNaN(new Date(now).getTime());
  check(isValid, 'now', 'a valid Date, or ms since the epoch', now, isTime ? RangeError : TypeError);
}

function checkArguments(test: unknown, options: MarbleOptions): void {
  checkFunction(test, 'test');
  checkOptions(options);
  const { limit = 1, maxFrames = 0, now = 0, assert, leaks = false } = options;
  checkNumber(limit, 'limit', '1 or more', (n) => n >= 1);
  checkNumber(maxFrames, 'maxFrames', 'an integer from 0', (n) => isWhole(n) && n >= 0);
  checkTime(now);
  if (assert !== undefined) checkFunction(assert, 'assert');
  checkBoolean(leaks, 'leaks');
}

/**
 * Runs a marble test on fake timers. It has the syntax of RxJS's `TestScheduler.run`, and stays
 * frame-exact through promises, `async` functions and `setTimeout`. A mismatch rejects with a drawing
 * of both diagrams. The real timers are restored whatever happens, also if the runner ends the test first.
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
  const { limit = DEFAULT_LIMIT, maxFrames = Infinity, now = 0, assert, leaks } = options;
  const play = (run: MarbleRun): Promise<void> => run.play(() => test(createHelpers(run)), assert);
  return runAlone(
    () => new MarbleRun(new Clock(maxFrames, Math.trunc(Number(now))), limit),
    (run) => (leaks ? expectNoLeaks(() => play(run)) : play(run)),
  );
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
