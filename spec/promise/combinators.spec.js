import fc from 'fast-check';
import { NEVER, of, Subscription, timer } from 'rxjs';
import { QPromise, QPromiseContextException } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import {
  boom,
  deferred,
  endless,
  expectRefusals,
  fails,
  jasmineMarbles,
  sleep,
  turn,
  unhandledOf,
} from '../support/helpers.js';

for (const name of ['race', 'any', 'allSettled']) {
  describe(`QPromise.${name}`, () => {
    it('ends as the language has it, and at the same time', () => {
      const inputs = fc.array(fc.tuple(fc.constantFrom(null, Promise, QPromise), fc.boolean(), fc.nat(3)), {
        maxLength: 5,
      });
      const make = ([Kind, succeeds, ms], index) => {
        const settle = (resolve, reject) => (succeeds ? resolve : reject)(index);
        return Kind ? new Kind((...both) => (ms ? setTimeout(settle, ms, ...both) : settle(...both))) : index;
      };
      const property = fc.asyncProperty(inputs, (rows) =>
        marbles(async ({ flush }) => {
          const outcomes = [];
          const note = (at, how) => (outcome) =>
            (outcomes[at] = [how, outcome?.errors ?? outcome, Date.now()]);
          const ours = QPromise[name](new Set(rows.map(make)));
          ours.then(note(0, 'value'), note(0, 'error'));
          Promise[name](rows.map(([Kind, ...rest], index) => make([Kind && Promise, ...rest], index))).then(
            note(1, 'value'),
            note(1, 'error'),
          );
          await flush();
          expect(outcomes[0]).toEqual(outcomes[1]);
          ours.cancel();
        }),
      );
      return fc.assert(property, { seed: 20_261_201, numRuns: 100 });
    });

    it('disconnects its Observables when it is canceled, and cancels no promise', () => {
      const [source, { promise }] = [endless(), deferred()];
      const released = jasmine.createSpy();
      QPromise[name]([new NEVER.constructor(() => released), promise]).cancel();
      QPromise[name]([source], { context: Subscription.EMPTY });
      expect([released.calls.count(), promise.isPending(), source.sent]).toEqual([1, true, 0]);
    });

    it('rejects if its iterable throws, reports no input, and refuses what is none', async () => {
      function* broken() {
        yield sleep(1).then(() => fails('late'));
        fails();
      }
      expect(await unhandledOf(() => expectAsync(QPromise[name](broken())).toBeRejectedWith(boom))).toEqual(
        [],
      );
      expectRefusals([[() => QPromise[name](1), TypeError, 'values must be an iterable, got 1']]);
    });
  });
}

describe('an Observable among the inputs', () => {
  it('gives its first value, and is disconnected at the outcome', () =>
    jasmineMarbles(({ cold, expectPromise, expectSubscriptions }) => {
      const [slow, failing, fast] = [cold('-----s'), cold('-#'), cold('---f-g')];
      expectPromise(QPromise.race([slow, fast])).toBe('---f');
      expectPromise(QPromise.race([slow, failing])).toBe('-#');
      expectPromise(QPromise.any([slow, failing, fast])).toBe('---f');
      expectPromise(QPromise.allSettled([fast, cold('|')])).toBe('---x', {
        x: [
          { status: 'fulfilled', value: 'f' },
          { status: 'rejected', reason: jasmine.any(QPromiseContextException) },
        ],
      });
      expectSubscriptions(slow.subscriptions).toBe(['^--!', '^!', '^--!']);
    }));

  it('takes its turn among those that are ready', async () =>
    expect([
      await QPromise.race([of(1), 2]),
      await QPromise.race([2, of(1)]),
      await QPromise.race([timer(1), 3]),
    ]).toEqual([1, 2, 3]));
});

describe('the AggregateError of any', () => {
  it('reports failures that nobody handles, but no sum of teardowns', async () => {
    const unhandled = await unhandledOf(() =>
      [[of(), of()], [of(), QPromise.reject(boom)], []].forEach(QPromise.any),
    );
    expect(unhandled.map(({ errors }) => errors.length).sort()).toEqual([0, 2]);
  });
});

describe('QPromise.withResolvers', () => {
  it('gives a promise that heeds the first call of either function', async () => {
    const [first, second] = [QPromise.withResolvers(), QPromise.withResolvers()];
    first.resolve(sleep(1, 'a'));
    first.reject(boom);
    second.reject(boom);
    second.resolve(1);
    await expectAsync(second.promise).toBeRejectedWith(boom);
    expect([await first.promise, first.promise instanceof QPromise]).toEqual(['a', true]);
  });
});

describe('the handlers of one promise', () => {
  it('run in the order of their attachment, in any tree of links', () => {
    const step = fc.record({
      on: fc.nat(),
      handles: fc.boolean(),
      gives: fc.constantFrom('value', 'promise', 'throw'),
      pause: fc.nat(3),
      cancels: fc.nat(9),
    });
    const property = fc.asyncProperty(
      fc.array(step, { maxLength: 14 }),
      fc.nat(14),
      async (steps, settleAt) => {
        const root = deferred();
        const [promises, ranOn] = [[root.promise], []];
        for (const [index, { on, handles, gives, pause, cancels }] of steps.entries()) {
          if (index === settleAt) root.resolve();
          for (let left = pause; left > 1; left--) await null;
          const at = promises.length - 1 - (on % Math.min(promises.length, 3));
          const handler = () => (
            (ranOn[at] ??= []).push(index),
            gives === 'throw' ? fails() : gives === 'promise' && Promise.resolve()
          );
          promises.push(promises[at].then(handler, handles ? handler : undefined));
          if (cancels === 0) promises[at].cancel();
        }
        root.resolve();
        promises.forEach((promise) => promise.wait());
        await turn();
        expect(promises.filter((promise) => promise.isPending())).toEqual([]);
        ranOn.forEach((order) => expect(order).toEqual([...new Set(order)].sort((a, b) => a - b)));
      },
    );
    return unhandledOf(() => fc.assert(property, { seed: 20_261_202, numRuns: 300 }));
  });
});

describe('the AggregateError of QPromise.any', () => {
  it('is reported if one of its errors is a failure, and not if all are teardowns', async () => {
    const canceled = () => {
      const promise = new QPromise(() => {});
      promise.cancel();
      return promise;
    };
    expect(await unhandledOf(() => void QPromise.any([canceled(), canceled()]))).toEqual([]);
    const reported = await unhandledOf(() => void QPromise.any([canceled(), QPromise.reject(boom)]));
    expect(reported.map(({ message }) => message)).toEqual(['All promises were rejected']);
  });
});
