import { QFuture, QObject, QPromiseCanceledException, runTask } from 'rxjs-qt';
import { collect, deferred, record, turn } from '../support/helpers.js';

/** A future that runs until `finish` is called. */
function running(options) {
  const { promise, resolve: finish } = deferred(Promise);
  let reporter;
  const future = new QFuture((given) => ((reporter = given), promise), options);
  return { future, reporter, finish };
}

describe("a future's reports", () => {
  it('reach a watcher of the progress only if they change it', async () => {
    const { future, reporter, finish } = running();
    reporter.setProgressRange(2, 9);
    reporter.setProgressValue(5);
    const seen = record(future.watchProgress());
    reporter.setProgressRange(2, 9);
    reporter.setProgressText('');
    reporter.setProgressRange(1, 9);
    finish();
    await future;
    const progress = { maximum: 9, value: 5, text: '' };
    expect(seen).toEqual([{ ...progress, minimum: 2 }, { ...progress, minimum: 1 }, 'complete']);
  });

  it('keep their order of arrival for a late watcher, also if the first came out of order', async () => {
    const { future, reporter, finish } = running();
    reporter.addResult('b', 1);
    reporter.addResult('a', 0);
    finish();
    await future;
    expect(record(future.watchResultsReady())).toEqual([
      { index: 1, value: 'b' },
      { index: 0, value: 'a' },
      'complete',
    ]);
  });

  it('that are promises are awaited by a loop, which goes on', async () =>
    expect(await collect(QFuture.makeReadyRangeFuture([1, Promise.resolve(2), 3]))).toEqual([1, 2, 3]));

  it('end with the labelled reason of its cancel in suspendIfRequested', async () => {
    const context = new QObject();
    const { reporter, finish } = running({ context, label: 'scan' });
    context.destroy();
    await expectAsync(reporter.suspendIfRequested()).toBeRejectedWithError(
      QPromiseCanceledException,
      /^scan: /,
    );
    finish();
  });
});

describe('a future that is canceled', () => {
  it('after its promise has settled, but before it has heard of that, becomes idle', async () => {
    const future = runTask(async () => 1);
    future.cancel();
    await future.idle();
    expect([future.isCanceled(), future.isFinished()]).toEqual([true, true]);
  });

  it('by its own function is finished when that has returned', async () => {
    const [context, gate] = [new QObject(), deferred(Promise)];
    const future = runTask(() => (context.destroy(), gate.promise), { context });
    await turn();
    expect(future.isFinished()).toBe(false);
    gate.resolve();
    await future.idle();
    expect(future.isFinished()).toBe(true);
  });
});
