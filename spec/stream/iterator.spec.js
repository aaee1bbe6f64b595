import { NEVER, range, Subject } from 'rxjs';
import { mapIterable, QObject, toAsyncIterable } from 'rxjs-qt';
import { boom, collect, jasmineMarbles, sleep } from '../support/helpers.js';

const iteratorOf = (iterable) => iterable[Symbol.asyncIterator]();
const DONE = { value: undefined, done: true };

describe('the iterator of a loop', () => {
  it('can itself be looped over, from where it stands', async () => {
    const iterator = iteratorOf(mapIterable([1, 2, 3], (n) => n));
    await iterator.next();
    expect(await collect(iterator)).toEqual([2, 3]);
  });

  it('answers a next that a mapper calls after the one that is under way', async () => {
    const steps = [];
    const mapper = (n) => {
      if (n === 1) steps[1] = iterator.next();
      return n;
    };
    const iterator = iteratorOf(mapIterable([0, 1, 2], mapper, { window: 1 }));
    steps[0] = iterator.next();
    expect((await Promise.all(steps)).map(({ value }) => value)).toEqual([0, 1]);
    await iterator.return();
  });

  it('closes its input once, however often it is left, and not before it has begun', async () => {
    const input = { next: () => ({ value: 1 }), return: jasmine.createSpy('return') };
    const iterable = mapIterable({ [Symbol.iterator]: () => input }, (n) => n);
    const [unused, used] = [iteratorOf(iterable), iteratorOf(iterable)];
    await used.next();
    expect(await Promise.all([unused.return(), unused.next(), used.return(), used.return()])).toEqual(
      Array(4).fill(DONE),
    );
    expect(input.return).toHaveBeenCalledTimes(1);
  });

  it('throws only the first of two reasons that are there before it starts', async () => {
    const context = new QObject();
    context.destroy();
    expect(await collect(toAsyncIterable(NEVER, { context, signal: AbortSignal.abort(boom) }))).toEqual([
      { error: boom },
    ]);
  });

  it('starts no timeout for a value that is there at once', () =>
    jasmineMarbles(async () => {
      const body = () => sleep(20);
      expect(
        await collect(
          mapIterable([1, 2], (n) => n, { timeout: 5 }),
          { body },
        ),
      ).toEqual([1, 2]);
    }));

  it('says whose buffer is full', async () =>
    expect(await collect(toAsyncIterable(range(0, 5), { buffer: 1, label: 'ticks' }))).toContain({
      error: new RangeError('ticks: More than 1 values are unread: the buffer is full'),
    }));

  it('gives nothing that was buffered once it is left', async () => {
    const source = new Subject();
    const iterator = iteratorOf(toAsyncIterable(source));
    const first = iterator.next();
    [1, 2].forEach((n) => source.next(n));
    await iterator.return();
    expect([await first, await iterator.next(), source.observed]).toEqual([
      { value: 1, done: false },
      DONE,
      false,
    ]);
  });
});
