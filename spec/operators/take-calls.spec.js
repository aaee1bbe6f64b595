import { BehaviorSubject, finalize, Subject } from 'rxjs';
import { once, takeCalls } from 'rxjs-qt';
import {
  boom,
  endless,
  expectRefusals,
  faultyTeardown,
  record,
  reportsOf,
  rxMarbles,
} from '../support/helpers.js';

describe('takeCalls and once', () => {
  for (const [title, operator, input, output, subscription, until] of [
    ['once passes one value', once(), '--a-b', '--(a|)', '^-!'],
    ['once completes with an empty source', once(), '--|', '--|', '^-!'],
    ['passes n values', takeCalls(3), '-a-b-c-d', '-a-b-(c|)', '^----!'],
    ['completes with a shorter source', takeCalls(3), '-a-|', '-a-|', '^--!'],
    ['passes an error on', takeCalls(3), '-a-#', '-a-#', '^--!'],
    ['lets go when unsubscribed', takeCalls(3), '-a---b', '-a', '^--!', '^--!'],
    ['allows Infinity', takeCalls(Infinity), '-a-b-|', '-a-b-|', '^----!'],
    ['never subscribes for 0', takeCalls(0), '-a', '|', []],
    ['never subscribes for less', takeCalls(-2), '-a', '|', []],
  ]) {
    it(title, () =>
      rxMarbles(({ cold, expectObservable, expectSubscriptions }) => {
        const source = cold(input);
        expectObservable(source.pipe(operator), until).toBe(output);
        expectSubscriptions(source.subscriptions).toBe(subscription);
      }),
    );
  }

  for (const method of ['next', 'error', 'complete']) {
    it(`gives the value and completes when the slot calls ${method} on the source`, () => {
      const source = new Subject();
      const seen = [];
      source.pipe(once()).subscribe({
        next(value) {
          source[method]('again');
          seen.push(value);
        },
        complete: () => seen.push('complete'),
      });
      source.next(1);
      expect([seen, source.observed]).toEqual([[1, 'complete'], false]);
    });
  }

  it('has run an upstream finalize before the last value, also one that comes during subscribe', () => {
    for (const source of [new Subject(), new BehaviorSubject(1)]) {
      const order = [];
      source
        .pipe(
          finalize(() => order.push('finalize')),
          once(),
        )
        .subscribe(() => order.push(source.observed));
      source.next(1);
      expect(order).toEqual(['finalize', false]);
    }
  });

  it('counts nested emissions, and each subscriber apart', () => {
    const source = new Subject();
    const two = source.pipe(takeCalls(2));
    const seen = [];
    two.subscribe((value) => seen.push(value) && source.next(value + 1));
    source.next(1);
    const later = record(two);
    [7, 8, 9].forEach((value) => source.next(value));
    expect([seen, later, source.observed]).toEqual([[1, 2], [7, 8, 'complete'], false]);
  });

  it('stops an endless synchronous source, also when the subscriber leaves first', () => {
    const [source, other] = [endless(), endless()];
    expect(record(source.pipe(takeCalls(3)))).toEqual([0, 1, 2, 'complete']);
    expect(record(other.pipe(takeCalls(50), once()))).toEqual([0, 'complete']);
    expect([source.sent, source.released, other.sent, other.released]).toEqual([3, true, 1, true]);
  });

  it('delivers the last value even if the teardown throws', async () => {
    const source = faultyTeardown();
    const seen = record(source.pipe(once()));
    const [report] = await reportsOf(() => source.push(1));
    expect([seen, report.errors]).toEqual([[1, 'complete'], [boom]]);
  });

  it('refuses a bad count', () =>
    expectRefusals([
      [() => takeCalls(NaN), RangeError, 'count must be an integer, got NaN'],
      [() => takeCalls(1.5), RangeError, 'count must be an integer, got 1.5'],
      [() => takeCalls('2'), TypeError, 'count must be an integer, got "2"'],
      [() => takeCalls(), TypeError, 'count must be an integer, got undefined'],
    ]));
});
