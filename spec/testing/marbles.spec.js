import {
  animationFrames,
  asapScheduler,
  debounceTime,
  delay,
  interval,
  map,
  mergeMap,
  NEVER,
  observeOn,
  of,
  repeat,
  take,
  timer,
  timestamp,
  windowCount,
} from 'rxjs';
import { QPromise, toQPromise } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import { boom, endedAfterwards, expectRefusals, fails, rxMarbles, sleep } from '../support/helpers.js';

const NAMES = [
  'setTimeout',
  'clearTimeout',
  'setInterval',
  'clearInterval',
  'setImmediate',
  'Date',
  'performance',
  'requestAnimationFrame',
];
const timers = () => NAMES.map((name) => (name in globalThis ? globalThis[name] : 'absent'));
const messageOf = (test, options) =>
  marbles(test, options).then(
    () => 'passed',
    ({ message }) => message,
  );

describe('marbles', () => {
  let real;
  beforeEach(() => (real = timers()));
  afterEach(() =>
    expect(NAMES.filter((_, index) => timers()[index] !== real[index]))
      .withContext('not restored')
      .toEqual([]),
  );

  for (const [title, test] of Object.entries({
    'cold sources, groups, values and errors': ({ cold, expectObservable, expectSubscriptions }) => {
      const source = cold('-a-(bc)-#', { a: [1], b: { n: 2 }, c: undefined }, boom);
      expectObservable(source).toBe('-x-(yz)-#', { x: [1], y: { n: 2 }, z: undefined }, boom);
      expectObservable(source, '--^--!').toBe('---x', { x: [1] });
      expectSubscriptions(source.subscriptions).toBe(['^-------!', '--^--!']);
      expectSubscriptions(cold('a').subscriptions).toBe('');
    },
    'hot sources': ({ hot, expectObservable, expectSubscriptions }) => {
      const [source, early] = [hot('-a-^-b-c-|'), hot('a-b')];
      expectObservable(source.pipe(map(String))).toBe('--b-c-|');
      expectObservable(source.asObservable(), '---^').toBe('----c-|');
      expectObservable(early, '^-!').toBe('a');
      expectObservable(early).toBe('a-bx');
      timer(3).subscribe(() => early.next('x'));
      expectSubscriptions(source.subscriptions).toBe(['^-----!', '---^--!']);
      expectSubscriptions(early.subscriptions).toBe(['^-!', '^']);
    },
    'time progression': ({ cold, time, expectObservable }) => {
      expectObservable(cold('a 1s b 2m |').pipe(debounceTime(time('  ---|')))).toBe('---a 1s b 119997ms |');
      expectObservable(
        cold('--a').pipe(
          timestamp(),
          map((stamped) => stamped.timestamp),
        ),
      ).toBe('--a', { a: 2 });
    },
    'zero delays': ({ cold, expectObservable }) => {
      expectObservable(
        cold('-a-b|').pipe(
          delay(0),
          mergeMap((value) => timer(0).pipe(map(() => value))),
          observeOn(asapScheduler),
        ),
      ).toBe('-a-b|');
      expectObservable(interval(0).pipe(take(2))).toBe('(ab|)', { a: 0, b: 1 });
    },
    'inner Observables and toEqual': ({ cold, expectObservable }) => {
      expectObservable(cold('-a-b--c|').pipe(windowCount(2))).toBe('x--y---|', {
        x: cold('-a-(b|)'),
        y: cold('---c|'),
      });
      expectObservable(cold('a|').pipe(delay(1))).toEqual(cold('-(a|)'));
    },
    animate: ({ animate, expectObservable }) => {
      animate('--x---x---x');
      expectObservable(animationFrames().pipe(map(({ elapsed }) => elapsed)), '^-------!').toBe('--a---b', {
        a: 2,
        b: 6,
      });
    },
  })) {
    it(`agrees with TestScheduler on ${title}`, async () => {
      // In RxJS 7.4, its own animate needs a browser.
      if (title !== 'animate' || globalThis.requestAnimationFrame) rxMarbles(test);
      await expectAsync(marbles(test)).toBeResolved();
    });
  }

  it('keeps the frames through promises, async functions and setTimeout', () =>
    marbles(({ cold, expectObservable, expectPromise }) => {
      const slow = async (value) => sleep(0, await sleep(2, await Promise.resolve(value)));
      expectObservable(cold('a---b|').pipe(mergeMap(slow))).toBe('--a---(b|)');
      expectPromise(toQPromise(cold('-a')).then(slow).delay(1)).toBe('----a');
      expectPromise(sleep(2, NEVER)).toBe('--(a|)', { a: NEVER });
      expectPromise(sleep(2, boom).then(fails)).toBe('--#');
      expectPromise(QPromise.reject(0)).toBe('#', undefined, 0);
      expectPromise(new Promise(() => {})).toBe('-');
    }));

  it('stops the timers of a cold source that is left, and leaves microtasks real', () =>
    marbles(async ({ cold, flush }) => {
      cold('-----a').subscribe().unsubscribe();
      await new Promise((resolve) => queueMicrotask(resolve));
      await flush();
      expect([Date.now(), 'clock' in queueMicrotask]).toEqual([0, false]);
    }));

  it("reads '#' as the error 'error', and times in subscription marbles", () =>
    expectAsync(
      marbles(({ cold, expectObservable, expectSubscriptions }) => {
        const source = cold('-#');
        expectObservable(source, '1s ^').toBe('1s -#', undefined, 'error');
        expectSubscriptions(source.subscriptions).toBe(' 1s ^!');
      }),
    ).toBeResolved());

  it('can clear a real timer that was set before the run', async () => {
    const fire = jasmine.createSpy();
    const id = setTimeout(fire, 0);
    await marbles(() => clearTimeout(id));
    await sleep(5);
    expect(fire).not.toHaveBeenCalled();
  });

  it('paints no animation frame that was canceled', () =>
    marbles(async ({ animate, flush }) => {
      const painted = [];
      animate('-x');
      cancelAnimationFrame(requestAnimationFrame(() => painted.push('canceled')));
      requestAnimationFrame((time) => painted.push(time));
      await flush();
      expect(painted).toEqual([1]);
    }));

  it('runs time for a test that awaits, and for flush', () =>
    marbles(async ({ cold, flush }) => {
      expect([await toQPromise(cold('--a')), Date.now()]).toEqual(['a', 2]);
      setTimeout(() => {}, 5);
      await flush();
      expect(Date.now()).toBe(7);
    }));

  for (const [title, test, ...lines] of [
    [
      'a frame',
      ({ cold, expectObservable }) => expectObservable(cold('a-b-|')).toBe('a--b|'),
      'expected: a--b|',
      '  actual: a-b-|',
      'First difference: expected "b" at frame 3, got "b" at frame 2',
    ],
    [
      'a value',
      ({ expectObservable }) => expectObservable(of(1, NaN)).toBe('(ab|)', { a: 1, b: { n: 2 } }),
      'expected: (ab|)',
      '  actual: (a?|)',
      'First difference: expected {"n":2} at frame 0, got NaN at frame 0',
    ],
    [
      'a group',
      ({ cold, expectObservable }) => expectObservable(cold('(ab)c')).toBe('a---c'),
      'expected: a   ---c',
      '  actual: (ab)---c',
      'First difference: expected "c" at frame 4, got "b" at frame 0',
    ],
    [
      'an end',
      ({ cold, expectObservable }) => expectObservable(cold('1s #', {}, boom)).toBe('1s |'),
      'expected:  1000ms |',
      '  actual:  1000ms #',
      'First difference: expected completion at frame 1000, got error Error: boom at frame 1000',
    ],
    [
      'an extra value',
      ({ cold, expectObservable }) => expectObservable(cold('-a', { a: 1n })).toEqual(NEVER),
      'expected: -',
      '  actual: -?',
      'First difference: expected nothing, got 1n at frame 1',
    ],
    [
      'a promise',
      ({ expectPromise }) => expectPromise(sleep(2)).toBe('--#'),
      'expected: --#',
      '  actual: --?',
      'First difference: expected error "of any kind" at frame 2, got undefined at frame 2',
    ],
    [
      'a reason',
      ({ expectPromise }) => expectPromise(QPromise.reject('no')).toBe('#', null, 'yes'),
      'expected: #',
      '  actual: #',
      'First difference: expected error "yes" at frame 0, got error "no" at frame 0',
    ],
    [
      'subscriptions',
      ({ cold, expectObservable, expectSubscriptions }) => {
        const source = cold('-');
        expectObservable(source);
        expectSubscriptions(source.subscriptions).toBe(['^-!', '-^']);
      },
      'expected: ^-!',
      '  actual: ^',
      'expected: -^',
      '  actual: -',
    ],
  ]) {
    it(`draws a mismatch in ${title}`, async () =>
      expect(await messageOf(test)).toBe(['The marbles differ', ...lines].join('\n')));
  }

  it('compares values by structure', async () => {
    const ring = (n) => ((node) => Object.assign(node, { node }))({ n });
    const makers = [
      (n) => ({ list: [n] }),
      (n) => (n ? { a: undefined } : { b: undefined }),
      (n) => (n ? { a: 1 } : { a: 1, b: 1 }),
      (n) => (n ? new Error('x') : new TypeError('x')),
      (n) => (n ? new (class Point {})() : {}),
      (n) => (n ? {} : null),
      (n) => Array(n),
      (n) => new Error(n),
      (n) => new Date(n),
      (n) => new RegExp(n),
      (n) => new Map([[1, n]]),
      (n) => new Set([n]),
      (n) => new URL(`app:${n}`),
      (n) => new URLSearchParams({ n }),
      (n) => Uint8Array.of(n).buffer,
      ring,
    ];
    const passes = async (a, b) =>
      (await messageOf(({ expectPromise }) => expectPromise(Promise.resolve([a])).toBe('a', { a: [b] }))) ===
      'passed';
    for (const make of makers) {
      expect([await passes(make(1), make(1)), await passes(make(1), make(0)), await passes(make(0), make(1))])
        .withContext(String(make))
        .toEqual([true, false, false]);
    }
    expect(await passes(new Blob(['a']), new Blob(['b']))).toBeFalse();
    expect([
      await passes({ n: 1 }, jasmine.objectContaining({ n: 1 })),
      await passes({ n: 2 }, jasmine.objectContaining({ n: 1 })),
    ]).toEqual([true, false]);
  });

  for (const [kind, source] of Object.entries({
    timed: () => interval(1),
    synchronous: () => of(1).pipe(repeat()),
    silent: () => interval(0).pipe(debounceTime(1)),
  })) {
    it(`gives a clear error for an endless ${kind} source`, async () => {
      expect(
        await messageOf(({ expectObservable }) => expectObservable(source()).toBe('-'), { limit: 200 }),
      ).toMatch(/^A source seems endless: more than 200 timers or notifications by frame \d+\. End it/);
    });
  }

  it('has a limit by default, and unsubscribes what it subscribed', async () => {
    let source;
    expect(
      await messageOf(
        ({ hot, expectObservable }) => (expectObservable((source = hot('-'))), setInterval(() => {}, 1)),
      ),
    ).toMatch(/more than 10000/);
    expect(source.observed).toBeFalse();
  });

  it('rejects with what the test, a timer or a subscriber throws', async () => {
    const tests = [
      () => fails(),
      async () => fails(await sleep(1)),
      () => void setTimeout(fails, 1),
      ({ cold }) => cold('-#', {}, boom).subscribe(),
    ];
    for (const test of tests) await expectAsync(marbles(test)).toBeRejectedWith(boom);
  });

  it('rejects, and does not hang, when the test awaits what never comes', async () =>
    expect(await messageOf(() => endedAfterwards(toQPromise(NEVER)))).toBe(
      'The test still awaits something at frame 0, and no timer is left',
    ));

  it('refuses to overlap another run', async () => {
    const first = marbles(() => {});
    expect(await messageOf(() => {})).toMatch(/is an earlier marbles\(\) not awaited/);
    await first;
  });

  it('refuses bad arguments', async () => {
    expectRefusals([
      [() => marbles(), TypeError, 'test must be a function, got undefined'],
      [() => marbles(fails, 5), TypeError, 'options must be a plain object, got 5'],
      [() => marbles(fails, { limit: 0 }), RangeError, 'limit must be 1 or more, got 0'],
    ]);
    const values = 'values must be an object that says what the letters stand for, got';
    await marbles(({ cold, hot, time, animate, expectObservable, expectPromise, expectSubscriptions }) =>
      expectRefusals([
        [() => cold(1), TypeError, 'marbles must be a string, got 1'],
        [() => cold('^a'), TypeError, 'marbles must be without "^" for a cold Observable, got "^a"'],
        [() => cold('a', null), TypeError, `${values} null`],
        [() => hot('a', 'x'), TypeError, `${values} "x"`],
        [() => expectObservable(NEVER).toBe('a', 5), TypeError, `${values} 5`],
        [() => expectPromise(sleep(1)).toBe('a', null), TypeError, `${values} null`],
        [() => expectObservable(NEVER, 5), TypeError, 'subscription must be a string, got 5'],
        [() => expectSubscriptions([]).toBe([null]), TypeError, 'marbles must be a string, got null'],
        [
          () => expectSubscriptions([null]),
          TypeError,
          'logs must be the subscriptions of a cold or hot Observable, got [Array]',
        ],
        [() => time('-a'), TypeError, 'marbles must be a diagram with a "|", got "-a"'],
        [() => animate('x|'), TypeError, 'marbles must be without "|" or "#" for animate, got "x|"'],
        [() => expectObservable(1), TypeError, 'observable must be an Observable, got 1'],
        [() => expectObservable(NEVER).toEqual(1), TypeError, 'other must be an Observable, got 1'],
        [() => expectPromise(1), TypeError, 'promise must be a promise, got 1'],
        [
          () => expectSubscriptions(),
          TypeError,
          'logs must be the subscriptions of a cold or hot Observable, got undefined',
        ],
      ]),
    );
  });
});
