import { fromTask, once, QPromiseCanceledException } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import { boom, fails, sleep, unhandledOf } from '../support/helpers.js';

describe('fromTask', () => {
  let signals;
  beforeEach(() => (signals = []));
  const task = (finish) => fromTask(({ signal }) => (signals.push(signal), sleep(3).then(finish)));
  const aborted = () => signals.map((signal) => signal.aborted);

  it('runs for each subscriber, and aborts only the task of one that leaves early', async () => {
    await marbles(({ expectObservable }) => {
      const source = task(() => 'a');
      expect(signals).toEqual([]);
      expectObservable(source).toBe('---(a|)');
      expectObservable(source, '-^!').toBe('-');
      expectObservable(source.pipe(once()), '--^').toBe('-----(a|)');
    });
    expect(aborted()).toEqual([false, true, false]);
    expect(signals[1].reason).toBeInstanceOf(QPromiseCanceledException);
  });

  it('errors with a rejection or a throw, and takes a plain value', async () => {
    await marbles(({ expectObservable }) => {
      expectObservable(task(fails)).toBe('---#', undefined, boom);
      expectObservable(fromTask(() => fails())).toBe('#', undefined, boom);
      expectObservable(fromTask(() => 'a')).toBe('(a|)');
    });
    expect(aborted()).toEqual([false]);
  });

  it('does not report the rejection of an aborted task', async () => {
    expect(await unhandledOf(() => task(fails).subscribe().unsubscribe())).toEqual([]);
    expect(aborted()).toEqual([true]);
  });

  it('gives one signal, aborted even if it is first read after the abort', () => {
    let context;
    fromTask((given) => sleep(0, (context = given)))
      .subscribe()
      .unsubscribe();
    expect(context.signal.aborted).toBeTrue();
    expect(context.signal).toBe(context.signal);
  });

  it('refuses what is no function', () =>
    expect(() => fromTask(Promise.resolve())).toThrowError(
      TypeError,
      'task must be a function, got [Promise]',
    ));
});
