import { NEVER, of, Subject } from 'rxjs';
import { QFuture, QPromise, QPromiseContextException, QPromiseTimeoutException } from 'rxjs-qt';
import {
  boom,
  deferred,
  expectRefusals,
  fails,
  itForEachLifetime,
  sleep,
  turn,
  unhandledOf,
} from '../support/helpers.js';

const same = (value) => value;

/** An endless iterator that tells how it was used. */
function counter(key, wrap) {
  const state = { pulled: 0, closed: 0 };
  const iterator = {
    next: () => wrap(state.step?.() ?? { value: state.pulled++ }),
    return: () => wrap({ done: true, value: state.closed++ }),
  };
  return Object.assign(state, { [key]: () => iterator });
}

describe('the values of a sequence helper', () => {
  it('may be any iterable, async iterable or Observable, and their promises are awaited', async () => {
    const items = () => [sleep(2, 1), 2, QPromise.resolve(3)];
    const generate = async function* () {
      yield* items();
    };
    for (const values of [
      items(),
      new Set(items()),
      items().values(),
      generate(),
      of(...items()),
      '123',
      Uint8Array.of(1, 2, 3),
      QFuture.makeReadyRangeFuture([1, 2, 3]),
    ]) {
      const started = [];
      expect(await QPromise.map(values, (n) => started.push(Number(n)) * 10)).toEqual([10, 20, 30]);
      expect(started).toEqual([1, 2, 3]);
    }
    expect(await QPromise.reduce(items(), (a, b) => a + b)).toBe(6);
  });

  for (const [kind, make] of Object.entries({
    iterator: () => counter(Symbol.iterator, same),
    'async iterator': () => counter(Symbol.asyncIterator, (step) => Promise.resolve(step)),
  })) {
    for (const limit of ['concurrency', 'window']) {
      it(`are pulled from an ${kind} as the ${limit} allows, and it is closed on failure`, async () => {
        const values = make();
        const calls = [];
        const output = QPromise.map(values, () => calls[calls.push(deferred()) - 1].promise, { [limit]: 2 });
        await turn();
        expect(values.pulled).toBe(2);
        calls[0].resolve();
        await turn();
        expect([values.pulled, values.closed]).toEqual([3, 0]);
        calls[2].reject(boom);
        await expectAsync(output).toBeRejectedWith(boom);
        expect([values.pulled, values.closed]).toEqual([3, 1]);
      });
    }

    it(`do not close an ${kind} that has ended or failed`, async () => {
      const [ending, failing] = [make(), make()];
      ending.step = () => ({ done: true });
      failing.step = fails;
      expect(await QPromise.all(ending)).toEqual([]);
      await expectAsync(QPromise.all(failing)).toBeRejectedWith(boom);
      expect([ending.closed, failing.closed]).toEqual([0, 0]);
    });
  }

  it('start their calls at once if they are there', () => {
    const started = [];
    QPromise.map([1, 2], (n) => (started.push(n), NEVER)).cancel();
    expect(started).toEqual([1, 2]);
  });

  it('fail with an async iterator that rejects', async () => {
    await expectAsync(
      QPromise.all(counter(Symbol.asyncIterator, () => Promise.reject(boom))),
    ).toBeRejectedWith(boom);
  });

  it('may come from an iterator that cannot be closed', async () => {
    const values = { [Symbol.iterator]: () => ({ next: () => ({ value: 1 }) }) };
    await expectAsync(QPromise.map(values, () => fails())).toBeRejectedWith(boom);
  });

  for (const Kind of [Array, Set]) {
    it(`fail at once when a promise far back in a ${Kind.name} rejects`, async () => {
      const held = deferred();
      const items = [held.promise, 1, 2, Promise.reject(boom), Promise.reject(new Error('second'))];
      const unhandled = await unhandledOf(() =>
        expectAsync(
          QPromise.map(Kind === Set ? new Set(items) : items, same, { concurrency: 1 }),
        ).toBeRejectedWith(boom),
      );
      expect([unhandled, held.promise.isPending()]).toEqual([[], true]);
    });
  }

  it('are given back by each: an array itself, and the items of anything else', async () => {
    const array = [1, 2];
    expect(await QPromise.each(array, same)).toBe(array);
    expect(await QPromise.resolve(array).each(same)).toBe(array);
    expect(await QPromise.each(new Set(array), same)).toEqual(array);
  });

  it('each get one result from QPromise.map: the first of an Observable', async () => {
    expect(await QPromise.map([1, 2], (n) => of(n, 0))).toEqual([1, 2]);
    await expectAsync(QPromise.map([1, 2], (n) => (n > 1 ? of() : n))).toBeRejectedWithError(/index 1/);
  });

  it('are checked', async () => {
    expectRefusals([
      [() => QPromise.map(5, same), TypeError, 'values must be an iterable or an Observable, got 5'],
      [() => QFuture.mapped(null, same), TypeError, 'values must be an iterable or an Observable, got null'],
      [() => QPromise.resolve([]).map(same, { timeout: -1 }), RangeError, /^timeout/],
    ]);
    await expectAsync(QPromise.resolve(5).map(same)).toBeRejectedWithError(TypeError, /^values/);
  });

  itForEachLifetime('are let go when the context ends', async ({ context, end, hooks }) => {
    const values = new Subject();
    const outputs = ['map', 'filter', 'each'].flatMap((name) => [
      QPromise[name](values, () => NEVER, { context }),
      QPromise.resolve(values)[name](() => NEVER, { context }),
    ]);
    await turn();
    expect(values.observers.length).toBe(6);
    end();
    for (const output of outputs) await expectAsync(output).toBeRejectedWithError(QPromiseContextException);
    expect([values.observed, hooks()]).toEqual([false, 0]);
  });

  it('are not touched by a method that has timed out before they came', async () => {
    const input = deferred();
    const mapper = jasmine.createSpy();
    await expectAsync(input.promise.map(mapper, { timeout: 1 })).toBeRejectedWithError(
      QPromiseTimeoutException,
    );
    input.resolve([1]);
    await turn();
    expect(mapper).not.toHaveBeenCalled();
  });

  it('may come after the initial value of reduce has rejected', async () => {
    const reduce = () => QPromise.resolve([1]).delay(3).reduce(same, Promise.reject(boom));
    expect(await unhandledOf(() => expectAsync(reduce()).toBeRejectedWith(boom))).toEqual([]);
  });
});
