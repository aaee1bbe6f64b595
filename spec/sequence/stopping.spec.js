import { NEVER, Subject } from 'rxjs';
import { mapOrdered, QObject, QPromise } from 'rxjs-qt';
import { boom, deferred, range, record, sleep, turn, unhandledOf } from '../support/helpers.js';

describe('a sequence that stops', () => {
  it('aborts just the calls in flight, also where several have shared a lane', async () => {
    const calls = [];
    const mapper = (_, __, { signal }) => {
      calls.push({ signal, ...deferred(Promise) });
      return calls.at(-1).promise;
    };
    const all = QPromise.map(range(200), mapper);
    const isDone = (index) => index < 64 || index % 3 === 0;
    calls.forEach(({ resolve }, index) => isDone(index) && resolve());
    await turn();
    all.cancel();
    expect(calls.map(({ signal }) => signal.aborted)).toEqual(range(200).map((index) => !isDone(index)));
  });

  it('by its own mapper pulls and calls no more', () => {
    const [context, pulled, called] = [new QObject(), [], []];
    function* items() {
      for (const item of range(3)) yield (pulled.push(item), item);
    }
    QPromise.map(items(), (item) => (called.push(item), context.destroy()), { context });
    expect([pulled, called]).toEqual([[0], [0]]);
  });

  it('by its own generator still closes that', async () => {
    const [context, cleanUp] = [new QObject(), jasmine.createSpy('cleanUp')];
    function* items() {
      try {
        yield context.destroy();
      } finally {
        cleanUp();
      }
    }
    QPromise.map(items(), String, { context });
    await turn();
    expect(cleanUp).toHaveBeenCalledTimes(1);
  });

  it("by a hook on a call's lifetime starts no call that was waiting", async () => {
    const [source, called] = [new Subject(), []];
    const mapper = async (item, _, { lifetime }) => {
      called.push(item);
      lifetime.onDestroy(() => seen.subscription.unsubscribe());
    };
    const seen = record(source.pipe(mapOrdered(mapper, { concurrency: 1 })));
    [1, 2].forEach((item) => source.next(item));
    await turn();
    expect([called, seen, source.observed]).toEqual([[1], [], false]);
  });

  it('at its first item leaves no later one unhandled, or waited on', async () => {
    const later = deferred();
    const link = later.promise.then(String);
    const failAtOnce = () => {
      throw boom;
    };
    const action = () => QPromise.map([1, later.promise, sleep(1).then(failAtOnce)], failAtOnce).wait();
    expect(await unhandledOf(action)).toEqual([]);
    link.cancelChain();
    expect(later.promise.isCanceled()).toBe(true);
  });

  it('because an async iterator answers with no step fails with a TypeError', () => {
    const values = { [Symbol.asyncIterator]: () => ({ next: async () => undefined }) };
    return expectAsync(QPromise.map(values, () => NEVER)).toBeRejectedWithError(TypeError);
  });
});
