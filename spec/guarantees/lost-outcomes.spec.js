// No failure and no result is lost in silence.
import { QFuture, QPromise } from 'rxjs-qt';
import { boom, deferred, fails, record, sleep, turn, unhandledOf } from '../support/helpers.js';

const failsSoon = () => sleep(2).then(() => fails());
const failing = () => QPromise.resolve(failsSoon());

describe('the host hears once of a failure whose only receiver was canceled:', () => {
  for (const [title, make] of Object.entries({
    'a link with an async handler': () => QPromise.resolve().then(failsSoon),
    'a link whose handler gave a QPromise': () => QPromise.resolve().then(failing),
    'a link after a future': () => QFuture.makeReadyVoidFuture().then(failsSoon),
    delay: () => failing().delay(1),
    timeout: () => failing().timeout(50),
    tap: () => QPromise.resolve().tap(failsSoon),
    finally: () => failing().finally(() => {}),
    "finally's handler": () => QPromise.resolve().finally(failsSoon),
    resolve: failing,
    attempt: () => QPromise.attempt(failsSoon),
    'an executor that gave a promise': () => new QPromise((resolve) => resolve(failing())),
    'an async executor': () => new QPromise(failsSoon),
  })) {
    it(title, async () => {
      const unhandled = await unhandledOf(async () => {
        const promise = make();
        for (let count = 0; count < 5; count++) await null;
        promise.cancel();
        await sleep(5);
      });
      expect(unhandled).toEqual([boom]);
    });
  }

  it('but not of how work ends that has seen its abort', async () => {
    const abortable = (signal) => new Promise((_, reject) => (signal.onabort = () => reject(boom)));
    const unhandled = await unhandledOf(async () => {
      const promises = [
        new QPromise((resolve, _, { signal }) => resolve(abortable(signal))),
        new QPromise((_, __, { signal }) => abortable(signal)),
        QPromise.resolve(failsSoon()).timeout(0).fail(String),
      ];
      await turn();
      promises.forEach((promise) => promise.cancel());
    });
    expect(unhandled).toEqual([]);
  });
});

describe('an async executor', () => {
  it('rejects its promise with what it throws', () =>
    expectAsync(new QPromise(failsSoon)).toBeRejectedWith(boom));

  it('is reported if it throws after it has resolved, and not if it has rejected with the same', async () => {
    const unhandled = await unhandledOf(async () => {
      expect(await new QPromise(async (resolve) => (resolve(1), fails()))).toBe(1);
      await new QPromise(async (_, reject) => (reject('same'), fails('same'))).wait();
    });
    expect(unhandled).toEqual([boom]);
  });
});

describe('a handler that only looks on, and cancels its future,', () => {
  it('passes on the value', async () => {
    for (const name of ['finally', 'tap']) {
      const future = new QFuture(async () => 1);
      expect(await future[name](() => future.cancel())).toBe(1);
      expect(await future[name](() => turn().then(() => future.cancel()))).toBe(1);
    }
  });

  it('passes on an error before it', async () => {
    for (const name of ['finally', 'tapFail']) {
      const future = new QFuture(async () => 1);
      await expectAsync(future.then(() => fails())[name](() => future.cancel())).toBeRejectedWith(boom);
    }
  });

  it('leaves the continuations after it cancelable', async () => {
    const [future, inner] = [new QFuture(async () => 1), deferred()];
    const last = future.tap(String).then(() => inner.promise);
    await turn();
    future.cancel();
    expect([last.isCanceled(), inner.promise.isPending()]).toEqual([true, true]);
  });
});

describe('a progress range', () => {
  const progressAfter = (minimum, maximum, value) => {
    const future = new QFuture(({ setProgressRange, setProgressValue }) => {
      setProgressRange(0, 100);
      setProgressValue(100);
      setProgressRange(minimum, maximum);
      setProgressValue(value);
    });
    return [future.progressValue(), future.progressMaximum()];
  };

  it('that ends below the value starts anew', () =>
    expect([progressAfter(0, 3, 1), progressAfter(2, 3, 0)]).toEqual([
      [1, 3],
      [2, 3],
    ]));

  it('that reaches the value keeps it', () =>
    expect([progressAfter(0, 100, 1), progressAfter(0, 200, 1)]).toEqual([
      [100, 100],
      [100, 200],
    ]));
});

describe("another link's cancelChain spares a future that is read by", () => {
  for (const [title, read] of Object.entries({
    watchResults: (future) =>
      (
        (seen) => () =>
          seen.subscription.unsubscribe()
      )(record(future.watchResults())),
    watchResultsReady: (future) =>
      (
        (seen) => () =>
          seen.subscription.unsubscribe()
      )(record(future.watchResultsReady())),
    waitForFinished: (future) =>
      (
        (wait) => () =>
          wait.cancel()
      )(future.waitForFinished()),
    'a loop whose body is running'(future) {
      const iterator = future[Symbol.asyncIterator]();
      iterator.next();
      return () => iterator.return();
    },
  })) {
    it(`${title}, until that leaves`, async () => {
      const future = new QFuture(({ addResult }) => (addResult(1), new Promise(() => {})));
      const leave = read(future);
      await turn();
      future.then().cancelChain();
      expect(future.isPending()).toBeTrue();
      leave();
      future.then().cancelChain();
      expect(future.isCanceled()).toBeTrue();
    });
  }
});

describe('cancelChain reaches a promise on which only canceled work has waited:', () => {
  for (const [title, waitOn] of Object.entries({
    all: (promise) => QPromise.all([promise]),
    "a mapper's result": (promise) => QPromise.map([1], () => promise),
    "that of a future's mapper": (promise) => QFuture.mapped([1], () => promise),
    "a future's work": (promise) => new QFuture(() => promise),
    'an initial value': (promise) => QPromise.reduce([], fails, promise),
  })) {
    it(title, async () => {
      const { promise } = deferred();
      const work = waitOn(promise);
      await turn();
      promise.then().cancelChain();
      expect(promise.isPending()).withContext('while the work waits').toBeTrue();
      work.cancel();
      promise.then().cancelChain();
      expect(promise.isCanceled()).toBeTrue();
    });
  }
});
