import fc from 'fast-check';
import { NEVER, of, Subject } from 'rxjs';
import { QFuture, QObject, QPromiseCanceledException, toQFuture } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import { boom, hooksOn, itForEachLifetime, range, record, sleep, turn } from '../support/helpers.js';

const states = { r: 'running', s: 'suspending', z: 'suspended', f: 'finished', c: 'canceled' };

describe('QFuture.mapped', () => {
  it('lets the calls in flight finish when suspended, and starts none until it is resumed', () =>
    expectAsync(
      marbles(({ expectObservable }) => {
        const future = QFuture.mapped('abc', (letter) => sleep(letter === 'a' ? 4 : 2, letter), {
          concurrency: 2,
        });
        setTimeout(() => future.suspend(), 1);
        setTimeout(() => future.resume(), 9);
        expectObservable(future.watchState()).toBe('rs--z----r-(f|)', states);
        expectObservable(future.watchResults()).toBe('----(ab)---(c|)');
      }),
    ).toBeResolved());

  it('counts finished calls, within the size of the input if that is known', async () => {
    for (const [values, maximum] of [
      [[1, 2], 2],
      [new Set([1, 2]), 2],
      [Uint8Array.of(1, 2), 2],
      [[1, 2].values(), 0],
      [of(1, 2), 0],
    ]) {
      const future = QFuture.filtered(values, async () => false);
      const progress = record(future.watchProgress());
      await future;
      expect(progress).toEqual([
        ...[0, 1, 2].map((value) => ({ minimum: 0, maximum, value, text: '' })),
        'complete',
      ]);
    }
  });

  it('is suspended at once when nothing is in flight, and lets go when canceled then', () => {
    const source = new Subject();
    const future = QFuture.mapped(source, (n) => n);
    future.suspend();
    source.next(1);
    expect([future.isSuspended(), future.resultCount()]).toEqual([true, 0]);
    future.cancel();
    expect([future.isFinished(), source.observed]).toEqual([true, false]);
  });

  it('is not suspended while finished results are still being delivered', () =>
    marbles(async ({ flush }) => {
      const future = QFuture.mapped([3, 0, 0], (ms) => sleep(ms, ms), { window: 3 });
      const whenSeen = [];
      future.watchResults().subscribe(() => (future.suspend(), whenSeen.push(future.isSuspended())));
      await flush();
      expect([whenSeen, future.isSuspended()]).toEqual([[false, false, false], true]);
      future.resume();
    }));

  itForEachLifetime('is canceled by its context', ({ context, end, hooks }) => {
    const source = new Subject();
    const make = () => [
      QFuture.mapped(source, () => NEVER, { context }),
      source.pipe(toQFuture({ context })),
    ];
    const futures = make();
    end();
    expect([
      [...futures, ...make()].every((future) => future.isCanceled() && future.isFinished()),
      source.observed,
      hooks(),
    ]).toEqual([true, false, 0]);
  });
});

describe('QFuture.mappedReduced', () => {
  it('keeps the mapper within the window of a slow reducer', async () => {
    let [mapped, reduced, ahead] = [0, 0, 0];
    const mapper = (n) => ((ahead = Math.max(ahead, ++mapped - reduced)), n);
    const reducer = async (all, n) => (await turn(), reduced++, [...all, n]);
    const future = QFuture.mappedReduced(range(9), mapper, reducer, [], { window: 3 });
    expect([await future.results(), ahead, future.progressValue()]).toEqual([[range(9)], 3, 9]);
  });

  it('is suspended only when the reducer rests too', () =>
    expectAsync(
      marbles(({ expectObservable, expectPromise }) => {
        const future = QFuture.mappedReduced(
          'ab',
          (letter) => letter,
          (text, letter) => sleep(3, text + letter),
          '',
        );
        setTimeout(() => future.suspend(), 1);
        setTimeout(() => future.resume(), 5);
        expectObservable(future.watchState()).toBe('rs-z-r--(f|)', states);
        expectPromise(future).toBe('--------x', { x: 'ab' });
      }),
    ).toBeResolved());
});

describe('toQFuture', () => {
  for (const [title, input, act, output, log, error] of [
    ['makes each value a result', '-a-b-|', {}, '-a-b-|', '^----!'],
    ['finishes with an empty source', '-|', {}, '-|', '^!'],
    ['fails with the source', '-a-#', {}, '-a-#', '^--!'],
    [
      'unsubscribes when canceled',
      '-a-b',
      { cancel: 2 },
      '-a#',
      '^-!',
      jasmine.any(QPromiseCanceledException),
    ],
    [
      'holds back values and then an error while suspended',
      '-a-b-#',
      { suspend: 2, resume: 7 },
      '-a-----(b#)',
      '^----!',
    ],
  ]) {
    it(title, async () => {
      const context = new QObject();
      await marbles(({ cold, expectObservable, expectSubscriptions }) => {
        const source = cold(input);
        const future = source.pipe(toQFuture({ context }));
        for (const [method, frame] of Object.entries(act)) setTimeout(() => future[method](), frame);
        expectObservable(future.watchResults()).toBe(output, undefined, error);
        expectSubscriptions(source.subscriptions).toBe(log);
      });
      expect(hooksOn(context)).toBe(0);
    });
  }

  it('takes a value that is a promise or an Observable as it is', async () => {
    const values = [NEVER, Promise.resolve(boom)];
    expect(
      await of(...values)
        .pipe(toQFuture())
        .results(),
    ).toEqual(values);
  });

  it('refuses bad arguments', () => {
    expect(() => toQFuture(NEVER)).toThrowError(TypeError, /^options must be a plain object/);
    expect(() => toQFuture()(1)).toThrowError(TypeError, /^source must be/);
  });
});

describe('under random suspend, resume and cancel,', () => {
  const makers = {
    mapped: (items, call, options) => QFuture.mapped(items, call, options),
    'a function': (items, call) =>
      new QFuture(async ({ addResult, setProgressValue, suspendIfRequested }) => {
        for (const item of items) {
          await suspendIfRequested();
          addResult(await call(item));
          setProgressValue(item + 1);
        }
      }),
  };
  const scenarios = fc.record({
    delays: fc.array(fc.nat(4), { maxLength: 8 }),
    concurrency: fc.constantFrom(1, 2, Infinity),
    window: fc.constantFrom(1, 3, Infinity),
    actions: fc.array(
      fc.tuple(
        fc.nat(15),
        fc.constantFrom('suspend', 'suspend', 'resume', 'toggleSuspended', 'toggleSuspended', 'cancel'),
      ),
      { maxLength: 6 },
    ),
    last: fc.constantFrom('resume', 'cancel'),
  });

  for (const [name, make] of Object.entries(makers)) {
    it(`${name} loses, doubles and reorders no result, never goes back, and ends every wait`, () =>
      fc.assert(
        fc.asyncProperty(scenarios, ({ delays, actions, last, ...options }) =>
          marbles(async ({ flush }) => {
            const items = range(delays.length);
            let future, readyAtCancel;
            const call = (item) => {
              expect(future?.isSuspended() || future?.isCanceled()).toBeFalsy();
              return sleep(delays[item], item);
            };
            future = make(items, call, options);
            const [results, progress, looped] = [[], record(future.watchProgress()), []];
            future.watchResults().subscribe({
              next: (value) => results.push(future.isSuspended() ? 'while suspended' : value),
              error() {},
            });
            const loop = async () => {
              for await (const value of future) looped.push(value);
            };
            const waits = [
              future,
              future.results(),
              future.result(),
              future.resultAt(items.length),
              future.waitForFinished(),
              loop(),
            ];
            const ended = Promise.allSettled(waits);
            for (const [frame, action] of [...actions, [16, last]]) {
              setTimeout(() => {
                if (action === 'cancel' && future.isPending()) readyAtCancel = future.resultCount();
                future[action]();
              }, frame);
            }
            await ended;
            await flush();

            const expected = items.slice(0, readyAtCancel);
            expect([results, looped, await future.results()]).toEqual([expected, expected, expected]);
            expect([future.isFinished(), future.isCanceled(), progress.pop()]).toEqual([
              true,
              readyAtCancel !== undefined,
              'complete',
            ]);
            const values = progress.map(({ value }) => value);
            expect(values).toEqual([...values].sort((a, b) => a - b));
            if (!future.isCanceled()) expect(values.at(-1)).toBe(items.length);
          }),
        ),
        { seed: 20_260_102, numRuns: 200 },
      ));
  }
});
