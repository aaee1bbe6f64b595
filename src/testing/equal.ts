import { bytesOf, isError, isObject, keysOf, primitiveOf, tagOf } from './contents';
import { show } from './show';

/** Where two values first differ, such as `.list[2]`, and what each has there. */
export interface Difference {
  path: string;
  actual: unknown;
  expected: unknown;
}

/** The pairs of objects that are being compared further out. A pair that comes round again is a cycle. */
type Outer = [object, object][];

interface Matcher {
  asymmetricMatch(actual: unknown, util: object): boolean;
}

const MATCHER_UTIL = { equals: (a: unknown, b: unknown) => isEqual(a, b) || isEqual(b, a) };

function stepTo(key: string | symbol): string {
  if (typeof key === 'string' && /^[A-Z_$][\w$]*$/i.test(key)) return `.${key}`;
  return `[${typeof key === 'string' && /^\d+$/.test(key) ? key : show(key)}]`;
}

/** Whether each of `actual` can be paired with an equal one of `expected`, in any order. */
function havePairs(actual: Iterable<unknown>, expected: Iterable<unknown>, outer: Outer): boolean {
  const unpaired = [...expected];
  for (const member of actual) {
    const at = unpaired.findIndex((other) => !differenceOf(member, other, outer));
    if (at < 0) return false;
    unpaired.splice(at, 1);
  }
  return unpaired.length === 0;
}

/** Compares what two objects of one kind hold beyond their keys. */
function haveSameContents(actual: object, expected: object, outer: Outer): boolean {
  const tag = tagOf(expected);
  if (tag === 'Set' || tag === 'Map')
    return havePairs(actual as Set<unknown>, expected as Set<unknown>, outer);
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
  if ('asymmetricMatch' in expected)
    return (expected as Matcher).asymmetricMatch(actual, MATCHER_UTIL) ? undefined : here;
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

/** By name, so that a value of another realm can be equal. */
const classOf = (value: object): unknown => Object.getPrototypeOf(value)?.constructor?.name;

/**
 * Equality as in Node's `isDeepStrictEqual`. It also takes asymmetric matchers, such as
 * `jasmine.any(Error)`.
 */
export const isEqual = (actual: unknown, expected: unknown): boolean => !differenceOf(actual, expected);
