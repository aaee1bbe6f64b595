// What counts as a difference, and that a mismatch always says what it is.
import fc from 'fast-check';
import { mergeMap } from 'rxjs';
import { QPromise } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';

const linesOf = (test) =>
  marbles(test).then(
    () => undefined,
    ({ message }) => message.split('\n'),
  );
const compare = (actual, expected) =>
  linesOf(({ cold, expectObservable }) =>
    expectObservable(cold('a', { a: actual })).toBe('a', { a: expected }),
  );
const range = (length) => Array.from({ length }, (_, index) => index);
const named = (name, Base = Object) => ({ [name]: class extends Base {} })[name];

describe('an object with a Symbol.toStringTag', () => {
  const withGetter = (tag, Base = Object) =>
    class Tagged extends Base {
      get [Symbol.toStringTag]() {
        return tag;
      }
    };
  const withConstant = (value) =>
    Object.defineProperty(named('Tagged').prototype, Symbol.toStringTag, { value, configurable: true })
      .constructor;

  for (const [title, Class] of Object.entries({
    'from a getter': withGetter('Money'),
    'that is a constant': withConstant('Money'),
    'in a field': class {
      [Symbol.toStringTag] = 'Money';
    },
    ...Object.fromEntries(
      ['Map', 'Date', 'URL', 'Number', 'ArrayBuffer', 'Range'].map((tag) => [`of "${tag}"`, withGetter(tag)]),
    ),
  })) {
    it(`${title} is compared by its fields`, async () => {
      const make = (amount) => Object.assign(new Class(), { amount });
      expect(await compare(make(1), make(1))).toBeUndefined();
      expect(await compare(make(1), make(2))).toContain('At value.amount: expected 2, got 1');
    });
  }

  for (const [Base, contents] of [
    [Map, (n) => [[[1, n]]]],
    [Set, (n) => [[n]]],
    [Date, (n) => [n]],
    [RegExp, (n) => [n]],
    [Array, (n) => [n]],
    [Error, (n) => [n]],
    [URL, (n) => [`app:${n}`]],
    [Uint8Array, (n) => [n]],
  ]) {
    it(`that extends ${Base.name} is compared by its contents too`, async () => {
      const Class = withGetter('Special', Base);
      const make = (n) => Object.assign(new Class(...contents(n)), { label: 'same' });
      expect(await compare(make(1), make(1))).toBeUndefined();
      expect(await compare(make(1), make(2))).toContain('The marbles differ');
    });
  }

  for (const [title, make] of Object.entries({
    'a promise': () => Promise.resolve(),
    'a QPromise': () => QPromise.resolve(),
    'a WeakMap': () => new WeakMap(),
    'a Blob': () => new Blob(['a']),
    Headers: () => new Headers(),
    'a class with no public field': () => new (withGetter('Secret'))(),
  })) {
    it(`equals only itself if it is ${title}`, async () => {
      const ID = Symbol('id');
      const publicFields = title.includes('no public') ? [] : [() => ({ label: 'same' }), (n) => ({ n })];
      for (const fieldsOf of [() => ({}), (n) => ({ [ID]: n }), ...publicFields]) {
        const [one, other] = [1, 2].map((n) => Object.assign(make(), fieldsOf(n)));
        expect(await compare(one, one)).toBeUndefined();
        expect((await compare(one, other)).at(-1)).toContain('equals only itself');
        expect((await compare([one], [other])).at(-1)).toContain('equals only itself');
      }
    });
  }
});

describe('Maps and Sets', () => {
  for (const [title, collect] of Object.entries({
    'Maps of plain keys': (items) => new Map(items.map((item) => [`key ${item.id}`, item])),
    'Maps of objects': (items) => new Map(items.map((item) => [item, 0])),
    'Sets of objects': (items) => new Set(items),
  })) {
    it(`read each member a few times only, as ${title} in reverse order`, async () => {
      let reads = 0;
      const items = (ids) =>
        ids.map((id) => ({
          get id() {
            reads++;
            return id;
          },
        }));
      const ids = range(300);
      expect(await compare(collect(items(ids)), collect(items([...ids].reverse())))).toBeUndefined();
      expect(reads).toBeLessThan(10 * ids.length);
    });
  }

  it('give up a partner of the same key or look, if a matcher needs it', async () => {
    const shared = { n: 1 };
    const either = jasmine.objectContaining({ n: jasmine.any(Number) });
    const onlyShared = { asymmetricMatch: (value) => value === shared };
    expect(await compare(new Set([shared, { n: 1 }]), new Set([shared, onlyShared]))).toBeUndefined();
    expect(await compare(new Set([{ n: 1 }, { n: 2 }]), new Set([either, { n: 1 }]))).toBeUndefined();
    expect(await compare(new Set([1, 2]), new Set([jasmine.any(Number), 1]))).toBeUndefined();
  });

  it('find a difference under many levels', async () => {
    const nested = (leaf) => range(60).reduce((inner) => new Set([inner]), leaf);
    expect(await compare(nested(1), nested(2))).toContain(
      `At value${'.<member>'.repeat(60)}: expected 2, got 1`,
    );
  });
});

describe('a mismatch whose two values look alike says', () => {
  const ONLY_ITSELF = 'They look alike, but they are not the same one, and such a value equals only itself';
  const long = range(30);
  const table = (entries) => new Map([...long.map((n) => [n, n]), ...entries]);
  for (const [actual, expected, ...lines] of [
    [() => {}, () => {}, ONLY_ITSELF],
    [{ id: Symbol('a') }, { id: Symbol('a') }, 'At value.id: expected Symbol(a), got Symbol(a)', ONLY_ITSELF],
    [long, range(31), 'At value.length: expected 31, got 30'],
    [
      [...long, undefined],
      Object.assign([...long], { length: 31 }),
      'At value[30]: expected nothing, got undefined',
    ],
    [new Set(long), new Set([...long, 'x']), 'At value.<member>: expected "x", got nothing'],
    [new Set([...long, 'x']), new Set([...long, 'y']), 'At value.<member>: expected "y", got "x"'],
    [table([['k', { n: 1 }]]), table([['k', { n: 2 }]]), 'At value.get("k").n: expected 2, got 1'],
    [table([['k', 1]]), table([]), 'At value.<key>: expected nothing, got "k"'],
    [Uint8Array.of(...long, 1).buffer, Uint8Array.of(...long, 2).buffer, 'At value[30]: expected 2, got 1'],
    [Object.assign(/a/g, { lastIndex: 1 }), /a/g, 'At value.lastIndex: expected 0, got 1'],
    [
      new (named('HttpError', Error))('x'),
      new Error('x'),
      'They look alike, but expected the type class Error (Error), got class HttpError (Error)',
    ],
    [
      1,
      { asymmetricMatch: () => false, toJSON: () => 1 },
      'They look alike, but the matcher does not take the value',
    ],
  ]) {
    it(lines.join('. '), async () => {
      const [, , , first, ...rest] = await compare(actual, expected);
      expect(first).toMatch(/^First difference: expected (.*), got \1$/);
      expect(rest).toEqual(lines);
    });
  }
});

describe('a mismatch', () => {
  it('after a group says that a group takes its width', async () => {
    const lines = await linesOf(({ cold, expectObservable }) =>
      expectObservable(cold('pq').pipe(mergeMap((letter) => [letter, letter]))).toBe('(pp)(qq)'),
    );
    expect(lines.slice(1)).toEqual([
      'expected: (pp)-   --(qq)',
      '  actual: (pp)(qq)',
      'First difference: expected "q" at frame 4, got "q" at frame 1',
      'In a diagram, a group takes its width in frames: the one at frame 0 takes 4, so the mark right after it is at frame 4. In the rows above it takes one.',
    ]);
  });

  /** Whether the lines that follow the rows name two different things, or else say how they differ. */
  function tellsDifference(lines) {
    const last = lines.filter((line) => !line.startsWith('In a diagram')).at(-1);
    if (last.startsWith('They look alike')) return !/expected the type (.*), got \1$/.test(last);
    return /^(First difference|At .*?): expected /.test(last) && !/^.*?: expected (.*), got \1$/.test(last);
  }

  it('says what differs, for random values that differ in one place', async () => {
    const lookAlikes = [
      () => () => {},
      () => Symbol('s'),
      () => Object(Symbol('s')),
      () => new WeakSet(),
      () => Promise.resolve(),
      (n) => n,
      (n) => (n ? 0 : -0),
      (n) => (n ? [undefined] : Array(1)),
      (n) => (n ? { a: undefined } : {}),
      (n) => range(25 + n),
      (n) => new Set(range(25 + n)),
      (n) => new Map(range(25 + n).map((key) => [key, key])),
      (n) => Uint8Array.of(...range(25), n).buffer,
      (n) => Object.assign(/a/g, { lastIndex: n }),
      (n) => Object.assign(new Date(0), { n }),
      (n) => Object.assign([], { n }),
      (n) => Object.assign(new Error('x'), { n }),
      (n) => ({ [Symbol('s')]: n && 0 }),
      (n) => new (named('Same', n ? Map : Object))(),
      (n) => Object.defineProperty({ a: 1 }, Symbol.toStringTag, { value: `Tag${n}` }),
      ...[Error, Array, Set, Date, Uint8Array].map(
        (Base) => (n) => new (named(`Class${n}`, Base))(...(Base === Date ? [0] : [])),
      ),
    ];
    const wrappers = [
      (inner) => [inner],
      (inner) => ({ inner }),
      (inner) => [...range(25), inner],
      (inner) => new Set([...range(25).map(String), [inner]]),
      (inner) => new Map([['key', inner]]),
      (inner) => new Map([[[inner], 'value']]),
      (inner) => new Error('x', { cause: inner }),
      (inner) => [[[[[inner]]]]],
    ];
    let alike = 0;
    const property = fc.asyncProperty(
      fc.constantFrom(...lookAlikes),
      fc.array(fc.constantFrom(...wrappers), { maxLength: 3 }),
      fc.constantFrom([0, 1], [1, 0]),
      fc.boolean(),
      async (make, wraps, order, isError) => {
        const [actual, expected] = order.map((n) => wraps.reduce((inner, wrap) => wrap(inner), make(n)));
        const mark = isError ? '#' : 'a';
        const lines = await linesOf(({ cold, expectObservable }) =>
          expectObservable(cold(mark, { a: actual }, actual)).toBe(mark, { a: expected }, expected),
        );
        expect(tellsDifference(lines)).withContext(lines.join('\n')).toBeTrue();
        if (/expected (.*), got \1$/.test(lines[3])) alike++;
      },
    );
    await fc.assert(property, { seed: 20_261_224, numRuns: 200 });
    expect(alike).toBeGreaterThan(100);
  });

  it('says what differs, for random diagrams of values and of subscriptions', async () => {
    const gap = fc.constantFrom('', '-', '--', ' 0.5ms ', ' 50ms ');
    const diagram = fc
      .array(fc.tuple(gap, fc.constantFrom('a', 'b', '(aa)', '(ab)', '(a)')), { maxLength: 3 })
      .map((parts) => parts.flat().join(''));
    const span = fc
      .tuple(gap, gap, fc.constantFrom('', '!'))
      .map(([start, length, end]) => `${start}^${length}${end}`);
    let mismatches = 0;
    const property = fc.asyncProperty(diagram, diagram, span, span, async (actual, expected, from, to) => {
      const ofValues = await linesOf(({ cold, expectObservable }) =>
        expectObservable(cold(actual)).toBe(expected),
      );
      if (ofValues) expect(tellsDifference(ofValues)).withContext(ofValues.join('\n')).toBeTrue();
      const ofLogs = await linesOf(({ cold, expectObservable, expectSubscriptions }) => {
        const source = cold('-');
        expectObservable(source, from).toBe('-');
        expectSubscriptions(source.subscriptions).toBe(to);
      });
      if (ofLogs) expect(ofLogs[1].slice('expected:'.length)).not.toBe(ofLogs[2].slice('  actual:'.length));
      if (ofValues && ofLogs) mismatches++;
    });
    await fc.assert(property, { seed: 20_261_224, numRuns: 80 });
    expect(mismatches).toBeGreaterThan(40);
  });

  it('does not come of the class of a subscription log', () => {
    const log = Object.assign(new (named('SubscriptionLog'))(), { subscribedFrame: 0, unsubscribedFrame: 2 });
    return expectAsync(
      marbles(({ expectSubscriptions }) => expectSubscriptions([log]).toBe('^-!')),
    ).toBeResolved();
  });
});
