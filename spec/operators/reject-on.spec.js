import { of, Subject } from 'rxjs';
import { QPromiseUndefinedException, rejectOn } from 'rxjs-qt';
import { boom, endless, expectRefusals, fails, record, rxMarbles } from '../support/helpers.js';

describe('rejectOn', () => {
  for (const [title, input, rejecter, output, error, inputLog, rejecterLog, until] of [
    ['errors with the first value', '-a-b-c', '----xy', '-a-b#', 'x', '^---!', '^---!'],
    ['passes on the error of the rejecter', '-a-b', '--#', '-a#', undefined, '^-!', '^-!'],
    ['passes on the error of the source', '-a#', '---x', '-a#', undefined, '^-!', '^-!'],
    ['ignores the completion of the rejecter', '-a-b|', '--|', '-a-b|', undefined, '^---!', '^-!'],
    ['lets go when the source completes', '-a|', '---x', '-a|', undefined, '^-!', '^-!'],
    ['lets go when unsubscribed', '-a-b', '---x', '-a', undefined, '^-!', '^-!', '^-!'],
    ['subscribes the rejecter first', '-a', '-x', '-#', 'x', '^!', '^!'],
  ]) {
    it(title, () =>
      rxMarbles(({ cold, expectObservable, expectSubscriptions }) => {
        const [source, failed] = [cold(input), cold(rejecter)];
        expectObservable(source.pipe(rejectOn(failed)), until).toBe(output, undefined, error);
        expectSubscriptions(source.subscriptions).toBe(inputLog);
        expectSubscriptions(failed.subscriptions).toBe(rejecterLog);
      }),
    );
  }

  const reasonOf = (value, toReason) => {
    const [source, failed] = [new Subject(), new Subject()];
    const seen = record(source.pipe(rejectOn(failed, toReason)));
    failed.next(value);
    expect([source.observed, failed.observed]).toEqual([false, false]);
    return seen[0].error;
  };

  it('turns undefined into QPromiseUndefinedException, and no other falsy reason', () => {
    expect(reasonOf(undefined)).toBeInstanceOf(QPromiseUndefinedException);
    expect(reasonOf(undefined).message).toBe('No reason was given');
    expect([null, 0, '', false].map((value) => reasonOf(value))).toEqual([null, 0, '', false]);
  });

  it('takes the reason from toReason, or from what that throws', () => {
    expect(reasonOf(4, (...args) => args)).toEqual([4]);
    expect(reasonOf(undefined, () => boom)).toBe(boom);
    expect(reasonOf(4, () => undefined)).toBeInstanceOf(QPromiseUndefinedException);
    expect(reasonOf(4, () => fails())).toBe(boom);
  });

  it('stops a synchronous rejecter, and never subscribes the source', () => {
    const [source, failed] = [endless(), endless()];
    expect(record(source.pipe(rejectOn(failed)))).toEqual([{ error: 0 }]);
    expect([source.released, failed.sent, failed.released]).toEqual([false, 1, true]);
  });

  it('refuses bad arguments', () =>
    expectRefusals([
      [() => rejectOn(), TypeError, 'rejecter must be an Observable or a QSignal, got undefined'],
      [
        () => rejectOn({ connect() {} }),
        TypeError,
        'rejecter must be an Observable or a QSignal, got [Object]',
      ],
      [() => rejectOn(of(), 'x'), TypeError, 'toReason must be a function, got "x"'],
    ]));
});
