import { hasMethod, isFunction } from '../errors/checks';

type Equals = (a: unknown, b: unknown) => boolean;
type Show = (value: unknown) => string;

/** An asymmetric matcher, such as `jasmine.any(Error)` or `expect.objectContaining(…)`. */
export interface Matcher {
  asymmetricMatch(actual: unknown, tools: object): boolean;
  jasmineToString?(show: Show): string;
  toJSON?(): unknown;
  // The rest is Jest's and Vitest's.
  getMatcherContext?(): { customTesters?: unknown[]; utils?: { iterableEquality?: unknown } };
  toAsymmetricMatcher?(): string;
  sample?: unknown;
}

export const isMatcher = (value: unknown): value is Matcher => hasMethod(value, 'asymmetricMatch');

const isJestStyle = (matcher: Matcher): boolean =>
  Reflect.get(matcher, '$$typeof') === Symbol.for('jest.asymmetricMatcher');

/** What Vitest hands a matcher. Without `iterableEquality`, any two Sets inside one would be equal. */
function testersOf(matcher: Matcher): unknown[] {
  const { customTesters = [], utils } = matcher.getMatcherContext?.() ?? {};
  return [...customTesters, utils?.iterableEquality].filter(isFunction);
}

/** What Jasmine hands a matcher: its `MatchersUtil`. The matcher may stand on either side of `equals`. */
function matchersUtil(isEqual: Equals, pp: Show): object {
  const equals: Equals = (a, b) => isEqual(a, b) || isEqual(b, a);
  const contains = (haystack: unknown, needle: unknown): boolean =>
    typeof haystack === 'string'
      ? haystack.includes(needle as string)
      : Array.from((haystack ?? []) as ArrayLike<unknown>).some((item) => equals(item, needle));
  return { equals, contains, pp };
}

/** Asks the matcher as its own runner would. */
export const matches = (matcher: Matcher, actual: unknown, isEqual: Equals, show: Show): boolean =>
  matcher.asymmetricMatch(actual, isJestStyle(matcher) ? testersOf(matcher) : matchersUtil(isEqual, show));

export function showMatcher(matcher: Matcher, show: Show): string {
  if (matcher.jasmineToString) return matcher.jasmineToString(show);
  if (matcher.toAsymmetricMatcher) return matcher.toAsymmetricMatcher();
  if (matcher.toJSON) return show(matcher.toJSON());
  return isJestStyle(matcher)
    ? `${matcher} ${show(matcher.sample)}`
    : String(matcher).replace('[object Object]', '<a matcher>');
}
