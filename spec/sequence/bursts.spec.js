import { from, Subject } from 'rxjs';
import { filterOrdered, mapOrdered } from 'rxjs-qt';
import { boom, deferred, range, record, turn, unhandledOf } from '../support/helpers.js';

describe('a burst of thousands of calls', () => {
  const COUNT = 5000;

  /** Each call waits for its own promise, which the spec settles. */
  function burst() {
    const [source, calls] = [new Subject(), []];
    const mapper = (_, index, context) => (calls[index] = { ...deferred(Promise), context }).promise;
    const seen = record(source.pipe(mapOrdered(mapper)));
    const send = () => range(COUNT).forEach(() => source.next());
    send();
    return { source, calls, seen, send };
  }

  it('starts at once, and comes out in order although it ends in reverse, time after time', async () => {
    const { source, calls, seen, send } = burst();
    expect(calls.length).toBe(COUNT);
    await turn();
    send();
    source.complete();
    for (const index of range(2 * COUNT).reverse()) calls[index].resolve(index);
    await turn();
    expect([seen, source.observed]).toEqual([[...range(2 * COUNT), 'complete'], false]);
  });

  it('holds up none of its first 1,024 calls, also late in a stream', async () => {
    const source = new Subject();
    const seen = record(source.pipe(mapOrdered(async (n) => n)));
    for (const before of [0, COUNT]) {
      range(COUNT).forEach((n) => source.next(n));
      await Promise.resolve();
      expect(seen.length).toBeGreaterThanOrEqual(before + 1024);
      await turn();
    }
    source.complete();
    expect([seen.length, seen.at(-1), source.observed]).toEqual([2 * COUNT + 1, 'complete', false]);
  });

  it('pairs each answer with its item', async () => {
    const isKept = (n) => n % 7 === 3;
    const seen = record(from(range(COUNT)).pipe(filterOrdered(async (n) => isKept(n))));
    await turn();
    expect(seen).toEqual([...range(COUNT).filter(isKept), 'complete']);
  });

  for (const failing of [1023, 1024, 2047, 2048, COUNT - 1]) {
    it(`fails with call ${failing} while all others are pending, and aborts those`, async () => {
      const { source, calls, seen } = burst();
      const reports = await unhandledOf(() => calls[failing].reject(boom));
      const aborted = [0, failing, COUNT - 2].map((index) => calls[index].context.signal.aborted);
      expect([seen, reports, aborted, source.observed]).toEqual([
        [{ error: boom }],
        [],
        [true, false, true],
        false,
      ]);
    });
  }

  it('reports no rejection when it is left in the turn in which it began', async () => {
    const { source, calls, seen } = burst();
    seen.subscription.unsubscribe();
    const reports = await unhandledOf(() => calls.forEach(({ reject }) => reject(boom)));
    expect([seen, reports, source.observed]).toEqual([[], [], false]);
  });
});
