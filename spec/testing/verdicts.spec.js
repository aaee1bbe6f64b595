// Right tests pass, wrong ones fail, and a failure says why and where.
import FakeTimers from '@sinonjs/fake-timers';
import fc from 'fast-check';
import * as rx from 'rxjs';
import { toQPromise } from 'rxjs-qt';
import { marbles, marbleTest } from 'rxjs-qt/testing';
import { TestScheduler } from 'rxjs/testing';
import { boom, expectRefusals, fails, sleep } from '../support/helpers.js';
import { withoutLeakCheck } from '../support/leak-check.js';

const { animationFrames, delay, EmptyError, first, interval, merge, NEVER, of, switchMap } = rx;
const errorOf = (test, options) =>
  marbles(test, options).then(
    () => undefined,
    (error) => error,
  );
const compare = (actual, expected) =>
  errorOf(({ expectPromise }) => expectPromise(Promise.resolve(actual)).toBe('a', { a: expected }));

describe('marbles passes', () => {
  for (const [title, test, options] of [
    [
      "one of RxJS's errors",
      ({ cold, expectObservable }) =>
        expectObservable(cold('|').pipe(first())).toBe('#', {}, new EmptyError()),
    ],
    [
      'a cold group as one go',
      ({ cold, expectObservable }) =>
        expectObservable(cold('(ab|)').pipe(switchMap(async (x) => x))).toBe('(b|)'),
    ],
    [
      'a hot group as one go',
      ({ hot, expectObservable }) =>
        expectObservable(hot('-(ab)').pipe(switchMap(async (x) => x))).toBe('-b'),
    ],
    [
      'AbortSignal.timeout in virtual time',
      ({ expectPromise }) =>
        expectPromise(toQPromise(NEVER, { signal: AbortSignal.timeout(500) })).toBe(
          '500ms #',
          {},
          jasmine.objectContaining({ name: 'TimeoutError' }),
        ),
    ],
    ...['2.01s a', '10.2ms a 0.9ms b', '43200m a'].map((diagram) => [
      diagram,
      ({ cold, hot, expectObservable }) => {
        expectObservable(cold(diagram)).toBe(diagram);
        expectObservable(hot(diagram)).toBe(diagram);
      },
    ]),
    [
      'marks within one millisecond in their order',
      ({ cold, expectObservable, expectSubscriptions }) => {
        const [late, early] = [cold('0.7ms a'), cold('0.2ms b')];
        expectObservable(merge(late, early).pipe(delay(2), rx.take(1))).toBe('2.2ms (b|)');
        expectSubscriptions(early.subscriptions).toBe('^ 1.2ms !');
      },
    ],
    [
      'an endless source up to maxFrames',
      ({ expectObservable }) => expectObservable(interval(2)).toBe('--a-b', { a: 0, b: 1 }),
      { maxFrames: 4 },
    ],
    [
      'a test that is over before maxFrames',
      async ({ flush }) => (await flush(), expect(Date.now()).toBe(0)),
      { maxFrames: 4 },
    ],
    ['a flush that is returned', ({ flush }) => flush()],
  ]) {
    it(title, async () => expect(await errorOf(test, options)).toBeUndefined());
  }

  it('whatever a real timer from just before the run does, at frame 0', async () => {
    for (let count = 0; count < 30; count++) {
      const source = new rx.ReplaySubject();
      setTimeout(() => source.next('a'));
      await marbles(({ cold, expectObservable }) =>
        expectObservable(merge(source, cold('-bcd'))).toBe('abcd'),
      );
    }
    expect(AbortSignal.timeout.name).toBe('timeout');
  });

  it('equal Sets and Maps in another order', async () => {
    expect(await compare(new Set([{ n: 1 }, 2]), new Set([2, { n: 1 }]))).toBeUndefined();
    expect(
      await compare(
        new Map([
          [{}, 1],
          [{}, 2],
        ]),
        new Map([
          [{}, 2],
          [{}, 1],
        ]),
      ),
    ).toBeUndefined();
  });
});

describe('marbles fails with the cause for', () => {
  for (const [title, test, message, options] of [
    [
      'an Observable with no toBe',
      ({ expectObservable }) => expectObservable(NEVER),
      /^expectObservable\(\) checks nothing without toBe/,
    ],
    [
      'a promise with none',
      ({ expectPromise }) => expectPromise(sleep(1)),
      /^expectPromise\(\) checks nothing/,
    ],
    [
      'subscriptions with none',
      ({ expectSubscriptions }) => expectSubscriptions([]),
      /^expectSubscriptions\(\) checks nothing/,
    ],
    [
      'a promise that is to end without a value',
      ({ expectPromise }) => expectPromise(new Promise(() => {})).toBe('--|'),
      /a promise cannot end without one, got "--\|"/,
    ],
    ['a flush with no await', ({ flush }) => void flush(), /^flush\(\) must be awaited/],
    [
      'a wrong fraction',
      ({ cold, expectObservable }) => expectObservable(cold('10.2ms a')).toBe('10.4ms a'),
      /at frame 10.4, got "a" at frame 10.2/,
    ],
    ['a wait beyond maxFrames', () => sleep(5), /still awaits something/, { maxFrames: 3 }],
    [
      'a leak, if it is asked to',
      ({ cold }) => void cold('-').subscribe(),
      /^1 leak:\n {2}subscription, made at spec\/testing\/verdicts.spec.js:\d+$/,
      { leaks: true },
    ],
  ]) {
    it(title, async () => expect((await errorOf(test, options)).message).toMatch(message));
  }
  withoutLeakCheck();

  it('other fake timers', async () => {
    const clock = FakeTimers.install({ toFake: ['setTimeout'] });
    const error = await errorOf(fails).finally(() => clock.uninstall());
    expect(error.message).toMatch(/other fake timers are installed: call useRealTimers/);
  });

  if (!globalThis.requestAnimationFrame) {
    it('animation frames on a host that has none', async () => {
      for (const test of [
        ({ expectObservable }) => expectObservable(animationFrames()).toBe('-'),
        () => requestAnimationFrame(fails),
      ])
        expect((await errorOf(test)).message).toBe('This host has no animation frames: call animate() first');
    });
  }
});

describe('a mismatch of values', () => {
  const key = Symbol('key');
  for (const [make, shown] of [
    [(n) => new Map([['k', n]]), 'expected Map{"k" => 2} at frame 0, got Map{"k" => 1}'],
    [(n) => new Set([n, -0]), 'expected Set{2,0} at frame 0, got Set{1,0}'],
    [(n) => new RegExp(n, 'g'), 'expected /2/g at frame 0, got /1/g'],
    [(n) => BigInt(n), 'expected 2n at frame 0, got 1n'],
    [(n) => Object(n), 'expected Number(2) at frame 0, got Number(1)'],
    [(n) => new Date(n), 'expected Date(1970-01-01T00:00:00.002Z)'],
    [(n) => new DataView(Uint8Array.of(9, n).buffer, 1), 'expected DataView[2] at frame 0, got DataView[1]'],
    [
      (n) => Uint8Array.of(0, n),
      'expected Uint8Array[0,2] at frame 0, got Uint8Array[0,1] at frame 0\nAt value[1]: expected 2, got 1',
    ],
    [(n) => new Error('x', { cause: n }), 'At value.cause: expected 2, got 1'],
    [(n) => new Set([new Error('x', { cause: n })]), 'expected Set{Error: x {"cause":2}} at frame 0'],
    [(n) => new AggregateError([0, n]), 'At value.errors[1]: expected 2, got 1'],
    [(n) => ({ [key]: n }), 'At value[Symbol(key)]: expected 2, got 1'],
    [
      (n) => ({ 'a b': [{ c: n > 1 ? fails : -0 }] }),
      'At value["a b"][0].c: expected [Function fails], got -0',
    ],
    [
      (n) =>
        new (class Point {
          x = n;
        })(),
      'expected Point{"x":2} at frame 0',
    ],
    [(n) => Object.assign(Object.create(null), { n }), 'expected [null prototype]{"n":2} at frame 0'],
    [(n) => [[[[[[n]]]]]], 'expected [[[[[…]]]]] at frame 0'],
    [(n) => Array(21).fill(n), `expected [${'2,'.repeat(20)}…] at frame 0`],
    [(n) => (n > 1 ? jasmine.any(String) : n), 'expected <jasmine.any(String)> at frame 0'],
  ]) {
    it(`shows ${shown}`, async () => expect((await compare(make(1), make(2))).message).toContain(shown));
  }

  it("has actual and expected, and the expectation's line first in its stack", async () => {
    let here;
    const error = await errorOf(({ expectObservable }) => {
      here = (expectObservable(of(1)).toBe('a', { a: 2 }), new Error());
    });
    const lineOf = ({ stack }) => stack.match(/\.js\S*?:\d+(?=:\d+)/)[0];
    expect([error.actual[0].notification.value, error.expected[0].notification.value, lineOf(error)]).toEqual(
      [1, 2, lineOf(here)],
    );
  });
});

describe('marbleTest', () => {
  it('gives a function for it, which hands each expectation to assert', async () => {
    const assert = jasmine.createSpy();
    const test = marbleTest(
      ({ cold, expectObservable, expectPromise }) => {
        expectObservable(cold('a')).toBe('b');
        expectPromise(Promise.reject(boom)).toBe('#');
      },
      { assert },
    );
    expect([test.length, assert.calls.count()]).toEqual([0, 0]);
    await test();
    const at0 = (notification) => [{ frame: 0, notification }];
    expect(assert.calls.allArgs()).toEqual([
      [at0({ kind: 'N', value: 'a' }), at0({ kind: 'N', value: 'b' })],
      Array(2).fill(at0({ kind: 'E', error: boom })),
    ]);
    assert.and.throwError(new Error('differs'));
    await expectAsync(test()).toBeRejectedWithError('differs');
  });

  it('refuses bad arguments at once', () =>
    expectRefusals([
      [() => marbleTest(), TypeError, 'test must be a function, got undefined'],
      [
        () => marbleTest(fails, { maxFrames: 1.5 }),
        RangeError,
        'maxFrames must be an integer from 0, got 1.5',
      ],
      [() => marbleTest(fails, { assert: 1 }), TypeError, 'assert must be a function, got 1'],
      [() => marbleTest(fails, { leaks: 1 }), TypeError, 'leaks must be a boolean, got 1'],
    ]));
});

describe('on random diagrams and synchronous pipelines,', () => {
  withoutLeakCheck();
  const part = fc.constantFrom('-', '-', '--', 'a', 'b', 'c', '(ab)', '(cab)', ' 3ms ', ' 1s ', ' 1.5ms ');
  const diagram = fc
    .tuple(fc.array(part, { maxLength: 6 }), fc.constantFrom('', '|', '#', '(a|)'))
    .map(([parts, end]) => parts.join('') + end);
  const subscription = fc.constantFrom(undefined, '^', '--^', '^---!', '-^ 5ms !', '^ 1s !', '(^!)');
  const operators = {
    take: () => rx.take(2),
    skip: () => rx.skip(1),
    distinct: () => rx.distinctUntilChanged(),
    recover: (other) => rx.catchError(() => other),
    ...Object.fromEntries(
      ['mergeMap', 'concatMap', 'switchMap', 'exhaustMap'].map((name) => [
        name,
        (other) => rx[name](() => other),
      ]),
    ),
    ...Object.fromEntries(
      ['mergeWith', 'concatWith', 'raceWith', 'takeUntil', 'skipUntil', 'sample'].map((name) => [
        name,
        (other) => rx[name](other),
      ]),
    ),
  };
  const source = fc.tuple(fc.constantFrom('cold', 'cold', 'hot'), diagram);

  /** Draws what came, so that it can be expected. */
  function draw(marks) {
    let [text, at] = ['', 0];
    for (const frame of new Set(marks.map(([frame]) => frame))) {
      const symbols = marks
        .filter((mark) => mark[0] === frame)
        .map(([, symbol]) => symbol)
        .join('');
      const cell = symbols.length > 1 ? `(${symbols})` : symbols;
      text += (frame > at ? ` ${frame - at}ms ` : '') + cell;
      at = Math.max(frame, at) + cell.length;
    }
    return text;
  }

  it('marbles sees what TestScheduler sees, and gives its verdict', async () => {
    const verdicts = { true: 0, false: 0 };
    const pipes = fc.array(fc.constantFrom(...Object.keys(operators)), { maxLength: 3 });
    const property = fc.asyncProperty(
      source,
      source,
      pipes,
      subscription,
      fc.option(diagram, { freq: 2 }),
      async (main, other, names, marks, guess) => {
        const test = (expected) => (helpers) => {
          const [input, second] = [main, other].map(([kind, text]) => helpers[kind](text));
          helpers
            .expectObservable(input.pipe(...names.map((name) => operators[name](second))), marks)
            .toBe(expected);
          helpers.expectSubscriptions(input.subscriptions).toBe([]);
        };
        const plain = (value) => JSON.stringify(value);
        const theirs = (expected, seen = []) => (
          new TestScheduler((...pair) => seen.push(pair)).run(test(expected)),
          seen
        );
        const [[messages], [logs]] = theirs('');
        const ours = [];
        await marbles(test(''), { assert: (actual) => ours.push(plain(actual)) });
        expect(ours).toEqual([plain(messages), plain(logs)]);

        const symbolOf = ({ kind, value }) => ({ N: value, C: '|', E: '#' })[kind];
        const expected =
          guess ?? draw(messages.map(({ frame, notification }) => [frame, symbolOf(notification)]));
        const holds = new Set(theirs(expected)[0].map(plain)).size === 1;
        const error = await errorOf((helpers) =>
          test(expected)({ ...helpers, expectSubscriptions: () => ({ toBe() {} }) }),
        );
        expect(!error).withContext(expected).toBe(holds);
        verdicts[holds]++;
      },
    );
    await fc.assert(property, { seed: 20_261_207, numRuns: 250 });
    expect(Math.min(verdicts.true, verdicts.false)).toBeGreaterThan(50);
  });
});
