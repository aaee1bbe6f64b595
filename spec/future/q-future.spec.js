import { QFuture, QObject, QPromise, QPromiseCanceledException } from 'rxjs-qt';
import {
  boom,
  collect,
  deferred,
  expectRefusals,
  fails,
  itForEachLifetime,
  record,
  turn,
} from '../support/helpers.js';

/** A running future whose work the spec does by hand. */
function manual(options) {
  const work = deferred(Promise);
  const future = new QFuture((reporter) => ((work.reporter = reporter), work.promise), options);
  return { ...work, future };
}

const flagsOf = (future) =>
  ['Started', 'Running', 'Suspending', 'Suspended', 'Canceled', 'Finished', 'Valid']
    .filter((flag) => future[`is${flag}`]())
    .join(' ');

const canceled = { error: jasmine.any(QPromiseCanceledException) };

describe('QFuture', () => {
  let future, reporter, resolve, reject;
  beforeEach(() => void ({ future, reporter, resolve, reject } = manual()));
  // Watchers complete only when the work has returned.
  afterEach(() => (future.cancel(), resolve(), future.idle()));

  it('comes ready-made', async () => {
    const ready = [
      QFuture.makeReadyValueFuture([1]),
      QFuture.makeReadyVoidFuture(),
      QFuture.makeReadyRangeFuture(new Set([1, undefined])),
    ];
    expect(ready.map(flagsOf)).toEqual(Array(3).fill('Started Finished Valid'));
    expect(await Promise.all(ready)).toEqual([[1], undefined, 1]);
    expect(await Promise.all(ready.map((one) => one.results()))).toEqual([[[1]], [], [1, undefined]]);
    const failed = QFuture.makeExceptionalFuture(boom);
    expect([flagsOf(failed), flagsOf(new QFuture())]).toEqual([
      'Started Finished',
      'Started Canceled Finished',
    ]);
    await expectAsync(failed.result()).toBeRejectedWith(boom);
  });

  it('is a QPromise of its first result, once finished, and a returned value is a result', async () => {
    const [first, all] = [future.result(), future.results()];
    reporter.addResult('a');
    expect([await first, future instanceof QPromise, future.isPending(), all.isPending()]).toEqual([
      'a',
      true,
      true,
      true,
    ]);
    resolve('b');
    expect([await future, await all, reporter.signal.aborted]).toEqual(['a', ['a', 'b'], false]);
    expect(await new QFuture(() => 5)).toBe(5);
  });

  it('takes results at any index, and counts the continuous ones', async () => {
    const [watched, looped, waits] = [
      record(future.watchResults()),
      collect(future),
      [future.resultAt(2), future.resultAt(2)],
    ];
    reporter.addResult('c', 2);
    reporter.addResult('a', 0);
    expect([future.resultCount(), [0, 1, 2].map((index) => future.isResultReadyAt(index)), watched]).toEqual([
      1,
      [true, false, true],
      ['a'],
    ]);
    expect(await Promise.all(waits)).toEqual(['c', 'c']);
    reporter.addResult('b', 1);
    reporter.addResult('f', 5);
    reporter.addResult('g');
    expect([future.resultCount(), watched]).toEqual([3, [...'abc']]);
    resolve();
    expect([await future.results(), await looped, watched]).toEqual([
      [...'abcfg'],
      [...'abcfg'],
      [...'abcfg', 'complete'],
    ]);
  });

  it('ends a wait for a result that never comes', async () => {
    const wait = future.resultAt(1);
    resolve('only');
    await expectAsync(wait).toBeRejectedWithError(
      RangeError,
      'The future finished with no result at index 1',
    );
    await expectAsync(future.resultAt(9)).toBeRejectedWithError(RangeError);
  });

  it('refuses a result that would be lost', async () => {
    reporter.addResult('a');
    expect(() => reporter.addResult('b', 0)).toThrowError(
      RangeError,
      'index must be one without a result, got 0',
    );
    resolve();
    await future;
    expect(() => reporter.addResult('b')).toThrowError('A result came after the future had finished');
  });

  it('gives its result to takeResult once, and is then invalid', async () => {
    const taken = /result of this future was taken/;
    const [first, second, watched] = [
      future.takeResult(),
      future.takeResult(),
      record(future.watchResults()),
    ];
    reporter.addResult('a');
    reporter.addResult('discarded');
    expect([await first, future.isValid(), future.resultCount(), watched[0].error.message]).toEqual([
      'a',
      false,
      0,
      jasmine.stringMatching(taken),
    ]);
    for (const wait of [second, future.result(), future.resultAt(5), future.results()])
      await expectAsync(wait).toBeRejectedWithError(taken);
    expect(() => future.isResultReadyAt(0)).toThrowError(taken);
    resolve();
    expect(await future).toBe('a');
  });

  it('fails every wait with the error of its work, and keeps what was ready', async () => {
    const waits = [future, future.results(), future.resultAt(1), future.waitForFinished()];
    const [looped, watched, states] = [
      collect(future),
      record(future.watchResults()),
      record(future.watchState()),
    ];
    reporter.addResult('a');
    reject(boom);
    await Promise.all(waits.map((wait) => expectAsync(wait).toBeRejectedWith(boom)));
    await expectAsync(future.results()).toBeRejectedWith(boom);
    expect([await looped, watched, await future.result()]).toEqual([
      ['a', { error: boom }],
      ['a', { error: boom }],
      'a',
    ]);
    expect([states, flagsOf(future), reporter.signal.aborted]).toEqual([
      ['running', 'failed', 'complete'],
      'Started Finished Valid',
      false,
    ]);
  });

  it('after a cancel keeps the ready results, takes no new ones, and finishes with its work', async () => {
    const waits = [future.results(), future.resultAt(1)];
    const [watched, states, progress] = [
      future.watchResults(),
      future.watchState(),
      future.watchProgress(),
    ].map(record);
    const finished = future.waitForFinished();
    reporter.addResult('a');
    future.cancel();
    reporter.addResult('b');
    reporter.setProgressValue(1);
    for (const wait of waits) await expectAsync(wait).toBeRejectedWithError(QPromiseCanceledException);
    expect([await future.result(), await future.results(), await collect(future), watched]).toEqual([
      'a',
      ['a'],
      ['a', canceled],
      ['a', canceled],
    ]);
    expect([flagsOf(future), finished.isPending(), states, progress.length]).toEqual([
      'Started Running Canceled Valid',
      true,
      ['running', 'canceled'],
      1,
    ]);
    resolve('c');
    await finished;
    expect([flagsOf(future), states.at(-1), progress[1], future.resultCount()]).toEqual([
      'Started Canceled Finished Valid',
      'complete',
      'complete',
      1,
    ]);
    expect(record(future.watchState())).toEqual(['canceled', 'complete']);
  });

  it('skips the rest of a chain when it is canceled while a continuation executes', async () => {
    const ran = [];
    const first = future.then(() => ran.push('block 1'));
    const last = first
      .then(() => (ran.push('block 2'), future.cancel()))
      .then(() => ran.push('skipped'))
      .onCanceled(() => -1);
    resolve(1);
    expect([await last, ran, await future, await first]).toEqual([-1, ['block 1', 'block 2'], 1, 1]);
  });

  it('counts a wait for results as waiting, in cancelChain', () => {
    const wait = future.results();
    future.then().cancelChain();
    expect(future.isPending()).toBeTrue();
    wait.cancelChain();
    expect(future.isCanceled()).toBeTrue();
  });

  it('cancels nothing when a loop or a watcher leaves', async () => {
    reporter.addResult('a');
    for await (const value of future) if (value) break;
    future.watchResults().subscribe().unsubscribe();
    expect(flagsOf(future)).toBe('Started Running Valid');
  });

  itForEachLifetime(
    'is canceled by its context, and never starts for one that has ended',
    async ({ context, end, hooks }) => {
      await new QFuture(async () => {}, { context });
      expect(hooks()).toBe(0);
      const bound = manual({ context });
      end();
      expect([bound.future.isCanceled(), bound.reporter.signal.aborted]).toEqual([true, true]);
      const work = jasmine.createSpy();
      expect([flagsOf(new QFuture(work, { context })), work.calls.count()]).toEqual([
        'Started Canceled Finished',
        0,
      ]);
    },
  );

  it('does not cancel a promise that is its result when its context ends', () => {
    const [context, { promise }] = [new QObject(), deferred()];
    const bound = new QFuture(({ addResult }) => addResult(promise), { context });
    context.destroy();
    expect([bound.isCanceled(), promise.isPending()]).toEqual([true, true]);
  });

  it('reports progress that never goes back within a range, or beyond it', () => {
    const seen = record(future.watchProgress());
    const now = () => [
      future.progressMinimum(),
      future.progressMaximum(),
      future.progressValue(),
      future.progressText(),
    ];
    expect(now()).toEqual([0, 0, 0, '']);
    reporter.setProgressValue(1);
    reporter.setProgressRange(2, 10);
    [5, 5, 3].forEach(reporter.setProgressValue);
    reporter.setProgressText('half');
    expect(now()).toEqual([2, 10, 5, 'half']);
    reporter.setProgressValue(99);
    reporter.setProgressRange(0, 4);
    reporter.setProgressRange(0, 0);
    expect(seen.map(({ minimum, value, maximum }) => `${minimum} ${value} ${maximum}`)).toEqual([
      '0 0 0',
      '0 1 0',
      '2 2 10',
      '2 5 10',
      '2 5 10',
      '2 10 10',
      '0 0 4',
      '0 0 0',
    ]);
    expect(record(future.watchProgress())).toEqual([{ minimum: 0, maximum: 0, value: 0, text: 'half' }]);
  });

  it('is suspending until its work rests, and then suspended until it is resumed', async () => {
    const states = record(future.watchState());
    await reporter.suspendIfRequested();
    future.resume();
    future.suspend();
    expect(flagsOf(future)).toBe('Started Running Suspending Valid');
    future.toggleSuspended();
    future.toggleSuspended();
    const rest = reporter.suspendIfRequested();
    future.setSuspended(true);
    await turn();
    expect([flagsOf(future), rest.isPending(), record(future.watchState())]).toEqual([
      'Started Running Suspended Valid',
      true,
      ['suspended'],
    ]);
    future.setSuspended(false);
    resolve(await rest);
    await future.waitForFinished();
    future.suspend();
    expect(states).toEqual([
      'running',
      'suspending',
      'running',
      'suspending',
      'suspended',
      'running',
      'finished',
      'complete',
    ]);
    expect(flagsOf(future)).toBe('Started Finished Valid');
  });

  it('wakes suspended work with the cancellation', async () => {
    future.suspend();
    const rest = reporter.suspendIfRequested();
    future.cancel();
    await expectAsync(rest).toBeRejectedWithError(QPromiseCanceledException);
    expect([reporter.suspendIfRequested().isCanceled(), flagsOf(future)]).toEqual([
      true,
      'Started Running Canceled',
    ]);
  });

  it('gives no watcher an old state after a new one, when another watcher changes it', () => {
    future.watchState().subscribe((state) => state === 'suspending' && future.cancel());
    const states = record(future.watchState());
    future.suspend();
    expect(states).toEqual(['running', 'canceled']);
  });

  it('refuses bad arguments', () =>
    expectRefusals([
      [() => new QFuture(undefined), TypeError, 'work must be a function, got undefined'],
      [() => new QFuture(fails, { context: 1 }), TypeError, 'context must be a Lifetime, got 1'],
      [() => QFuture.makeReadyRangeFuture(1), TypeError, 'values must be an iterable, got 1'],
      [() => future.resultAt(-1), RangeError, 'index must be an integer from 0, got -1'],
      [() => future.isResultReadyAt(0.5), RangeError, 'index must be an integer from 0, got 0.5'],
      [() => reporter.addResult(0, 2 ** 32 - 1), RangeError, /^index/],
      [() => future.setSuspended(1), TypeError, 'suspend must be a boolean, got 1'],
      [() => reporter.setProgressRange(NaN, 1), RangeError, 'minimum must be a finite number, got NaN'],
      [() => reporter.setProgressRange(2, 1), RangeError, 'maximum must be a finite number from 2, got 1'],
      [() => reporter.setProgressRange(0, Infinity), RangeError, /^maximum/],
      [() => reporter.setProgressValue('1'), TypeError, 'value must be a finite number, got "1"'],
      [() => reporter.setProgressText(), TypeError, 'text must be a string, got undefined'],
    ]));
});
