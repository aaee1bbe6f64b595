import { isObject } from './contents';
import { isEqual } from './equal';

/** One expectation, once the run is over. */
export interface Comparison {
  actual: unknown[];
  expected: unknown[];
  /** Both diagrams, and the first difference in words. */
  draw(): string;
}

export interface Check {
  /** Such as `expectObservable`. */
  helper: string;
  /** Made in that helper, so that its next frame is the line of the test. */
  origin: Error;
  /** Whether the test has called `toBe`, even if that has refused its arguments. */
  isStated: boolean;
  /** There is one for each `toBe`. */
  comparisons: (() => Comparison)[];
}

export type Assert = (actual: unknown, expected: unknown) => unknown;

/** Gives `error` the stack of the helper's caller, so that a runner shows the line of the expectation. */
export function blame<E>(error: E, origin: Error): E {
  if (!isObject(error) || !('stack' in error)) return error;
  const frames = (origin.stack ?? '').split('\n').filter((line) => /:\d+:\d+\)?$/.test(line));
  const { name, message } = error as unknown as Error;
  Reflect.set(error, 'stack', [`${name}: ${message}`, ...frames.slice(1)].join('\n'));
  return error;
}

function assertAll(checks: Check[], assert: Assert): void {
  for (const { comparisons, origin } of checks) {
    for (const { actual, expected } of comparisons.map((compare) => compare())) {
      try {
        assert(actual, expected);
      } catch (error) {
        throw blame(error, origin);
      }
    }
  }
}

function compareAll(checks: Check[]): void {
  const mismatches = checks
    .flatMap(({ comparisons, origin }) => comparisons.map((compare) => ({ ...compare(), origin })))
    .filter(({ actual, expected }) => !isEqual(actual, expected));
  if (!mismatches.length) return;
  const [{ actual, expected, origin }] = mismatches;
  const error = new Error(`The marbles differ\n${mismatches.map(({ draw }) => draw()).join('\n\n')}`);
  throw blame(Object.assign(error, { actual, expected }), origin);
}

/** Throws unless every expectation is complete, and holds. */
export function verify(checks: Check[], assert?: Assert): void {
  if (assert) assertAll(checks, assert);
  else compareAll(checks);
  const unfinished = checks.find(({ isStated }) => !isStated);
  if (unfinished)
    throw blame(new Error(`${unfinished.helper}() checks nothing without toBe()`), unfinished.origin);
}
