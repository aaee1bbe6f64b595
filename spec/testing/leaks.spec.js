import {
  BehaviorSubject,
  firstValueFrom,
  map,
  NEVER,
  Observable,
  share,
  shareReplay,
  Subject,
  Subscription,
  switchMap,
  takeUntil,
} from 'rxjs';
import {
  connect,
  contextLifetime,
  mapOrdered,
  QFuture,
  QObject,
  QPromise,
  QPromiseContextException,
  QSignal,
  rejectOn,
  runTask,
  TaskRunner,
  toAsyncIterable,
  toQPromise,
} from 'rxjs-qt';
import { expectNoLeaks, marbles, QSignalSpy, trackLeaks } from 'rxjs-qt/testing';
import { boom, collect, deferred, expectRefusals, fails, reportsOf, sleep } from '../support/helpers.js';
import { withoutLeakCheck } from '../support/leak-check.js';

class UserCard extends QObject {}

describe('the leak check', () => {
  withoutLeakCheck();
  let real, context;
  const patched = () => [Observable.prototype.subscribe, Subscription.prototype.add, Error.stackTraceLimit];
  beforeEach(() => void ([real, context] = [patched(), new UserCard()]));
  afterEach(() => (context.destroy(), expect(patched()).withContext('given back').toEqual(real)));
  const leaksOf = (test, options) =>
    expectNoLeaks(() => void test(), options).then(
      () => [],
      ({ leaks }) => leaks,
    );
  const long = (source) =>
    source.pipe(map(String), share(), mapOrdered(String), rejectOn(NEVER), contextLifetime(context));

  it('reports kind, label, owner and line', async () => {
    const error = await expectNoLeaks(() => {
      toQPromise(NEVER, { context, label: 'login' });
      NEVER.subscribe();
    }).catch((error) => error);
    const line = Number(error.leaks[0].location.split(':')[1]);
    expect(error.message.split('\n')).toEqual([
      '2 leaks:',
      `  wait "login", owned by UserCard, made at spec/testing/leaks.spec.js:${line}`,
      `  subscription, made at spec/testing/leaks.spec.js:${line + 1}`,
    ]);
  });

  for (const [title, kind, leak] of [
    ['a wait on a long pipe', 'wait', () => toQPromise(long(NEVER), { context: new Subject() }).then(String)],
    ['a map', 'wait', () => QPromise.map([1], () => NEVER, { context })],
    ['the method map', 'wait', () => QPromise.resolve([1]).map(() => NEVER, { context })],
    ['a race', 'wait', () => QPromise.race([NEVER, NEVER], { context })],
    ['an executor with an owner', 'wait', () => new QPromise(() => {}, { context })],
    ['resolvers with an owner', 'wait', () => QPromise.withResolvers({ context })],
    ['a connection', 'connection', () => connect(new QSignal(context), String)],
    ['one to a long pipe', 'connection', () => connect(long(NEVER), String)],
    ['a spy', 'connection', () => new QSignalSpy(new QSignal(context))],
    ['a future', 'future', () => QFuture.mappedReduced(long(NEVER), String, String, '', { context })],
    [
      'a task with its waits',
      'future',
      () =>
        runTask(({ wait, lifetime }) => (connect(NEVER, String, { context: lifetime }), wait(NEVER)), {
          context,
        }),
    ],
    ['a run', 'run', () => new TaskRunner(() => NEVER, { mode: 'merge', context }).run()],
    [
      "an owner's timer",
      'timer',
      () => (context.startTimer(1e6), context.killTimer(context.startTimer(1e6))),
    ],
    [
      'a delay',
      'timer',
      () =>
        context.onDestroy(
          (
            (delay) => () =>
              delay.cancel()
          )(QPromise.resolve().delay(1e6)),
        ),
    ],
    ['a loop', 'subscription', () => collect(toAsyncIterable(long(NEVER), { context }))],
    ['a subscription to a long pipe', 'subscription', () => long(NEVER).subscribe()],
    ['firstValueFrom', 'subscription', () => firstValueFrom(NEVER)],
    [
      "an operator of the user's",
      'subscription',
      () => new Observable((to) => NEVER.subscribe((n) => to.next(n))).subscribe(),
    ],
    [
      'a shared inner that comes later',
      'subscription',
      (source = new Subject()) => (
        source.pipe(switchMap(() => NEVER.pipe(share()))).subscribe(),
        source.next()
      ),
    ],
    [
      'takeUntil before switchMap',
      'subscription',
      (stop = new Subject()) => (
        new BehaviorSubject()
          .pipe(
            takeUntil(stop),
            switchMap(() => NEVER),
          )
          .subscribe(),
        stop.next()
      ),
    ],
    [
      'shareReplay after its last subscriber',
      'subscription',
      () => NEVER.pipe(shareReplay(1)).subscribe().unsubscribe(),
    ],
  ]) {
    it(`lists ${title} as one ${kind}`, async () =>
      expect((await leaksOf(leak)).map((one) => `${one.kind} ${one.location}`)).toEqual([
        jasmine.stringMatching(`^${kind} spec/(testing/leaks.spec|support/helpers).js:\\d+$`),
      ]));
  }

  it('lists a clean-up that is pending at the line of its ensure', async () => {
    const over = new Subject();
    const [before, cleanup] = await leaksOf(() => {
      NEVER.pipe(takeUntil(over)).subscribe();
      const future = runTask(({ ensure }) => (ensure(() => over), NEVER), { label: 'save' });
      future.cancel();
    });
    over.next();
    over.complete();
    const location = before.location.replace(/\d+$/, (line) => Number(line) + 1);
    expect(cleanup).toEqual({ kind: 'wait', label: 'save', owner: undefined, location });
  });

  it('lists a subscription that is made in the callback of another by itself', async () => {
    const nested = (observer) => () => new BehaviorSubject().subscribe(observer(() => NEVER.subscribe()));
    for (const observer of [(next) => next, (next) => ({ next })])
      expect((await leaksOf(nested(observer))).length).toBe(2);
  });

  it('lists nothing that has ended, is deferred to end, or was made before', async () => {
    const earlier = toQPromise(NEVER, { context });
    const result = await expectNoLeaks(async () => {
      const owner = new QObject();
      toQPromise(NEVER, { context: owner });
      owner.startTimer(1e6);
      new TaskRunner(String, { mode: 'merge', context: new Subject() }).run();
      new QSignal(NEVER).emit(deferred());
      await sleep(1);
      owner.deleteLater();
      return 'result';
    });
    expect([result, earlier.isPending()]).toEqual(['result', true]);
  });

  it('gives the error of a failing test, and passes over what it is told to ignore', async () => {
    await expectAsync(expectNoLeaks(() => (NEVER.subscribe(), fails()))).toBeRejectedWith(boom);
    context.objectName = 'singleton';
    const test = () => (toQPromise(NEVER, { context }), NEVER.subscribe());
    expect(await leaksOf(test, { ignore: ({ owner }) => owner === 'singleton' })).toEqual([
      jasmine.objectContaining({ kind: 'subscription' }),
    ]);
  });

  it('works inside marbles', () =>
    marbles(async ({ cold }) => {
      expect(await expectNoLeaks(() => toQPromise(cold('--a')))).toBe('a');
      expect((await leaksOf(() => cold('--a').subscribe())).length).toBe(1);
    }));

  it('can be started by hand, more than once, and stopped in any order', () => {
    const [outer, before] = [trackLeaks(), NEVER.subscribe()];
    const [inner, during] = [trackLeaks(), NEVER.subscribe()];
    outer.stop();
    outer.stop();
    const after = NEVER.subscribe();
    inner[Symbol.dispose]();
    expect([outer.list().length, inner.list().length]).toEqual([2, 2]);
    [before, during].forEach((one) => one.unsubscribe());
    outer.expectNone();
    expect(() => inner.expectNone()).toThrowError(/^1 leak:/);
    after.unsubscribe();
  });

  it("leaves somebody else's later patch in place, and records nothing through it", () => {
    const tracker = trackLeaks();
    const ours = Observable.prototype.subscribe;
    const theirs = (Observable.prototype.subscribe = function (...args) {
      return ours.apply(this, args);
    });
    tracker.stop();
    NEVER.subscribe();
    expect([Observable.prototype.subscribe, tracker.list()]).toEqual([theirs, []]);
    [Observable.prototype.subscribe] = real;
  });

  it('refuses bad arguments', () =>
    expectRefusals([
      [() => expectNoLeaks(), TypeError, 'test must be a function, got undefined'],
      [() => trackLeaks({ ignore: [] }), TypeError, 'ignore must be a function, got [Array]'],
      [() => trackLeaks(1), TypeError, 'options must be a plain object, got 1'],
    ]));
});

describe('QSignalSpy', () => {
  it('records tuples, waits for the next, and ends with using', async () => {
    const signal = new QSignal();
    const spy = new QSignalSpy(signal);
    signal.emit(1, 2);
    const next = spy.wait();
    signal.emit();
    const last = spy.wait({ label: 'more' });
    spy[Symbol.dispose]();
    signal.emit(3);
    expect([spy.count, spy.calls, await next, signal.receivers()]).toEqual([2, [[1, 2], []], [], 0]);
    await expectAsync(last).toBeRejectedWithError(QPromiseContextException, /^more/);
  });

  it('ends with any source, and hands its error to a wait or else reports it', async () => {
    const sources = [new Subject(), new Subject(), new Subject()];
    const spies = sources.map((source) => new QSignalSpy(source));
    const wait = expectAsync(spies[0].wait()).toBeRejectedWith(boom);
    sources[2].next('a');
    expect(
      await reportsOf(() => (sources[0].error(boom), sources[1].error('unheard'), sources[2].complete())),
    ).toEqual(['unheard']);
    await wait;
    await expectAsync(spies[2].wait()).toBeRejectedWithError(QPromiseContextException);
    expect(spies[2].calls).toEqual([['a']]);
    expect(() => new QSignalSpy(1)).toThrowError(TypeError, /^source must be/);
  });
});
