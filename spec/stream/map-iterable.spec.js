import fc from 'fast-check';
import { NEVER, of, Subject, Subscription, timer } from 'rxjs';
import { mapIterable, QObject, QPromiseTimeoutException } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import {
  boom,
  collect,
  expectRefusals,
  fails,
  hooksOn,
  range,
  sleep,
  turn,
  unhandledOf,
} from '../support/helpers.js';

describe('mapIterable', () => {
  it('starts with each loop, one call at a time and two items ahead by default', async () => {
    const started = [];
    const results = mapIterable(range(9), async (n) => (started.push(n), n));
    await turn();
    expect(started).toEqual([]);
    const iterator = results[Symbol.asyncIterator]();
    const first = iterator.next();
    expect(started).toEqual([0]);
    await turn();
    expect([(await first).value, started]).toEqual([0, [0, 1, 2]]);
    await iterator.return();
    expect(await collect(results)).toEqual(range(9));
  });

  it('aborts the signals of the results that a loop leaves unread, in turn or not, and of no other', async () => {
    const signals = [];
    const mapper = (n, _, { signal }) => (signals.push(signal), n === 3 ? NEVER : n);
    await collect(mapIterable(range(5), mapper, { concurrency: 5 }), { length: 1, body: turn });
    expect(signals.map(({ aborted }) => aborted)).toEqual([false, true, true, true, true]);
  });

  it('awaits items that are promises, and takes the first value of an Observable', async () =>
    expect(await collect(mapIterable([sleep(1, 1), 2], (n) => of(n, 0)))).toEqual([1, 2]));

  it('has closed its input when a loop that breaks is over, and gives that a failure of the clean-up', async () => {
    const closed = [];
    async function* items(cleanup) {
      try {
        yield* range(9);
      } finally {
        closed.push(await sleep(1).then(cleanup));
      }
    }
    expect([
      await collect(
        mapIterable(
          items(() => 'closed'),
          String,
        ),
        { length: 1, body: turn },
      ),
      closed,
    ]).toEqual([['0'], ['closed']]);
    expect(
      await collect(
        mapIterable(
          items(() => fails()),
          String,
        ),
        { length: 1, body: turn },
      ),
    ).toEqual(['0', { error: boom }]);
  });

  it('can be left while its input has not answered', async () => {
    async function* stalling() {
      yield 1;
      await new Promise(() => {});
    }
    expect(await collect(mapIterable(stalling(), String), { length: 1, body: turn })).toEqual(['1']);
  });

  it('bounds each wait by its timeout, and aborts the calls then', async () => {
    const [source, signals] = [new Subject(), []];
    const loop = collect(
      mapIterable(source, (_, __, { signal }) => (signals.push(signal), NEVER), { timeout: 1 }),
    );
    source.next();
    expect([await loop, signals[0].aborted, source.observed]).toEqual([
      [{ error: jasmine.any(QPromiseTimeoutException) }],
      true,
      false,
    ]);
  });

  it('gives up its input if its context had ended before', async () => {
    const results = mapIterable([sleep(1).then(() => fails())], fails, { context: Subscription.EMPTY });
    expect(await unhandledOf(() => collect(results))).toEqual([]);
  });

  it('keeps the order and its bounds, and leaves nothing running, for a consumer of any pace that leaves at any step', () => {
    const scenarios = fc.record({
      items: fc.array(fc.record({ ms: fc.nat(5), pace: fc.nat(6), fails: fc.nat(20).map((n) => n === 9) }), {
        maxLength: 12,
        size: 'max',
      }),
      concurrency: fc.constantFrom(1, 2, 4, Infinity),
      window: fc.constantFrom(undefined, 1, 3),
      length: fc.option(fc.integer({ min: 1, max: 12 }), { nil: Infinity }),
      endAt: fc.option(fc.nat(30), { freq: 2 }),
    });
    const property = fc.asyncProperty(scenarios, ({ items, concurrency, window, length, endAt }) =>
      marbles(
        async () => {
          const [context, live] = [new QObject(), new Set()];
          const input = { pulled: 0, isOpen: true };
          let asked = 1;
          function* indexes() {
            try {
              while (input.pulled < items.length) yield input.pulled++;
            } finally {
              input.isOpen = false;
            }
          }
          const mapper = async (index, _, { wait, lifetime }) => {
            live.add(index);
            lifetime.onDestroy(() => live.delete(index));
            expect(live.size).toBeLessThanOrEqual(concurrency);
            expect(input.pulled - asked).toBeLessThanOrEqual(window ?? 2 * concurrency);
            await wait(timer(items[index].ms));
            return items[index].fails ? fails(index) : index;
          };
          const body = async (index) => (
            expect(context.isDestroyed).toBeFalse(),
            await sleep(items[index].pace),
            asked++
          );
          const ending = endAt === null ? undefined : setTimeout(() => context.destroy(), endAt);
          const seen = await collect(mapIterable(indexes(), mapper, { concurrency, window, context }), {
            length,
            body,
          });
          clearTimeout(ending);

          const { error } = typeof seen.at(-1) === 'object' ? seen.pop() : {};
          expect(seen).toEqual(range(seen.length));
          if (error === undefined) expect(seen.length).toBe(Math.min(length, items.length));
          else expect(context.isDestroyed || items[error].fails).toBeTrue();
          expect([live.size, input.isOpen, hooksOn(context)]).toEqual([0, false, 0]);
        },
        { leaks: true },
      ),
    );
    return fc.assert(property, { seed: 20_261_205, numRuns: 150 });
  });

  it('refuses bad arguments', () =>
    expectRefusals([
      [() => mapIterable(1, String), TypeError, 'values must be an iterable or an Observable, got 1'],
      [() => mapIterable([], 1), TypeError, 'mapper must be a function, got 1'],
      [
        () => mapIterable([], String, { concurrency: 0 }),
        RangeError,
        'concurrency must be an integer from 1, got 0',
      ],
      [() => mapIterable([], String, { window: 0 }), RangeError, 'window must be an integer from 1, got 0'],
      [() => mapIterable([], String, { signal: 1 }), TypeError, /^signal/],
    ]));
});
