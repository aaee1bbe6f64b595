import { bytesOf, isError, isObject, keysOf, primitiveOf, tagOf } from './contents';
import { isMatcher, matches } from './matchers';
import { show } from './show';

/** Where two values first differ, such as `.list[2]`, and what each has there. */
export interface Difference {
  path: string;
  actual: unknown;
  expected: unknown;
}

/** The pairs of objects that are being compared further out. A pair that comes round again is a cycle. */
type Outer = [object, object][];

function stepTo(key: string | symbol): string {
  if (typeof key === 'string' && /^[A-Z_$][\w$]*$/i.test(key)) return `.${key}`;
  return `[${typeof key === 'string' && /^\d+$/.test(key) ? key : show(key)}]`;
}

/**
 * Whether the members can be paired off, in any order. A matcher may suit several of them, so a member
 * gives up its partner if it can find another.
 */
function havePairs(actual: unknown[], expected: unknown[], outer: Outer): boolean {
  if (actual.length !== expected.length) return false;
  /** For an index of `expected`, the member of `actual` that is paired with it. */
  const partners = new Map<number, unknown>();
  const pair = (member: unknown, asked: Set<number>): boolean => {
    const suits = (index: number): boolean => !differenceOf(member, expected[index], outer);
    const canFree = (index: number): boolean => pair(partners.get(index), asked.add(index));
    let at = expected.findIndex((_, index) => !partners.has(index) && suits(index));
    if (at < 0)
      at = expected.findIndex(
        (_, index) => !asked.has(index) && partners.has(index) && suits(index) && canFree(index),
      );
    if (at >= 0) partners.set(at, member);
    return at >= 0;
  };
  return actual.every((member) => pair(member, new Set()));
}

/** Compares what two objects of one kind hold beyond their keys. */
function haveSameContents(actual: object, expected: object, outer: Outer): boolean {
  const tag = tagOf(expected);
  if (tag === 'Set' || tag === 'Map')
    return havePairs([...(actual as Set<unknown>)], [...(expected as Set<unknown>)], outer);
  const primitive = primitiveOf(expected);
  if (primitive)
    return (
      Object.is(primitiveOf(actual)![0], primitive[0]) &&
      Reflect.get(actual, 'lastIndex') === Reflect.get(expected, 'lastIndex')
    );
  const bytes = bytesOf(expected);
  if (bytes) return String(bytesOf(actual)) === String(bytes);
  if (Array.isArray(expected) || ArrayBuffer.isView(expected))
    return (actual as unknown[]).length === (expected as unknown[]).length;
  // A promise, a Blob and their like hide their state, so only the same one is equal.
  return isError(expected) || !(Symbol.toStringTag in expected);
}

/** Gives the first difference, or nothing for equal values. */
export function differenceOf(actual: unknown, expected: unknown, outer: Outer = []): Difference | undefined {
  const here = { path: '', actual, expected };
  if (Object.is(actual, expected)) return undefined;
  if (!isObject(expected)) return here;
  if (isMatcher(expected)) return matches(expected, actual, isEqual, show) ? undefined : here;
  if (!isObject(actual) || tagOf(actual) !== tagOf(expected) || classOf(actual) !== classOf(expected))
    return here;
  if (outer.some(([a, b]) => a === actual && b === expected)) return undefined;

  const inner: Outer = [...outer, [actual, expected]];
  const [actualKeys, expectedKeys] = [new Set(keysOf(actual)), new Set(keysOf(expected))];
  if (!haveSameContents(actual, expected, inner)) return here;
  for (const key of new Set([...expectedKeys, ...actualKeys])) {
    const difference = differenceOf(Reflect.get(actual, key), Reflect.get(expected, key), inner);
    if (difference) return { ...difference, path: stepTo(key) + difference.path };
    if (actualKeys.has(key) !== expectedKeys.has(key)) return here;
  }
  return undefined;
}

/** By name, so that a value of another realm can be equal. The date of a runner's fake clock is a `Date`. */
function classOf(value: object): unknown {
  const name = Object.getPrototypeOf(value)?.constructor?.name;
  return tagOf(value) === 'Date' && /^(Clock|Mock)Date$/.test(name) ? 'Date' : name;
}

/**
 * Equality as in Node's `isDeepStrictEqual`. It also takes asymmetric matchers, such as
 * `jasmine.any(Error)`. The libraries for this that run in a browser pass values that Node tells apart.
 */
export const isEqual = (actual: unknown, expected: unknown): boolean => !differenceOf(actual, expected);
