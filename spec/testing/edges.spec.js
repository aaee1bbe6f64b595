import { interval, NEVER } from 'rxjs';
import { QObject, QPromise, QSignal, runTask, TaskRunner, toAsyncIterable } from 'rxjs-qt';
import { marbles, QSignalSpy, trackLeaks } from 'rxjs-qt/testing';
import { collect, jasmineMarbles } from '../support/helpers.js';
import { withoutLeakCheck } from '../support/leak-check.js';

describe('at its edges, marbles', () => {
  it('fails a Set that lacks a member', () =>
    expectAsync(
      marbles(({ cold, expectObservable }) =>
        expectObservable(cold('a', { a: new Set([1]) })).toBe('a', { a: new Set([1, 2]) }),
      ),
    ).toBeRejectedWithError(/expected Set\{1,2\}/));

  it('lets no timer fire after maxFrames, although one is still set', async () => {
    const ticks = [];
    let subscription;
    await marbles(() => void (subscription = interval(1).subscribe((n) => ticks.push(n))), { maxFrames: 3 });
    subscription.unsubscribe();
    expect(ticks).toEqual([0, 1, 2]);
  });

  it('takes any reason for a rejection, but not at another frame or in place of a value', async () => {
    const expecting = (promise, diagram) =>
      marbles(({ expectPromise }) => expectPromise(promise()).toBe(diagram));
    await expectAsync(expecting(() => QPromise.reject(1), '-#')).toBeRejected();
    await expectAsync(expecting(() => QPromise.resolve(1), '#')).toBeRejectedWithError(/of any kind/);
    await jasmineMarbles(({ expectPromise }) => expectPromise(QPromise.reject(1)).toBe('#'));
  });
});

describe('outside a leak check', () => {
  withoutLeakCheck();

  it('loops, timers and spies work as they do inside one', async () => {
    const owner = new QObject();
    const signal = new QSignal(owner);
    const [spy, loop] = [new QSignalSpy(signal), collect(toAsyncIterable(signal))];
    expect(owner.startTimer(1000)).toBeGreaterThan(0);
    signal.emit(1);
    owner.destroy();
    expect([await loop, spy.calls, signal.receivers()]).toEqual([[1], [[1]], 0]);
  });
});

describe('a leak', () => {
  withoutLeakCheck();

  it('of a future, a run or a timer has its label and its owner', () => {
    const context = Object.assign(new QObject(), { objectName: 'page' });
    const tracker = trackLeaks();
    runTask(() => NEVER, { context, label: 'load' });
    new TaskRunner(() => NEVER, { mode: 'merge', context, label: 'save' }).run();
    context.startTimer(1000);
    tracker.stop();
    expect(tracker.list().map(({ kind, label, owner }) => [kind, label, owner])).toEqual([
      ['future', 'load', 'page'],
      ['run', 'save', 'page'],
      ['timer', undefined, 'page'],
    ]);
    context.destroy();
    expect(tracker.list()).toEqual([]);
  });
});
