import { finalize, NEVER, Subject, switchMap, toArray } from 'rxjs';
import { contextLifetime, once, QObject, QPromiseContextException, toQPromise } from 'rxjs-qt';
import {
  boom,
  endless,
  expectRefusals,
  faultyTeardown,
  hooksOn,
  record,
  reportsOf,
  rxMarbles,
} from '../support/helpers.js';

describe('contextLifetime', () => {
  const ended = new QPromiseContextException('The context ended');

  for (const [title, input, options, output, log, error, until] of [
    ['completes when the context ends', '-a-b-c', undefined, '-a-b|', '^---!'],
    ['errors instead with reject', '-a-b-c', { reject: true }, '-a-b#', '^---!', ended],
    ['lets go when the source completes', '-a|', { reject: true }, '-a|', '^-!'],
    ['lets go when the source errors', '-a#', undefined, '-a#', '^-!'],
    ['lets go when unsubscribed', '-a-b', undefined, '-a', '^-!', undefined, '^-!'],
  ]) {
    it(title, () =>
      rxMarbles(({ cold, expectObservable, expectSubscriptions }) => {
        const [source, context] = [cold(input), cold('----x')];
        expectObservable(source.pipe(contextLifetime(context, options)), until).toBe(
          output,
          undefined,
          error,
        );
        expectSubscriptions(source.subscriptions).toBe(log);
        expectSubscriptions(context.subscriptions).toBe(log);
      }),
    );
  }

  it('with reject, does not pass off part of the data as all of it', async () => {
    const [source, owner] = [new Subject(), new QObject()];
    const all = source.pipe(contextLifetime(owner, { reject: true }), toArray(), toQPromise());
    source.next(1);
    owner.destroy();
    await expectAsync(all).toBeRejectedWithError(QPromiseContextException);
    expect(source.observed).toBeFalse();
  });

  it('ends the inner of a switchMap before it', () =>
    rxMarbles(({ cold, expectObservable, expectSubscriptions }) => {
      const inner = cold('-i-i-i');
      expectObservable(
        cold('a').pipe(
          switchMap(() => inner),
          contextLifetime(cold('--x')),
        ),
      ).toBe('-i|');
      expectSubscriptions(inner.subscriptions).toBe('^-!');
    }));

  it('disconnects before it completes, even if the teardown throws', async () => {
    const owner = new QObject();
    const order = [];
    NEVER.pipe(
      finalize(() => order.push('finalize')),
      contextLifetime(owner),
    ).subscribe({ complete: () => order.push('complete') });
    const seen = record(faultyTeardown().pipe(contextLifetime(owner)));
    const [report] = await reportsOf(() => owner.destroy());
    expect([order, seen, report.errors]).toEqual([['finalize', 'complete'], ['complete'], [boom]]);
  });

  it('lets a later operator stop an endless synchronous source', () => {
    const [source, owner] = [endless(), new QObject()];
    expect(record(source.pipe(contextLifetime(owner), once()))).toEqual([0, 'complete']);
    expect([source.sent, source.released, hooksOn(owner)]).toEqual([1, true, 0]);
  });

  it('refuses bad options', () =>
    expectRefusals([
      [() => contextLifetime(NEVER, true), TypeError, 'options must be a plain object, got true'],
      [() => contextLifetime(NEVER, null), TypeError, 'options must be a plain object, got null'],
    ]));
});
