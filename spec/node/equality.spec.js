import { isDeepStrictEqual } from 'node:util';
import { runInNewContext } from 'node:vm';
import fc from 'fast-check';
import { marbles } from 'rxjs-qt/testing';

const passes = (actual, expected) =>
  marbles(({ expectPromise }) => expectPromise(Promise.resolve([actual])).toBe('a', { a: [expected] })).then(
    () => true,
    () => false,
  );

const KEY = Symbol('key');
class Point {}
/** Each makes a value of two others. */
const wrappers = [
  (a, b) => [a, b],
  (a) => Object.assign([], { 1: a }),
  (a, b) => ({ a, b }),
  (a, b) => ({ b, a }),
  (a) => ({ [KEY]: a }),
  (a) => Object.assign(new Point(), { a }),
  (a) => Object.assign(Object.create(null), { a }),
  (a, b) => new Set([a, b]),
  (a, b) => new Set([b, a]),
  (a, b) =>
    new Map([
      [a, b],
      [b, a],
    ]),
  (a) => new Error('x', { cause: a }),
  (a) => Object.assign(new RangeError('x'), { a }),
  (a, b) => new AggregateError([a, b], 'x'),
];
const leaves = [
  ...[0, -0, 1, NaN, '1', 1n, null, undefined, true, KEY].map((value) => () => value),
  ...[0, -0, '1', 1n, true].map((value) => () => Object(value)),
  ...[0, 1].flatMap((n) => [
    () => new Date(n),
    () => new RegExp(n),
    () => Uint8Array.of(n),
    () => Int8Array.of(n),
    () => Uint8Array.of(n).buffer,
    () => new DataView(Uint8Array.of(n).buffer),
    () => new Error(n),
  ]),
];

describe('the comparison of values', () => {
  it('agrees with isDeepStrictEqual on random values, and on near misses', async () => {
    /** Builds a value from a list of choices. */
    const build = (choices, depth = 0) => {
      const choice = choices.shift() ?? 0;
      if (depth > 2 || choice % 3 === 0) return leaves[Math.floor(choice / 3) % leaves.length]();
      return wrappers[Math.floor(choice / 3) % wrappers.length](
        build(choices, depth + 1),
        build(choices, depth + 1),
      );
    };
    const verdicts = { true: 0, false: 0 };
    const property = fc.asyncProperty(
      fc.array(fc.nat(400), { minLength: 8, maxLength: 8 }),
      fc.nat(7),
      fc.constantFrom(3, 3, 6, 1),
      async (choices, at, step) => {
        const [a, b] = [build([...choices]), build(choices.with(at, choices[at] + step))];
        const verdict = isDeepStrictEqual(a, b);
        expect(await passes(a, b))
          .withContext(`${choices} at ${at}`)
          .toBe(verdict);
        verdicts[verdict]++;
      },
    );
    await fc.assert(property, { seed: 20_261_208, numRuns: 500 });
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(80);
  });

  it('goes by the contents of a value from another realm', async () => {
    for (const make of ['new Date(n)', 'new Error(n)', 'new Map([[n, n]])', 'new RegExp(n)', 'Object(n)']) {
      const [one, two] = [1, 2].map((n) => runInNewContext(make, { n }));
      expect([await passes(one, two), await passes(one, new Function('n', `return ${make}`)(1))])
        .withContext(make)
        .toEqual([false, true]);
    }
  });
});
