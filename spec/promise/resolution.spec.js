import { QFuture, QPromise, runTask } from 'rxjs-qt';
import { boom, deferred, fails, turn, unhandledOf } from '../support/helpers.js';

describe('a promise', () => {
  it('is rejected by a thenable whose then throws', () =>
    expectAsync(QPromise.resolve({ then: () => fails() })).toBeRejectedWith(boom));

  it('takes only the first answer of a thenable, and reports no second one', async () => {
    const twice = { then: (_, reject) => (reject(boom), reject(new Error('second'))) };
    const promise = new QPromise((resolve) => resolve(twice));
    expect(await unhandledOf(() => promise.wait())).toEqual([]);
    await expectAsync(promise).toBeRejectedWith(boom);
  });

  it("that has timed out does not report its native promise's later failure", async () => {
    const input = deferred(Promise);
    const action = async () => {
      await new QPromise((resolve) => resolve(input.promise), { timeout: 1 }).wait();
      input.reject(boom);
    };
    expect(await unhandledOf(action)).toEqual([]);
  });

  it('whose executor has read only its lifetime is silent about what that throws after a cancel', async () => {
    const executor = async (_, __, { lifetime }) => {
      await new Promise((resolve) => lifetime.onDestroy(resolve));
      throw boom;
    };
    expect(await unhandledOf(() => new QPromise(executor).cancel())).toEqual([]);
  });

  it("of a future's result takes on a result that is a QPromise", async () => {
    const inner = deferred();
    const result = QFuture.makeReadyRangeFuture([0, inner.promise]).resultAt(1);
    await turn();
    inner.resolve(7);
    expect(await result).toBe(7);
  });

  it('counts a race that is over no longer as waiting', async () => {
    const { promise } = deferred();
    await QPromise.race([promise, 1]);
    promise.then(String).cancelChain();
    expect(promise.isCanceled()).toBe(true);
  });
});

describe("a task's members", () => {
  it('survive a copy by their descriptors', () =>
    runTask((task) => {
      const copy = Object.defineProperties({}, Object.getOwnPropertyDescriptors(task));
      expect(copy.signal).toBe(task.signal);
    }));
});
