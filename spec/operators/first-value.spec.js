// spec/guarantees/bridges.spec.js has the cases that they share with `toQPromise`.
import fc from 'fast-check';
import {
  EMPTY,
  EmptyError,
  finalize,
  firstValueFrom,
  lastValueFrom,
  NEVER,
  Observable,
  of,
  Subject,
  tap,
  throwError,
  TimeoutError,
} from 'rxjs';
import { firstValue, isTeardown, lastValue, QObject, QPromiseContextException } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import { boom, endless, fails, jasmineMarbles } from '../support/helpers.js';

describe('firstValue', () => {
  it('fulfils with the first of many values, and disconnects there', () =>
    jasmineMarbles(({ cold, expectPromise, expectSubscriptions }) => {
      const source = cold('--a-b-#');
      expectPromise(firstValue(source)).toBe('--a');
      expectSubscriptions(source.subscriptions).toBe('^-!');
    }));

  it('stops an endless synchronous source', async () => {
    const source = endless();
    expect([await firstValue(source), source.sent, source.released]).toEqual([0, 1, true]);
  });
});

describe('lastValue', () => {
  for (const [title, input, options, output, log, error] of [
    ['fulfils with the last value at the completion', '-a-b-|', {}, '-----b', '^----!'],
    ['prefers a value to its default', '-a-|', { defaultValue: 'd' }, '---a', '^--!'],
    ['drops its values at an error', '-a-#', {}, '---#', '^--!'],
    [
      'counts its timeout over the whole wait',
      '-a-b-c|',
      { timeout: 4 },
      '----#',
      '^---!',
      jasmine.any(TimeoutError),
    ],
    [
      'drops its values when the context ends',
      '-a-b----|',
      {},
      '-------#',
      '^------!',
      jasmine.any(QPromiseContextException),
    ],
  ]) {
    it(title, () =>
      jasmineMarbles(({ cold, expectPromise, expectSubscriptions }) => {
        const source = cold(input);
        expectPromise(lastValue(source, { ...options, context: cold('-------x') })).toBe(
          output,
          undefined,
          error,
        );
        expectSubscriptions(source.subscriptions).toBe(log);
      }),
    );
  }

  it('stops a synchronous source whose context ends meanwhile', async () => {
    const [source, context] = [endless(), new QObject()];
    const wait = source.pipe(
      tap((count) => count === 2 && context.destroy()),
      lastValue({ context }),
    );
    await expectAsync(wait).toBeRejectedWithError(QPromiseContextException);
    expect([source.sent, source.released]).toEqual([3, true]);
  });

  it('follows no value but the last', async () => {
    const then = jasmine.createSpy();
    expect([await lastValue(of({ then }, 2)), then.calls.count()]).toEqual([2, 0]);
  });
});

const values = fc.oneof(
  fc.constantFrom(undefined, null, 0, '', false, NaN, 'a', [], { then: 1 }).map((value) => () => value),
  fc.constantFrom(
    () => Promise.resolve('promised'),
    () => ({ then: (resolve) => setTimeout(resolve, 2, Promise.resolve('late')) }),
    () => ({ then: (_, reject) => reject(boom) }),
  ),
);
const notifications = fc.oneof(
  { weight: 3, arbitrary: values.map((make) => (subscriber) => subscriber.next(make())) },
  { weight: 2, arbitrary: fc.constant((subscriber) => subscriber.complete()) },
  fc
    .constantFrom(boom, undefined, new QPromiseContextException('upstream'))
    .map((error) => (subscriber) => subscriber.error(error)),
);
const scripts = fc.record({
  atOnce: fc.array(notifications, { maxLength: 2 }),
  throws: fc.nat(9).map((n) => n === 7),
  later: fc.array(fc.tuple(fc.nat(4), notifications), { maxLength: 4 }),
  config: fc.option(
    fc.record({ defaultValue: fc.constantFrom(undefined, 'default') }, { noNullPrototype: true }),
    { nil: undefined },
  ),
});

/** What becomes of the promise that `promiseOf` makes of the script's source, and of its subscription. */
async function play(promiseOf, { atOnce, throws, later, config }) {
  const log = [];
  const source = new Observable((subscriber) => {
    log.push('subscribed');
    subscriber.add(() => log.push(`released at ${Date.now()}`));
    atOnce.forEach((notify) => notify(subscriber));
    if (throws) fails();
    for (const [ms, notify] of later) setTimeout(notify, ms, subscriber);
    setTimeout(() => subscriber.complete(), 9);
  });
  const brief = (error) => (error instanceof EmptyError ? String(error) : error);
  await marbles(async ({ flush }) => {
    promiseOf(source, config).then(
      (value) => log.push({ value, at: Date.now() }),
      (error) => log.push({ error: brief(error), at: Date.now() }),
    );
    log.push('returned');
    await flush();
  });
  return log;
}

for (const [ours, theirs] of [
  [firstValue, firstValueFrom],
  [lastValue, lastValueFrom],
]) {
  describe(`in the place of ${theirs.name}, ${ours.name}`, () => {
    it('subscribes, lets go and settles alike for any source', () =>
      fc.assert(
        fc.asyncProperty(scripts, async (script) => {
          const [actual, expected] = [await play(ours, script), await play(theirs, script)];
          throwUnless(actual).toEqual(expected);
          expect(actual.length).toBe(4);
        }),
        { seed: 20_261_224, numRuns: 150 },
      ));

    it('gives a native promise', async () => {
      const source = new Subject();
      const wait = ours(source, { timeout: 60_000 });
      expect(Object.getPrototypeOf(wait)).toBe(Promise.prototype);
      await expectAsync(wait).toBePending();
      source.next(1);
      source.complete();
      await expectAsync(wait).already.toBeResolvedTo(1);
    });

    it('settles in the same microtask, but for an EmptyError, which takes two more', async () => {
      async function microtasksOf(promise) {
        let [count, isSettled] = [0, false];
        const settle = () => (isSettled = true);
        for (promise.then(settle, settle); !isSettled; count++) await undefined;
        return count;
      }
      const lagOf = async (source) =>
        (await microtasksOf(ours(source))) - (await microtasksOf(theirs(source)));
      expect([await lagOf(of(1)), await lagOf(throwError(() => boom)), await lagOf(EMPTY)]).toEqual([
        0, 0, 2,
      ]);
    });

    it("runs a microtask of the source's teardown before its own handler", async () => {
      const [source, log] = [new Subject(), []];
      const wait = ours(source.pipe(finalize(() => queueMicrotask(() => log.push('teardown')))));
      const handled = wait.then(() => log.push('handler'));
      source.next(1);
      source.complete();
      await handled;
      expect(log).toEqual(['teardown', 'handler']);
    });

    it('has a default value only if the options name one', async () => {
      await expectAsync(theirs(EMPTY, {})).toBeResolvedTo(undefined);
      await expectAsync(ours(EMPTY, {})).toBeRejectedWith(jasmine.any(EmptyError));
    });

    it("fails with RxJS's errors, which are no teardown and begin their stacks with name and message", async () => {
      const errorOf = (source, options) => ours(source, options).catch((error) => error);
      const errors = [await errorOf(EMPTY), await errorOf(NEVER, { timeout: 1, label: 'login' })];
      expect(errors.map(({ stack }) => stack.split('\n')[0])).toEqual([
        'EmptyError: no elements in sequence',
        'TimeoutError: login: Timed out after 1 ms',
      ]);
      expect(errors.map(isTeardown)).toEqual([false, false]);
    });

    it('names the line that gave a timeout in an EmptyError too', async () => {
      const loadUser = () => ours(EMPTY, { timeout: 60_000 });
      expect((await loadUser().catch((error) => error)).stack).toContain('loadUser');
    });
  });
}
