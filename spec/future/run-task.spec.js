import { EMPTY, NEVER, of, Subject } from 'rxjs';
import { QFuture, QPromise, QPromiseCanceledException, runTask } from 'rxjs-qt';
import {
  boom,
  deferred,
  expectRefusals,
  fails,
  jasmineMarbles,
  range,
  record,
  sleep,
  turn,
  unhandledOf,
} from '../support/helpers.js';

describe('runTask', () => {
  it('calls its function at once, and has what that gives as its one result', async () => {
    const futures = [() => 1, async () => 2, () => of(0, 3), () => EMPTY, () => [4]].map((work) =>
      runTask(work),
    );
    expect(futures[0].isFinished()).toBeTrue();
    expect(await Promise.all(futures.map((future) => future.results()))).toEqual([
      [1],
      [2],
      [3],
      [undefined],
      [[4]],
    ]);
    await expectAsync(runTask(() => fails())).toBeRejectedWith(boom);
    expectRefusals([[() => runTask(1), TypeError, 'work must be a function, got 1']]);
  });

  it('runs an Observable to its completion, unless it fails or is canceled', () =>
    jasmineMarbles(({ cold, expectPromise, expectSubscriptions, expectObservable }) => {
      const source = cold('-a-b-|');
      expectPromise(runTask(() => source)).toBe('-----b');
      expectPromise(runTask(() => cold('-a#'))).toBe('--#');
      const canceled = runTask(() => source);
      setTimeout(() => canceled.cancel(), 2);
      expectObservable(canceled.watchState()).toBe('r-(c|)', { r: 'running', c: 'canceled' });
      expectSubscriptions(source.subscriptions).toBe(['^----!', '^-!']);
    }));

  it('reports progress, and rests while it is suspended', async () => {
    const future = runTask(
      async ({ setProgressRange, setProgressValue, setProgressText, suspendIfRequested }) => {
        setProgressRange(0, 2);
        await null;
        setProgressText('half');
        setProgressValue(1);
        await suspendIfRequested();
        return 'done';
      },
    );
    future.suspend();
    await turn();
    expect([future.isSuspended(), future.progressValue(), future.progressText()]).toEqual([true, 1, 'half']);
    future.resume();
    expect(await future).toBe('done');
  });

  it('drops what its function throws after a cancel, also one from within', async () => {
    const unhandled = await unhandledOf(async () => {
      runTask(({ wait }) =>
        wait(NEVER)
          .fail(() => fails())
          .then(undefined, fails),
      ).cancel();
      const controller = new AbortController();
      const future = runTask(async () => (controller.abort(), await sleep(1), fails()), {
        signal: controller.signal,
      });
      expect([future.isCanceled(), future.isFinished()]).toEqual([true, false]);
      await future.idle();
    });
    expect(unhandled).toEqual([]);
  });
});

describe('idle', () => {
  for (const [title, start] of Object.entries({
    runTask: (call) => runTask(call),
    'new QFuture': (call) => new QFuture(call),
    mapped: (call) => QFuture.mapped([1, 2], call),
    'the reducer of mappedReduced': (call) => QFuture.mappedReduced([1], String, call, 0),
  })) {
    for (const Kind of [Promise, QPromise]) {
      it(`waits after a cancel for the ${Kind === Promise ? 'native promises' : 'QPromises'} of ${title}`, () =>
        jasmineMarbles(({ expectPromise }) => {
          let ms = 2;
          const future = start(() => Kind.resolve(sleep(++ms)));
          const before = future.idle();
          future.cancel();
          for (const idle of [before, future.idle()]) expectPromise(idle).toBe(`${ms}ms x`, { x: undefined });
        }));
    }
  }

  it('waits after a failure for the other calls, and does not handle it', async () => {
    const straggler = deferred(Promise);
    let idle;
    const unhandled = await unhandledOf(
      () => void (idle = QFuture.mapped([0, 1], (n) => (n ? fails() : straggler.promise)).idle()),
    );
    expect([unhandled, idle.isPending()]).toEqual([[boom], true]);
    straggler.reject(new Error('late'));
    await idle;
  });

  it('waits for a call that has canceled the future itself, and for none that is unsubscribed', async () => {
    const [source, cleanup] = [new Subject(), deferred(Promise)];
    const future = QFuture.mapped(source, (n) => (n ? (future.cancel(), cleanup.promise) : NEVER));
    const idle = future.idle();
    [0, 1].forEach((n) => source.next(n));
    await turn();
    expect(idle.isPending()).toBeTrue();
    cleanup.resolve();
    await idle;
  });
});

describe('watchResultsReady', () => {
  it('emits each result as it comes, also behind a gap, and to a late subscriber', () => {
    let add;
    const future = new QFuture(({ addResult }) => ((add = addResult), new Promise(() => {})));
    const early = record(future.watchResultsReady());
    [
      ['a', 0],
      ['d', 3],
      ['b', 1],
    ].forEach((args) => add(...args));
    future.cancel();
    const expected = [
      { index: 0, value: 'a' },
      { index: 3, value: 'd' },
      { index: 1, value: 'b' },
      { error: jasmine.any(QPromiseCanceledException) },
    ];
    expect([early, record(future.watchResultsReady())]).toEqual([expected, expected]);
  });

  it('completes with the future, and fails once its result is taken', async () => {
    const future = QFuture.makeReadyRangeFuture('ab');
    expect(record(future.watchResultsReady())).toEqual([
      { index: 0, value: 'a' },
      { index: 1, value: 'b' },
      'complete',
    ]);
    await future.takeResult();
    expect(record(future.watchResultsReady())[0].error.message).toMatch(/taken/);
  });
});

describe('QFuture.filteredReduced', () => {
  it('reduces the items that pass, in order, within any window', async () => {
    const passes = (n) => sleep(n % 3, n % 4 === 3);
    for (const window of [1, 2, Infinity]) {
      const future = QFuture.filteredReduced(range(12), passes, async (all, n) => [...all, n], [], {
        window,
      });
      expect([await future, future.progressValue()]).toEqual([[3, 7, 11], 12]);
    }
    expect(await QFuture.filteredReduced([1, 0, 2], Boolean, (a, b) => a + b)).toBe(3);
  });

  it('refuses bad arguments', () =>
    expectRefusals([
      [() => QFuture.filteredReduced([], 1, fails), TypeError, 'predicate must be a function, got 1'],
      [() => QFuture.filteredReduced([], fails, 1), TypeError, 'reducer must be a function, got 1'],
    ]));
});
