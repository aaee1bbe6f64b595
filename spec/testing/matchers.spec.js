// Inside marbles, each asymmetric matcher of Jasmine gives the verdict that Jasmine gives.
import fc from 'fast-check';
import { marbles } from 'rxjs-qt/testing';

const messageOf = (test) =>
  marbles(test).then(
    () => undefined,
    ({ message }) => message,
  );
const compare = (actual, expected) =>
  messageOf(({ expectPromise }) => expectPromise(Promise.resolve(actual)).toBe('a', { a: expected }));

const ONE = { n: 1 };
const NUMBER = jasmine.any(Number);
/** The name of a matcher, its arguments, a value that it takes, and one that it does not. */
const ROWS = [
  // allOf is missing, since Jasmine 6.3 cannot make one.
  ['any', [Date], new Date(5), 5],
  ['anything', [], 0, null],
  ['arrayContaining', [[{ n: NUMBER }]], [2, ONE], [{ n: '1' }]],
  ['arrayWithExactContents', [[{ n: 1 }, 2]], [2, ONE], [2, 2]],
  ['arrayWithExactContents', [['b', 'a']], 'ab', 'ac'],
  ['empty', [], new Set(), [1]],
  ['falsy', [], 0, 1],
  ['is', [ONE], ONE, { n: 1 }],
  ['mapContaining', [new Map([['k', NUMBER]])], new Map([['k', 1]]), new Map([['k', '1']])],
  ['notEmpty', [], 'a', ''],
  ['objectContaining', [{ a: jasmine.arrayContaining([1]) }], { a: [2, 1], b: 0 }, { a: [2] }],
  ['setContaining', [new Set([{ n: NUMBER }])], new Set([2, ONE]), new Set([2])],
  ['stringContaining', ['un'], 'sun', 'moon'],
  ['stringMatching', [/^s/], 'sun', 'moon'],
  ['truthy', [], 1, 0],
];

describe('as a value in marbles,', () => {
  for (const [index, [name, args, taken, refused]] of ROWS.entries()) {
    it(`jasmine.${name} of row ${index} matches, also further inside, and is shown if it does not`, async () => {
      const matcher = jasmine[name](...args);
      expect(taken).toEqual(matcher);
      expect(refused).not.toEqual(matcher);
      expect(await compare(taken, matcher)).toBeUndefined();
      expect(await compare({ list: [taken] }, { list: [matcher] })).toBeUndefined();
      expect(await compare(refused, matcher)).toContain(`First difference: expected <jasmine.${name}`);
    });
  }

  it("a matcher of one's own gets equals, contains and pp", async () => {
    let answers;
    const matcher = {
      asymmetricMatch(actual, { equals, contains, pp }) {
        answers = [equals(NUMBER, 1), contains(new Set([ONE]), { n: 1 }), contains(null, 1), pp(actual)];
        return false;
      },
    };
    expect(await compare(ONE, matcher)).toContain('expected <a matcher> at frame 0');
    expect(answers).toEqual([true, true, false, '{"n":1}']);
  });

  it('an object whose asymmetricMatch is no function is plain data', async () =>
    expect(await compare({ asymmetricMatch: 1 }, { asymmetricMatch: 1 })).toBeUndefined());

  it('a matcher that is misused gives its own error', async () =>
    expect(await compare([], jasmine.arrayContaining('a'))).toMatch(/^You must provide an array/));

  it('matchers keep their own letters, although they suit other values too, or throw at them', async () => {
    const values = { a: jasmine.arrayWithExactContents([1]), b: jasmine.anything(), c: NUMBER };
    const message = await messageOf(({ cold, expectObservable }) =>
      expectObservable(cold('xyzn', { x: [1], y: 'y', z: 1, n: null })).toBe('abc', values),
    );
    expect(message).toContain('expected: abc\n  actual: abc?\n');
  });

  it('the matchers in a Set take its members if there is any way to pair them off', async () => {
    const oneOf = (members) => ({ asymmetricMatch: (actual) => members.includes(actual) });
    const canPair = ([first, ...rest], free) =>
      !first || first.some((n) => free.includes(n) && canPair(rest, free.toSpliced(free.indexOf(n), 1)));
    const members = [0, 1, 2, 3];
    const verdicts = { true: 0, false: 0 };
    const lists = fc.array(fc.subarray(members, { minLength: 1, maxLength: 2 }), {
      minLength: 4,
      maxLength: 4,
    });
    const property = fc.asyncProperty(lists, async (choices) => {
      const verdict = canPair(choices, members);
      expect(!(await compare(new Set(members), new Set(choices.map(oneOf))))).toBe(verdict);
      verdicts[verdict]++;
    });
    await fc.assert(property, { seed: 20_261_223, numRuns: 200 });
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(30);
  });
});
