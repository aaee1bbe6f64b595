export type AnyFunction = (...args: unknown[]) => unknown;

/** A class whose instances are `T`, whatever its constructor takes. */
export type Class<T> = abstract new (...args: never[]) => T;

export const isFunction = (value: unknown): value is AnyFunction => typeof value === 'function';

/** Any value, for a test such as `isFunction((value as Duck)?.then)`. */
export type Duck = Record<PropertyKey, unknown> | null | undefined;

/** Its variable key makes a slow lookup, so tests that run for each item or wait spell theirs out. */
export const hasMethod = (value: unknown, name: PropertyKey): boolean => isFunction((value as Duck)?.[name]);

export const isThenable = (value: unknown): value is PromiseLike<unknown> =>
  isFunction((value as Duck)?.then);

export function describe(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  return Object(value) === value ? `[${(value as object).constructor?.name}]` : String(value);
}

/**
 * Unless `ok`, throws an error that names the argument, what it must be and what came.
 *
 * @param wayTo Gives the way to make such an argument of what came, if there is one.
 */
export function check(
  ok: unknown,
  name: string,
  expected: string,
  value: unknown,
  Kind = TypeError,
  wayTo?: (value: unknown, name: string) => string | undefined,
): asserts ok {
  if (ok) return;
  const way = wayTo?.(value, name);
  throw new Kind(`${name} must be ${expected}, got ${describe(value)}${way ? `: ${way}` : ''}`);
}

/** A wrong type is a `TypeError`, a wrong number a `RangeError`. */
export function checkNumber(
  value: number,
  name: string,
  expected: string,
  test: (value: number) => boolean,
): void {
  const isNumber = typeof value === 'number';
  check(isNumber && test(value), name, expected, value, isNumber ? RangeError : TypeError);
}

export const isWhole = (value: number): boolean => Math.floor(value) === value;

export const checkCount = (value: number, name: string): void =>
  checkNumber(value, name, 'an integer', isWhole);

export const checkBound = (value: number, name: string): void =>
  checkNumber(value, name, 'an integer from 1', (n) => isWhole(n) && n > 0);

export const checkDuration = (value: number, name: string): void =>
  checkNumber(value, name, '0 ms or more', (ms) => ms >= 0);

export const checkFunction = (value: unknown, name: string): void =>
  check(isFunction(value), name, 'a function', value);

export const checkBoolean = (value: unknown, name: string): void =>
  check(typeof value === 'boolean', name, 'a boolean', value);

export const checkIterable = (value: unknown, name: string): void =>
  check(hasMethod(value, Symbol.iterator), name, 'an iterable', value);

export const checkString = (value: unknown, name: string): void =>
  check(typeof value === 'string', name, 'a string', value);
