import fc from 'fast-check';
import { NEVER, of, range as count, Subject } from 'rxjs';
import {
  QObject,
  QPromiseContextException,
  QPromiseTimeoutException,
  QSignal,
  toAsyncIterable,
} from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import {
  boom,
  collect,
  endless,
  expectRefusals,
  faultyTeardown,
  hooksOn,
  itForEachLifetime,
  range,
  reportsOf,
  sleep,
} from '../support/helpers.js';

describe('toAsyncIterable', () => {
  it('subscribes when each loop starts, and disconnects when it is left', async () => {
    const source = new QSignal();
    const values = source.pipe(toAsyncIterable());
    expect(source.receivers()).toBe(0);
    const loops = [1, 2].map((length) => collect(values, { length }));
    [...'abc'].forEach((value) => source.emit(value));
    expect([await Promise.all(loops), source.receivers()]).toEqual([[['a'], ['a', 'b']], 0]);
  });

  it('holds 10,000 unread values by default, and stops an endless source there', async () => {
    const source = endless();
    const seen = await collect(toAsyncIterable(source, { label: 'ticks' }));
    expect([seen.pop(), seen.length, source.released]).toEqual([
      { error: new RangeError('ticks: More than 10000 values are unread: the buffer is full') },
      10_001,
      true,
    ]);
    expect(await collect(toAsyncIterable(count(20_000), { buffer: Infinity }))).toEqual(range(20_000));
  });

  itForEachLifetime(
    'drops the unread values at the end of its context, and never subscribes after',
    async ({ context, end, hooks }) => {
      const source = endless();
      const ended = { error: jasmine.any(QPromiseContextException) };
      expect(await collect(toAsyncIterable(of(1, 2, 3), { context }), { body: end })).toEqual([1, ended]);
      expect([await collect(toAsyncIterable(source, { context })), source.sent, hooks()]).toEqual([
        [ended],
        0,
        0,
      ]);
    },
  );

  it('throws the reason of its signal into a pending wait', async () => {
    const controller = new AbortController();
    const loop = collect(toAsyncIterable(NEVER, { signal: controller.signal }));
    controller.abort(boom);
    expect(await loop).toEqual([{ error: boom }]);
  });

  it('bounds each wait by its timeout, and not the time that the body takes', () =>
    marbles(async ({ cold, expectPromise, expectSubscriptions, flush }) => {
      const source = cold('--a--b------------c');
      const loop = collect(toAsyncIterable(source, { timeout: 3 }), { body: () => sleep(5) });
      expectPromise(loop).toBe('15ms x', { x: ['a', 'b', { error: jasmine.any(QPromiseTimeoutException) }] });
      expectSubscriptions(source.subscriptions).toBe('^ 14ms !');
      await flush();
      expect(Date.now()).withContext('the last timer').toBe(15);
    }));

  it('is done when it is left while it waits, before it starts, or after its end', async () => {
    const [source, context] = [new Subject(), new QObject()];
    const [waiting, unstarted, ended] = range(3).map(() =>
      toAsyncIterable(source, { context })[Symbol.asyncIterator](),
    );
    const steps = [waiting.next(), waiting.return(), unstarted.return(), unstarted.next()];
    ended.next();
    source.next();
    context.destroy();
    steps.push(ended.return(), ended.next());
    expect([(await Promise.all(steps)).every(({ done }) => done), source.observed]).toEqual([true, false]);
  });

  it('reports a teardown that throws', async () => {
    const source = faultyTeardown();
    const loop = collect(toAsyncIterable(source), { length: 1 });
    expect([(await reportsOf(() => source.push(1))).length, await loop]).toEqual([1, [1]]);
  });

  it('agrees with a plain buffer, for a consumer of any pace that leaves at any step', () => {
    const steps = fc.array(
      fc.oneof(
        { weight: 12, arbitrary: fc.constantFrom('emit', 'emit', 'read') },
        fc.constantFrom('complete', 'error', 'leave', 'end'),
      ),
      { maxLength: 30, size: 'max' },
    );
    const overflows = fc.constantFrom('error', 'dropOldest', 'dropNewest');
    const property = fc.asyncProperty(
      steps,
      fc.integer({ min: 1, max: 4 }),
      overflows,
      async (program, buffer, overflow) => {
        const [source, context] = [new Subject(), new QObject()];
        const iterator = toAsyncIterable(source, { context, buffer, overflow })[Symbol.asyncIterator]();
        const [actual, expected] = [[], []];
        // `last` is what follows the unread values. After it, every read is done.
        const model = { unread: [], reads: 0, last: undefined, isOver: false };
        const endWith = (last) => Object.assign(model, model.isOver || { unread: [], last });
        const actions = {
          emit(value) {
            source.next(value);
            if (model.last) return;
            if (model.unread.length < buffer) model.unread.push(value);
            else if (overflow === 'error') model.last = 'RangeError';
            else if (overflow === 'dropOldest') model.unread = [...model.unread.slice(1), value];
          },
          read() {
            actual.push(
              iterator.next().then(
                ({ done, value }) => (done ? 'done' : value),
                ({ name }) => name,
              ),
            );
            model.reads++;
          },
          complete: () => (source.complete(), (model.last ??= 'done')),
          error: () => (source.error(boom), (model.last ??= 'Error')),
          leave: () => (iterator.return(), endWith('done'), (model.isOver = true)),
          end: () => (context.destroy(), endWith('QPromiseContextException')),
        };
        for (const [index, name] of ['read', ...program, 'leave'].entries()) {
          actions[name](index);
          for (; model.reads && (model.unread.length || model.last); model.reads--) {
            if (model.unread.length) expected.push(model.unread.shift());
            else (expected.push(model.last), Object.assign(model, { last: 'done', isOver: true }));
          }
          if (source.observers.length !== Number(!model.last))
            throw new Error(`The source is wrong after step ${index}`);
        }
        expect([await Promise.all(actual), hooksOn(context)]).toEqual([expected, 0]);
      },
    );
    return fc.assert(property, { seed: 20_261_204, numRuns: 300 });
  });

  it('refuses bad arguments', () =>
    expectRefusals([
      [() => toAsyncIterable(NEVER, { buffer: 0 }), RangeError, 'buffer must be an integer from 1, got 0'],
      [
        () => toAsyncIterable({ overflow: 'drop' }),
        TypeError,
        'overflow must be "error", "dropOldest" or "dropNewest", got "drop"',
      ],
      [() => toAsyncIterable({ timeout: -1 }), RangeError, /^timeout/],
      [() => toAsyncIterable(1, {}), TypeError, 'source must be an Observable or a QSignal, got 1'],
    ]));
});
