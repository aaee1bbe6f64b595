import { from, NEVER, Subject } from 'rxjs';
import {
  QPromise,
  QPromiseCanceledException,
  QPromiseContextException,
  QPromiseTimeoutException,
  toQPromise,
} from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import { boom, deferred, endedAfterwards, endless, lifetimes, rxMarbles } from '../support/helpers.js';

// spec/guarantees/bridges.spec.js has the cases that it shares with `firstValue` and `lastValue`.
describe('toQPromise', () => {
  const gone = new QPromiseContextException('The sender ended without a value');

  for (const [title, input, options, output, log, error] of [
    ['fulfils with the first value', '--a-b', {}, '--(a|)', '^-!'],
    ['rejects with an error', '--#', {}, '--#', '^-!'],
    ['rejects when the sender is gone', '--|', {}, '--#', '^-!', gone],
    [
      'names its label when the sender is gone',
      '--|',
      { label: 'login' },
      '--#',
      '^-!',
      new QPromiseContextException(`login: ${gone.message}`),
    ],
    ['falls back on the default value', '--|', { defaultValue: 'd' }, '--(d|)', '^-!'],
    [
      'times out',
      '----a',
      { timeout: 3, label: 'login' },
      '---#',
      '^--!',
      new QPromiseTimeoutException('login: Timed out after 3 ms'),
    ],
    [
      'times out at 0',
      '-a',
      { timeout: 0 },
      '#',
      '(^!)',
      new QPromiseTimeoutException('Timed out after 0 ms'),
    ],
    ['beats its timeout', '--a', { timeout: 3 }, '--(a|)', '^-!'],
    [
      'rejects when the context ends',
      '------a',
      { label: 'login', defaultValue: 'd' },
      '-----#',
      '^----!',
      new QPromiseContextException('login: The context ended'),
    ],
  ]) {
    it(`${title}, in that frame, and lets go`, () =>
      rxMarbles(({ cold, expectObservable, expectSubscriptions }) => {
        const [source, context] = [cold(input), cold('-----x')];
        expectObservable(from(source.pipe(toQPromise({ ...options, context })))).toBe(
          output,
          undefined,
          error,
        );
        expectSubscriptions(source.subscriptions).toBe(log);
        expectSubscriptions(context.subscriptions).toBe(log);
      }));
  }

  for (const [outcome, end] of Object.entries({
    'a value': ({ source }) => source.next(),
    'an error': ({ source }) => source.error(boom),
    completion: ({ source }) => source.complete(),
    'a cancel': ({ wait }) => wait.cancel(),
    'the context': ({ owner }) => owner.end(),
    'the signal': ({ abort }) => abort.end(),
  })) {
    it(`releases every subscription, hook and timer after ${outcome}`, () =>
      marbles(async ({ flush }) => {
        const [source, owner, abort] = [new Subject(), lifetimes.QObject(), lifetimes.AbortSignal()];
        const wait = toQPromise(source, { context: owner.context, signal: abort.context, timeout: 50 });
        expect([source.observed, owner.hooks(), abort.hooks()]).toEqual([true, 1, 1]);
        end({ source, wait, owner, abort });
        expect([wait.isPending(), source.observed, owner.hooks(), abort.hooks()]).toEqual([
          false,
          false,
          0,
          0,
        ]);
        await wait.wait();
        await flush();
        expect(Date.now()).withContext('the last timer').toBe(0);
      }));
  }

  it('stops an endless synchronous source', async () => {
    const source = endless();
    expect([await toQPromise(source), source.sent, source.released]).toEqual([0, 1, true]);
  });

  it('disconnects at a value that is a promise, and can still be canceled', async () => {
    const [source, held] = [new Subject(), deferred()];
    const wait = toQPromise(source);
    source.next(held.promise);
    expect([source.observed, wait.isPending()]).toEqual([false, true]);
    wait.cancel();
    await expectAsync(wait).toBeRejectedWithError(QPromiseCanceledException, 'The work was canceled');
    expect(held.promise.isPending()).toBeTrue();
  });

  it('does not fire early for a timeout beyond what setTimeout can hold', () =>
    marbles(async ({ expectPromise, flush }) => {
      const long = 2 ** 32 + 5;
      expectPromise(toQPromise(NEVER, { timeout: long })).toBe(`${long}ms #`);
      expectPromise(QPromise.resolve('a').delay(2 ** 31)).toBe(`${2 ** 31}ms a`);
      expectPromise(endedAfterwards(toQPromise(NEVER, { timeout: Infinity }))).toBe('-');
      const canceled = toQPromise(NEVER, { timeout: 2 * long });
      setTimeout(() => setTimeout(() => canceled.cancel(), 2 ** 30 + 9), 2 ** 30);
      await flush();
      expect(Date.now()).withContext('the last timer').toBe(long);
    }));
});
