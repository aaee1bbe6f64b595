// For Jest and Vitest: inside marbles, each asymmetric matcher gives the verdict that the runner gives.
import { marbles } from 'rxjs-qt/testing';

class Money {
  constructor(amount) {
    this.amount = amount;
  }
}
expect.addEqualityTesters([
  (a, b) => (a instanceof Money && b instanceof Money ? Number(a.amount) === Number(b.amount) : undefined),
]);
expect.extend({
  toHold(actual, expected) {
    return { pass: this.equals(actual.held, expected, this.customTesters), message: () => 'holds another' };
  },
});
const benchmark = (mean) => ({ latency: { mean }, throughput: { mean: 1 / mean } });
const schema = {
  '~standard': {
    version: 1,
    validate: (value) => (value === 1 ? { value } : { issues: [{ message: 'not 1' }] }),
  },
};

/** The name of a matcher, its argument, a value that it takes, and one that it does not. */
const ROWS = [
  ['any', Date, new Date(5), 5],
  ['anything', undefined, 0, null],
  ['arrayContaining', [{ n: 1 }], [2, { n: 1 }], [{ n: 2 }]],
  ['arrayOf', expect.any(Number), [1, 2], [1, '2']],
  ['closeTo', 0.3, 0.1 + 0.2, 0.4],
  ['objectContaining', { n: 1 }, { n: 1, m: 2 }, { m: 2 }],
  ['objectContaining', { a: { n: 1 } }, { a: { n: 1, m: undefined } }, { a: { n: 1, m: 2 } }],
  ['objectContaining', { a: expect.arrayContaining([expect.any(String)]) }, { a: [1, 'x'] }, { a: [1] }],
  ['objectContaining', { a: new Money(1) }, { a: new Money('1') }, { a: new Money(2) }],
  ['schemaMatching', schema, 1, 2],
  ['stringContaining', 'un', 'sun', 'moon'],
  ['stringMatching', /^s/, 'sun', 'moon'],
  ['toBeFasterThan', benchmark(2), benchmark(1), benchmark(3)],
  ['toBeSlowerThan', benchmark(2), benchmark(3), benchmark(1)],
  ['toBeOneOf', [1, { n: 2 }], { n: 2 }, 2],
  ['toHold', new Money(1), { held: new Money('1') }, { held: new Money(2) }],
  ['toSatisfy', (n) => n > 1, 2, 1],
];
// To Jest's own matchers, any two Sets or Maps inside them are equal.
if (globalThis.vi)
  ROWS.push(
    ['arrayContaining', [new Set([1])], [new Set([1])], [new Set([2])]],
    ['objectContaining', { a: new Map([[1, 1]]) }, { a: new Map([[1, 1]]) }, { a: new Map([[1, 2]]) }],
  );

const messageOf = (actual, expected) =>
  marbles(({ expectPromise }) => expectPromise(Promise.resolve(actual)).toBe('a', { a: expected })).then(
    () => undefined,
    ({ message }) => message,
  );

for (const [index, [name, argument, good, bad]] of ROWS.entries()) {
  for (const [prefix, makers, taken, refused] of [
    ['', expect, good, bad],
    ['not.', expect.not, bad, good],
  ]) {
    if (!makers[name]) continue;
    it(`row ${index}: expect.${prefix}${name}`, async () => {
      const matcher = makers[name](argument);
      expect(taken).toEqual(matcher);
      expect(refused).not.toEqual(matcher);
      expect(await messageOf(taken, matcher)).toBeUndefined();
      expect(await messageOf({ list: [taken] }, { list: [matcher] })).toBeUndefined();
      expect(await messageOf(refused, matcher)).toMatch(/^The marbles differ\nexpected: a\n {2}actual: \?/);
    });
  }
}

it('has a row for each matcher that can be negated', () => {
  const names = Object.keys(expect.not).filter((name) => !name.endsWith('Snapshot'));
  expect(ROWS.map(([name]) => name)).toEqual(expect.arrayContaining(names));
});

it('shows what a matcher looks for', async () =>
  expect(await messageOf({}, expect.objectContaining({ n: expect.any(Number) }))).toContain(
    'expected ObjectContaining {"n":Any<Number>} at frame 0, got {}',
  ));
