import { from, timer } from 'rxjs';
import { QFuture, QPromise, QPromiseTimeoutException, toQPromise } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import {
  boom,
  deferred,
  expectRefusals,
  fails,
  record,
  reportsOf,
  rxMarbles,
  sleep,
  turn,
} from '../support/helpers.js';

const stateOf = (promise) =>
  ['isPending', 'isFulfilled', 'isRejected', 'isCanceled'].filter((test) => promise[test]());
const other = new RangeError('other');

describe('QPromise', () => {
  it('tells its state at once', () => {
    const [fulfilled, rejected, canceled] = [deferred(), deferred(), deferred()];
    expect(stateOf(fulfilled.promise)).toEqual(['isPending']);
    fulfilled.resolve(1);
    rejected.reject(boom);
    rejected.promise.wait();
    canceled.promise.cancel();
    expect([fulfilled, rejected, canceled].map(({ promise }) => stateOf(promise))).toEqual([
      ['isFulfilled'],
      ['isRejected'],
      ['isRejected', 'isCanceled'],
    ]);
    expect(String(canceled.promise)).toBe('[object QPromise]');
  });

  it('heeds only the first word of its executor', async () => {
    await expectAsync(new QPromise(() => fails())).toBeRejectedWith(boom);
    expect(
      await new QPromise((resolve, reject) => (resolve(sleep(1, 'first')), resolve(2), reject(3), fails())),
    ).toBe('first');
  });

  it('refuses to wait for itself', async () => {
    const { promise, resolve } = deferred();
    resolve(promise);
    await expectAsync(promise).toBeRejectedWithError(TypeError, 'A promise cannot wait for itself');
  });

  it('has resolve, reject and attempt', async () => {
    const promise = QPromise.resolve(42);
    expect(QPromise.resolve(promise)).toBe(promise);
    expect([await promise, await QPromise.resolve(), await QPromise.resolve(sleep(1, 2))]).toEqual([
      42,
      undefined,
      2,
    ]);
    await expectAsync(QPromise.reject('any type')).toBeRejectedWith('any type');
    expect(QPromise.attempt(Math.max, 1, 2).isFulfilled()).toBeTrue();
    expect(await QPromise.attempt(async (a, b) => a + b, 1, 2)).toBe(3);
    await expectAsync(QPromise.attempt(fails)).toBeRejectedWith(boom);
  });

  it('all keeps the order, rejects at once, and cancels nothing', async () => {
    const [stream, held] = [timer(1), deferred()];
    expect(await QPromise.all([sleep(2, 1), QPromise.resolve(2), stream])).toEqual([1, 2, stream]);
    expect(await QPromise.all([])).toEqual([]);
    await expectAsync(QPromise.all([held.promise, QPromise.reject(boom)])).toBeRejectedWith(boom);
    expect(held.promise.isPending()).toBeTrue();
  });

  it('waits for a future that a handler returns, and takes on its failure', async () => {
    expect(await QPromise.resolve(42).then((n) => new QFuture(() => sleep(1, String(n))))).toBe('42');
    expect(
      await QPromise.resolve()
        .then(() => new QFuture(async () => fails()))
        .fail(Error, (error) => error),
    ).toBe(boom);
  });

  it('runs the example of a download: the right handler gets each failure, after finally', async () => {
    class NetworkError {}
    class UpdateError extends Error {}
    const run = async (download) => {
      const steps = [];
      await QPromise.attempt(download)
        .then((data) => new QFuture(async () => JSON.parse(data)))
        .then((entries) => entries.length || fails(new UpdateError()))
        .finally(() => steps.push('cleanup'))
        .fail(NetworkError, () => steps.push('network'))
        .fail(UpdateError, () => steps.push('update'))
        .fail(() => steps.push('other'));
      return steps.join();
    };
    const downloads = [() => '[1]', () => fails(new NetworkError()), () => '[]', () => '['];
    expect(await Promise.all(downloads.map(run))).toEqual([
      'cleanup',
      'cleanup,network',
      'cleanup,update',
      'cleanup,other',
    ]);
  });

  it('chains the sequence methods, as in the examples of QtPromise', async () => {
    const saved = [];
    const output = QPromise.resolve(['a', '', 'b', 'gone'])
      .filter((url) => url !== '')
      .filter((url) => sleep(1, url !== 'gone'))
      .map((url, index) => sleep(2 - index, url + index))
      .map((content) => content.toUpperCase())
      .each(async (content) => saved.push(content));
    expect([await output, saved]).toEqual([
      ['A0', 'B1'],
      ['A0', 'B1'],
    ]);
  });

  for (const name of ['fail', 'catch', 'onFailed']) {
    it(`${name} handles any rejection or those of a class, and passes a value on`, async () => {
      expect(await QPromise.reject('text')[name]((reason) => [reason])).toEqual(['text']);
      const unmatched = QPromise.reject(other)[name](TypeError, fails);
      expect(await unmatched[name](RangeError, () => 1)[name](fails)).toBe(1);
      await expectAsync(QPromise.reject(other)[name](TypeError, () => 1)).toBeRejectedWith(other);
    });
  }

  it('takes a missing handler in catch and finally, as a native promise does', async () => {
    await expectAsync(QPromise.reject(boom).catch().catch(null).finally().finally(null)).toBeRejectedWith(
      boom,
    );
  });

  for (const [name, onValue, onRejection] of [
    ['tap', [['a']], []],
    ['tapFail', [], [[boom]]],
    ['finally', [[]], [[]]],
  ]) {
    it(`${name} sees its outcomes, waits for its handler, and changes nothing unless that fails`, () =>
      marbles(async ({ expectPromise, flush }) => {
        for (const [input, calls, mark] of [
          [QPromise.resolve('a'), onValue, 'a'],
          [QPromise.reject(boom), onRejection, '#'],
        ]) {
          const handler = jasmine.createSpy().and.callFake(() => sleep(2, 'ignored'));
          expectPromise(input[name](handler)).toBe(calls.length ? `--${mark}` : mark, undefined, boom);
          flush().then(() => expect(handler.calls.allArgs()).toEqual(calls));
          if (!calls.length) continue;
          expectPromise(input[name](() => fails(other))).toBe('#', undefined, other);
          expectPromise(input[name](() => sleep(1, other).then(fails))).toBe('-#', undefined, other);
        }
      }));
  }

  it('tapFail filters by class', async () => {
    const seen = [];
    const output = QPromise.reject(other)
      .tapFail(TypeError, () => seen.push('type'))
      .tapFail(RangeError, () => seen.push('range'));
    await expectAsync(output).toBeRejectedWith(other);
    expect(seen).toEqual(['range']);
  });

  it("delay and timeout keep their frames in RxJS's own TestScheduler", () => {
    rxMarbles(({ cold, expectObservable }) => {
      const at = (diagram) => toQPromise(cold(diagram));
      expectObservable(from(at('--a').delay(3))).toBe('-----(a|)');
      expectObservable(from(at('--#').delay(3))).toBe('--#');
      expectObservable(from(at('--a').timeout(3))).toBe('--(a|)');
      expectObservable(from(at('--#').timeout(3))).toBe('--#');
      expectObservable(from(at('-----a').timeout(3))).toBe(
        '---#',
        undefined,
        new QPromiseTimeoutException('Timed out after 3 ms'),
      );
      expectObservable(from(at('-----a').timeout(3, boom))).toBe('---#', undefined, boom);
    });
  });

  it('delay and timeout stop their timers, and a timeout leaves its input alone', () =>
    marbles(async ({ flush }) => {
      const held = deferred();
      QPromise.resolve().timeout(50);
      QPromise.resolve().delay(50).cancel();
      await held.promise.timeout(1).wait();
      await flush();
      expect([Date.now(), held.promise.isPending()]).toEqual([1, true]);
    }));

  it('wait fulfils once it is settled either way', async () => {
    for (const promise of [QPromise.resolve(42).delay(1), QPromise.resolve(boom).delay(1).then(fails)]) {
      expect(promise.isPending()).toBeTrue();
      expect([await promise.wait(), promise.isPending()]).toEqual([undefined, false]);
    }
  });

  it('is an Observable to from(), whose subscriber leaves without canceling it', () => {
    const { promise, resolve } = deferred();
    const [early, left] = [record(from(promise)), record(from(promise))];
    left.subscription.unsubscribe();
    resolve(1);
    expect([early, left, record(from(promise))]).toEqual([[1, 'complete'], [], [1, 'complete']]);
  });

  it('reaches every handler although the teardown of a from() subscriber throws', async () => {
    const { promise, resolve } = deferred();
    from(promise)
      .subscribe()
      .add(() => fails());
    const later = promise.then();
    const [report] = await reportsOf(() => resolve(1));
    expect([report.errors, await later]).toEqual([[boom], 1]);
  });

  it('keeps the order of handlers, also of one attached while it settles', async () => {
    const { promise, resolve } = deferred();
    const order = [];
    from(promise).subscribe(() => promise.then(() => order.push(3)));
    promise.then(() => order.push(1));
    promise.then(() => order.push(2));
    resolve();
    await turn();
    expect(order).toEqual([1, 2, 3]);
  });

  for (const [kind, extend] of Object.entries({
    then: (promise) => promise.then((value) => value),
    adoption: (promise) => new QPromise((resolve) => resolve(promise)),
    timeout: (promise) => promise.timeout(Infinity),
  })) {
    it(`fulfils, rejects and cancels a chain of 100,000 links by ${kind}`, async () => {
      const chain = () => {
        const root = deferred();
        let last = root.promise;
        for (let count = 0; count < 100_000; count++) last = extend(last);
        return { ...root, last };
      };
      const fulfilled = chain();
      fulfilled.resolve(1);
      expect(await fulfilled.last).toBe(1);
      const rejected = chain();
      rejected.reject(boom);
      await expectAsync(rejected.last).toBeRejectedWith(boom);
      const canceled = chain();
      canceled.last.cancelChain();
      expect([canceled.promise.isCanceled(), canceled.last.isCanceled()]).toEqual([true, true]);
    });
  }

  it('refuses bad arguments at the call', () => {
    const promise = QPromise.resolve();
    expectRefusals([
      [() => new QPromise(), TypeError, 'executor must be a function, got undefined'],
      [() => QPromise.attempt(1), TypeError, 'functor must be a function, got 1'],
      ...['fail', 'catch', 'onFailed', 'onCanceled', 'tap', 'tapFail', 'finally'].map((name) => [
        () => promise[name](1),
        TypeError,
        'handler must be a function, got 1',
      ]),
      [() => promise.fail(), TypeError, 'handler must be a function, got undefined'],
      [() => promise.fail(TypeError), TypeError, 'handler must be a function, got undefined'],
      [() => promise.fail('TypeError', fails), TypeError, 'errorClass must be a function, got "TypeError"'],
      [() => promise.then(fails, { context: 1 }), TypeError, 'context must be a Lifetime, got 1'],
      [() => promise.delay(-1), RangeError, 'ms must be 0 ms or more, got -1'],
      [() => promise.timeout(), TypeError, 'ms must be 0 ms or more, got undefined'],
    ]);
  });
});
