import { QFuture } from 'rxjs-qt';
import { boom, deferred, expectRefusals } from '../support/helpers.js';

describe('whenAll and whenAny', () => {
  const endings = {
    fulfilled: (one) => one.resolve(1),
    rejected: (one) => one.reject(boom),
    canceled: (one) => one.promise.cancel(),
  };
  /** Whether nothing else waits on `promise`. */
  const isFree = (promise) => (promise.then().cancelChain(), promise.isCanceled());

  it('whenAll succeeds with its inputs, in order, however they end', async () => {
    const inputs = Object.values(endings).map((end) => ({ ...deferred(), end }));
    const promises = inputs.map(({ promise }) => promise);
    const all = QFuture.whenAll(new Set(promises));
    for (const [done, input] of [...inputs].reverse().entries()) {
      expect([all.isPending(), all.progressValue(), all.progressMaximum()]).toEqual([true, done, 3]);
      input.end(input);
    }
    expect((await all).map((promise) => promises.indexOf(promise))).toEqual([0, 1, 2]);
  });

  for (const [how, end] of Object.entries(endings)) {
    it(`whenAny succeeds with the first input, ${how}, and lets go of the others`, async () => {
      const [slow, fast] = [deferred(), deferred()];
      const any = QFuture.whenAny([slow.promise, fast.promise]);
      end(fast);
      const { index, future } = await any;
      expect([index, future === fast.promise, slow.promise.isPending(), isFree(slow.promise)]).toEqual([
        1,
        true,
        true,
        true,
      ]);
    });
  }

  it('whenAny takes the first of inputs that have all finished', async () => {
    const any = QFuture.whenAny([QFuture.makeReadyVoidFuture(), QFuture.makeReadyVoidFuture()]);
    expect([(await any).index, any.resultCount()]).toEqual([0, 1]);
  });

  it('are ready for an empty input, as in Qt', async () => {
    const [all, any] = [QFuture.whenAll([]), QFuture.whenAny([])];
    expect([all.isFinished(), any.isFinished(), await all]).toEqual([true, true, []]);
    const { index, future } = await any;
    expect([index, future.isCanceled(), future.isFinished()]).toEqual([-1, true, true]);
  });

  it('cancel no input when they are canceled, and let go of all', () => {
    const { promise } = deferred();
    const all = QFuture.whenAll([promise]);
    all.cancelChain();
    expect([all.isFinished(), promise.isPending(), isFree(promise)]).toEqual([true, true, true]);
  });

  it('refuse bad arguments', () =>
    expectRefusals([
      [() => QFuture.whenAll(), TypeError, 'futures must be an iterable, got undefined'],
      [
        () => QFuture.whenAny([new QFuture(), Promise.resolve()]),
        TypeError,
        'futures[1] must be a QPromise, got [Promise]',
      ],
    ]));
});
