import { bytesOf, hidesState, isObject, keysOf, kindOf, primitiveOf, tagOf } from './contents';
import { isMatcher, matches } from './matchers';
import { findStray } from './pairing';
import { NOTHING, show } from './show';

/** Where two values first differ, such as `.list[2]`, and what each has there. */
export interface Difference {
  path: string;
  actual: unknown;
  expected: unknown;
  /** How those two differ, for when they look alike. */
  reason: string;
}

/** The pairs of objects that are being compared further out. A pair that comes round again is a cycle. */
type Outer = [object, object][];

/** An entry of a Map, or a member of a Set with no value. */
type Member = [key: unknown, value?: unknown];

const ONLY_ITSELF = 'they are not the same one, and such a value equals only itself';

function stepTo(key: string | symbol): string {
  if (typeof key === 'string' && /^[A-Z_$][\w$]*$/i.test(key)) return `.${key}`;
  return `[${typeof key === 'string' && /^\d+$/.test(key) ? key : show(key)}]`;
}

const inside = (step: string, difference?: Difference): Difference | undefined =>
  difference && { ...difference, path: step + difference.path };

const lacking = (path: string, actual: unknown, expected: unknown): Difference => ({
  path,
  actual,
  expected,
  reason: 'only one of the two has it',
});

function differenceOfMembers(actual: object, expected: object, outer: Outer): Difference | undefined {
  const isMap = kindOf(expected) === 'Map';
  const anyKey = isMap ? '.<key>' : '.<member>';
  const membersOf = (collection: object): Member[] =>
    Array.from(collection as Iterable<unknown>, (member) => (isMap ? (member as Member) : [member]));
  const compare = ([key, value]: Member, other: Member): Difference | undefined => {
    const ofKeys = differenceOf(key, other[0], outer);
    if (ofKeys) return inside(anyKey, ofKeys);
    const ofValues = differenceOf(value, other[1], outer);
    return ofValues && inside(`.get(${show(key)})`, ofValues);
  };
  // A likely pair comes up several times, which would multiply with each level of nested Sets.
  const firstMisses = new Map<Member, [Member, Difference]>();
  const compareOnce = (member: Member, other: Member): Difference | undefined => {
    const miss = firstMisses.get(member);
    if (miss?.[0] === other) return miss[1];
    const difference = compare(member, other);
    if (difference && !miss) firstMisses.set(member, [other, difference]);
    return difference;
  };
  const stray = findStray(membersOf(actual), membersOf(expected), (a, b) => !compareOnce(a, b), [
    ([key]) => key,
    (member) => show(member),
  ]);
  if (!stray) return undefined;
  if (stray.actual && stray.expected) return compareOnce(stray.actual, stray.expected);
  const keyOf = (member?: Member): unknown => (member ? member[0] : NOTHING);
  return lacking(anyKey, keyOf(stray.actual), keyOf(stray.expected));
}

/** Compares what two objects of one kind hold beyond their keys. */
function differenceOfContents(actual: object, expected: object, outer: Outer): Difference | undefined {
  const at = (key: string): Difference | undefined =>
    inside(`.${key}`, differenceOf(Reflect.get(actual, key), Reflect.get(expected, key)));
  const kind = kindOf(expected);
  if (kind === 'Set' || kind === 'Map') return differenceOfMembers(actual, expected, outer);
  const primitive = primitiveOf(expected);
  if (primitive) {
    const difference = differenceOf(primitiveOf(actual)![0], primitive[0]);
    return difference ? { ...difference, actual, expected } : at('lastIndex');
  }
  const bytes = bytesOf(expected);
  if (bytes)
    return String(bytesOf(actual)) === String(bytes) ? undefined : differenceOf(bytesOf(actual), bytes);
  if (Array.isArray(expected) || ArrayBuffer.isView(expected)) return at('length');
  return hidesState(expected) ? { path: '', actual, expected, reason: ONLY_ITSELF } : undefined;
}

function differenceOfKeys(actual: object, expected: object, outer: Outer): Difference | undefined {
  const [actualKeys, expectedKeys] = [new Set(keysOf(actual)), new Set(keysOf(expected))];
  for (const key of new Set([...expectedKeys, ...actualKeys])) {
    const [got, wanted] = [Reflect.get(actual, key), Reflect.get(expected, key)];
    const difference = differenceOf(got, wanted, outer);
    if (difference) return inside(stepTo(key), difference);
    if (!actualKeys.has(key)) return lacking(stepTo(key), NOTHING, wanted);
    if (!expectedKeys.has(key)) return lacking(stepTo(key), got, NOTHING);
  }
  return undefined;
}

/** Gives the first difference, or nothing for equal values. */
export function differenceOf(actual: unknown, expected: unknown, outer: Outer = []): Difference | undefined {
  if (Object.is(actual, expected)) return undefined;
  const here = (reason: string): Difference => ({ path: '', actual, expected, reason });
  if (isObject(expected) && isMatcher(expected))
    return matches(expected, actual, isEqual, show) ? undefined : here('the matcher does not take the value');
  const [got, wanted] = [typeOf(actual), typeOf(expected)];
  if (got !== wanted) return here(`expected the type ${wanted}, got ${got}`);
  if (!isObject(actual) || !isObject(expected)) return here(ONLY_ITSELF);
  if (outer.some(([a, b]) => a === actual && b === expected)) return undefined;

  const inner: Outer = [...outer, [actual, expected]];
  return differenceOfContents(actual, expected, inner) ?? differenceOfKeys(actual, expected, inner);
}

/** By name, so that a value of another realm can be equal. The date of a runner's fake clock is a `Date`. */
function classOf(value: object): string {
  const name = Object.getPrototypeOf(value)?.constructor?.name ?? '[null prototype]';
  return tagOf(value) === 'Date' && /^(Clock|Mock)Date$/.test(name) ? 'Date' : String(name);
}

/** What two values must share to be equal, such as `symbol`, `class Point` or `class Cache (Map)`. */
function typeOf(value: unknown): string {
  if (!isObject(value)) return value === null ? 'null' : typeof value;
  const [name, tag, kind] = [classOf(value), tagOf(value), kindOf(value)];
  const base = kind === 'Object' ? '' : ` (${kind})`;
  return `class ${name}${base}${tag === kind ? '' : ` tagged ${tag}`}`;
}

/**
 * Equality as in Node's `isDeepStrictEqual`. It also takes asymmetric matchers, such as
 * `jasmine.any(Error)`. The libraries for this that run in a browser pass values that Node tells apart.
 */
export const isEqual = (actual: unknown, expected: unknown): boolean => !differenceOf(actual, expected);
