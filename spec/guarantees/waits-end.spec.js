// Every wait ends.
import { NEVER, Subject } from 'rxjs';
import * as qt from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import { boom, deferred, expectRefusals, fails, hooksOn, lifetimes, turn } from '../support/helpers.js';

const { connect, QFuture, QObject, QPromise, QPromiseTimeoutException, QSignal, toQFuture, toQPromise } = qt;
const forever = () => new Promise(() => {});

/** Each starts work that never ends by itself. It calls `hang` with its task, if it has one. */
const promises = {
  'new QPromise': (options, hang) => new QPromise((_, __, task) => void hang(task), options),
  withResolvers: (options) => QPromise.withResolvers(options).promise,
  ...Object.fromEntries(
    ['all', 'race', 'any', 'allSettled'].map((name) => [
      name,
      (options) => QPromise[name]([forever()], options),
    ]),
  ),
  map: (options, hang) => QPromise.map([1], (...args) => hang(args[2]), options),
  reduce: (options, hang) => QPromise.reduce([1], (...args) => hang(args[3]), 0, options),
  'the method reduce': (options) => deferred().promise.reduce(fails, 0, options),
};
const futures = {
  'new QFuture': (options, hang) => new QFuture(hang, options),
  runTask: (options, hang) => qt.runTask(hang, options),
  'a run': (options, hang) => new qt.TaskRunner((_, task) => hang(task), { ...options, mode: 'merge' }).run(),
  toQFuture: (options) => NEVER.pipe(toQFuture(options)),
  whenAll: (options) => QFuture.whenAll([deferred().promise], options),
  whenAny: (options) => QFuture.whenAny([deferred().promise], options),
  ...Object.fromEntries(
    ['mapped', 'filtered'].flatMap((name) => [
      [name, (options, hang) => QFuture[name]([1], (...args) => hang(args[2]), options)],
      [
        `${name}Reduced`,
        (options, hang) => QFuture[`${name}Reduced`]([1], Boolean, (...args) => hang(args[3]), 0, options),
      ],
    ]),
  ),
};

for (const [name, start] of Object.entries({ ...promises, ...futures })) {
  describe(`the options of ${name}`, () => {
    const canceled = 'QPromiseCanceledException: job: The work was canceled';
    const reasons = {
      context: name in futures ? canceled : 'QPromiseContextException: job: The context ended',
      signal: name in futures ? canceled : String(boom),
      timeout: 'QPromiseTimeoutException: job: Timed out after 5 ms',
    };

    for (const [cause, reason] of Object.entries(reasons)) {
      it(`end it by the ${cause}, abort its work, and are let go`, () =>
        marbles(async ({ flush }) => {
          const [context, controller, tasks] = [new QObject(), new AbortController(), []];
          const options = { context, signal: controller.signal, timeout: 5, label: 'job', unknown: 1 };
          const work = start(options, (task) => (tasks.push(task), forever()));
          if (cause === 'context') context.destroy();
          if (cause === 'signal') controller.abort(boom);
          expect(work.isPending()).toBe(cause === 'timeout');
          expect(await work.then(fail, String)).toBe(reason);
          await flush();
          expect([Date.now(), hooksOn(context)]).toEqual([cause === 'timeout' ? 5 : 0, 0]);
          expect(tasks.filter(({ signal }) => !signal.aborted)).toEqual([]);
        }));
    }

    it('start nothing if they have ended, and are checked', async () => {
      const { context, end } = lifetimes.AbortSignal();
      const hang = jasmine.createSpy();
      end();
      for (const options of [{ context }, { signal: context }])
        await expectAsync(start(options, hang)).toBeRejected();
      expect(hang).not.toHaveBeenCalled();
      expectRefusals([
        [() => start({ timeout: -1 }, hang), RangeError, /^timeout must/],
        [() => start({ signal: 1 }, hang), TypeError, /^signal must/],
        [() => start({ context: 1 }, hang), TypeError, /^context must/],
        [() => start({ label: 1 }, hang), TypeError, /^label must/],
      ]);
    });
  });
}

describe('options', () => {
  it('end a wait on a future, and leave the future running', async () => {
    const future = new QFuture(forever);
    const waits = ['result', 'results', 'takeResult', 'waitForFinished', 'idle'].map((name) =>
      future[name]({ timeout: 1 }),
    );
    waits.push(future.resultAt(3, { timeout: 1 }));
    await Promise.all(waits.map((wait) => expectAsync(wait).toBeRejectedWithError(QPromiseTimeoutException)));
    expect(future.isPending()).toBeTrue();
    future.then().cancelChain();
    expect(future.isCanceled()).withContext('nobody else waits').toBeTrue();
  });

  it('have a future ignore its work after the timeout, and finish with it', async () => {
    const work = deferred(Promise);
    let reporter;
    const future = new QFuture((given) => ((reporter = given), work.promise), { timeout: 1 });
    const finished = future.waitForFinished();
    await expectAsync(future).toBeRejectedWithError(QPromiseTimeoutException);
    reporter.addResult(1);
    expect([future.isCanceled(), future.isFinished(), future.resultCount()]).toEqual([false, false, 0]);
    expect(reporter.suspendIfRequested().isCanceled()).toBeTrue();
    work.reject(boom);
    await expectAsync(finished).toBeRejectedWithError(QPromiseTimeoutException);
  });

  it('are not mistaken for the index that map passes', async () => {
    for (const name of ['all', 'race', 'any', 'allSettled'])
      expect((await Promise.all([[1], [2]].map(QPromise[name]))).length).toBe(2);
    const lists = [[QFuture.makeReadyVoidFuture()], []];
    expect(
      [...lists.map(QFuture.whenAll), ...lists.map(QFuture.whenAny)].every((one) => one.isFulfilled()),
    ).toBeTrue();
  });

  it('disconnect a slot by their signal, and drop its queued calls', async () => {
    const [source, { context: signal, end, hooks }, slot] = [
      new QSignal(),
      lifetimes.AbortSignal(),
      jasmine.createSpy(),
    ];
    connect(source, slot, { signal }).disconnect();
    expect(hooks()).toBe(0);
    connect(source, slot, { signal, type: 'queued' });
    source.emit();
    end();
    expect([connect(source, slot, { signal }).connected, source.receivers()]).toEqual([false, 0]);
    await turn();
    expect(slot).not.toHaveBeenCalled();
    expect(() => connect(source, slot, { signal: 1 })).toThrowError(
      TypeError,
      'signal must be an AbortSignal, got 1',
    );
  });
});

describe('a timeout ends work that keeps its timer from firing:', () => {
  /** Gives up in the end, so that a broken timeout fails the spec and does not hang it. */
  function* nearlyEndless() {
    for (let count = 0; count < 3e7; count++) yield count;
  }
  const options = { concurrency: 2, timeout: 20 };
  const no = async () => false;
  const looping = (step) => async (task) => {
    for (const count of nearlyEndless()) await step(task, count);
  };

  for (const [title, start] of Object.entries({
    filter: () => QPromise.filter(nearlyEndless(), no, options),
    'a synchronous filter': () => QPromise.resolve(nearlyEndless()).filter(() => false, options),
    reduce: () => QPromise.reduce(nearlyEndless(), no, 0, options),
    filtered: () => QFuture.filtered(nearlyEndless(), no, options),
    'a task that waits': () =>
      qt.runTask(
        looping(({ wait }) => wait(no())),
        options,
      ),
    'a future that offers to rest': () =>
      new QFuture(
        looping((task) => task.suspendIfRequested()),
        options,
      ),
  })) {
    it(title, () => expectAsync(start()).toBeRejectedWithError(QPromiseTimeoutException));
  }
});

describe("a future's iterator", () => {
  it('is done with a pending next when it is left', async () => {
    const future = new QFuture(forever);
    const iterator = future[Symbol.asyncIterator]();
    const steps = [iterator.next(), iterator.next(), iterator.return(), iterator.next()];
    expect(await Promise.race([Promise.all(steps), turn()])).toEqual(
      Array(4).fill({ value: undefined, done: true }),
    );
    await expectAsync(future[Symbol.asyncIterator]().throw(boom)).toBeRejectedWith(boom);
    future.cancel();
  });

  it('answers calls of next in their order, and awaits a result that is a promise', async () => {
    const [source, rejected] = [new Subject(), Promise.reject(boom)];
    const future = source.pipe(toQFuture());
    const iterator = future[Symbol.asyncIterator]();
    const steps = Promise.allSettled([iterator.next(), iterator.next(), iterator.next()]);
    [1, Promise.resolve(2), rejected].forEach((value) => source.next(value));
    expect((await steps).map(({ value, reason }) => value?.value ?? reason)).toEqual([1, 2, boom]);
    expect((await iterator.next()).done).toBeTrue();
    future.cancel();
  });
});

describe('what is easily taken for a source', () => {
  const angularSignal = Object.assign(() => 1, { [Symbol('SIGNAL')]: {} });
  const rows = [
    [{ on() {} }, /^\w+ must be an Observable or a QSignal, got \[Object\]: use fromEvent\(target, name\)$/],
    [new EventTarget(), /got \[EventTarget\]: use fromEvent/],
    [[1], /got \[Array\]: use from\(values\)$/],
    [new Set(), /use from\(values\)$/],
    [(async function* () {})(), /use from\(values\)$/],
    [angularSignal, /for an Angular signal, use (observe|when)\(\)$/],
  ];

  for (const [name, use] of Object.entries({
    toQPromise: (value) => toQPromise(value),
    firstValue: (value) => qt.firstValue(value),
    lastValue: (value) => qt.lastValue(value),
    toAsyncIterable: (value) => qt.toAsyncIterable(value),
    connect: (value) => connect(value, fails),
    rejectOn: (value) => qt.rejectOn(value),
  })) {
    it(`is refused by ${name}, which names the way`, () =>
      expectRefusals(rows.map(([value, message]) => [() => use(value), TypeError, message])));
  }

  it('is refused by toQFuture, and any other function gets no advice', () =>
    expectRefusals([
      [() => toQFuture([1]), TypeError, 'options must be a plain object, got [Array]'],
      [() => connect(() => {}, fails), TypeError, /got \[Function\]$/],
    ]));
});
