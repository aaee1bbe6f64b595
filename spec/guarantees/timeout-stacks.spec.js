import { map, NEVER, TimeoutError } from 'rxjs';
import * as qt from 'rxjs-qt';
import { QSignalSpy } from 'rxjs-qt/testing';
import { collect, endedAfterwards, range } from '../support/helpers.js';

const { QFuture, QPromise, runTask, TaskRunner } = qt;
const never = () => new Promise(() => {});
const pending = () => endedAfterwards(new QPromise(() => {}));
const future = () => endedAfterwards(new QFuture(never));
const looped = async (iterable) => Promise.reject((await collect(iterable))[0].error);
const same = map((value) => value);

function busyRunner() {
  const runner = endedAfterwards(new TaskRunner(never, { mode: 'merge' }));
  runner.run();
  return runner;
}

function openTask() {
  let task;
  endedAfterwards(runTask((given) => never((task = given))));
  return task;
}

describe('the stack of a timeout error', () => {
  // The row's own function is the caller, and its key is that function's name.
  const calls = {
    ofFirstValue: (options) => qt.firstValue(NEVER, options),
    ofPipedFirstValue: (options) => NEVER.pipe(same, same, qt.firstValue(options)),
    ofLastValue: (options) => qt.lastValue(NEVER, options),
    ofPipedLastValue: (options) => NEVER.pipe(same, qt.lastValue(options)),
    ofToQPromise: (options) => qt.toQPromise(NEVER, options),
    ofPipedToQPromise: (options) => NEVER.pipe(same, qt.toQPromise(options)),
    ofToQFuture: (options) => NEVER.pipe(same, qt.toQFuture(options)),
    ofToAsyncIterable: (options) => looped(qt.toAsyncIterable(NEVER, options)),
    ofMapIterable: (options) => looped(qt.mapIterable([1], never, options)),
    ofNewQPromise: (options) => new QPromise(() => {}, options),
    ofWithResolvers: (options) => QPromise.withResolvers(options).promise,
    ofConnect: (options) => QPromise.connect(NEVER, NEVER, options),
    ofTimeout: ({ timeout }) => pending().timeout(timeout),
    ofAll: (options) => QPromise.all([never()], options),
    ofRace: (options) => QPromise.race([], options),
    ofAny: (options) => QPromise.any([never()], options),
    ofAllSettled: (options) => QPromise.allSettled([never()], options),
    ofMap: (options) => QPromise.map([1], never, options),
    ofFilter: (options) => QPromise.filter([1], never, options),
    ofEach: (options) => QPromise.each([1], never, options),
    ofReduce: (options) => QPromise.reduce([1], never, 0, options),
    ofChainedMap: (options) => QPromise.resolve([1]).map(never, options),
    ofChainedReduce: (options) => QPromise.resolve([1]).reduce(never, 0, options),
    ofNewQFuture: (options) => new QFuture(never, options),
    ofRunTask: (options) => runTask(never, options),
    ofMapped: (options) => QFuture.mapped([1], never, options),
    ofMappedReduced: (options) => QFuture.mappedReduced([1], never, never, 0, options),
    ofWhenAll: (options) => QFuture.whenAll([future()], options),
    ofWhenAny: (options) => QFuture.whenAny([future()], options),
    ofResult: (options) => future().result(options),
    ofResults: (options) => future().results(options),
    ofTakeResult: (options) => future().takeResult(options),
    ofWaitForFinished: (options) => future().waitForFinished(options),
    ofFutureIdle: (options) => future().idle(options),
    ofNewRunner: (options) => new TaskRunner(never, { mode: 'merge', ...options }).run(1, { label: 'one' }),
    ofRun: (options) => new TaskRunner(never, { mode: 'switch', debounce: 1 }).run(1, options),
    ofFlush: (options) => busyRunner().flush(options),
    ofRunnerIdle: (options) => busyRunner().idle(options),
    ofWait: (options) => openTask().wait(NEVER, options),
    ofFinishingWait: (options) => openTask().wait(NEVER, { ...options, finish: true }),
    ofSpy: (options) => endedAfterwards(new QSignalSpy(NEVER)).wait(options),
    // No timer fires in these three.
    ofBusyMap: (options) => QPromise.map(range(2e4), async () => {}, { ...options, concurrency: 1 }),
    ofBusyMapped: (options) => QFuture.mapped(range(2e4), async () => {}, { ...options, concurrency: 1 }),
    ofBusyTask: (options) =>
      runTask(async ({ wait }) => {
        for (;;) await wait(Promise.resolve());
      }, options),
  };

  let stackTraceLimit;
  beforeEach(() => ([stackTraceLimit, Error.stackTraceLimit] = [Error.stackTraceLimit, 10]));
  afterEach(() => (Error.stackTraceLimit = stackTraceLimit));
  const errorOf = (promise) => promise.then(fail, (error) => error);

  for (const [name, call] of Object.entries(calls)) {
    it(`has its name, its message and the caller ${name}`, async () => {
      const error = await errorOf(call(Object.freeze({ timeout: 1 })));
      const isRxjs = /(First|Last)Value/.test(name);
      expect(error).toBeInstanceOf(isRxjs ? TimeoutError : qt.QPromiseTimeoutException);
      expect(error.stack).toMatch(/^(TimeoutError|QPromiseTimeoutException): (one: )?Timed out after 1 ms\n/);
      expect(error.stack).toMatch(new RegExp(`\\b${name}\\b`));
      expect(Object.keys(error)).not.toContain('stack');
    });
  }

  it('names each of two callers that share their options', async () => {
    const options = { timeout: 1 };
    const errors = await Promise.all([calls.ofFirstValue(options), calls.ofRunTask(options)].map(errorOf));
    expect(errors.map(({ stack }) => stack.match(/\bof[A-Z]\w+/)[0])).toEqual(['ofFirstValue', 'ofRunTask']);
  });

  it('leaves alone an error that was given to `timeout`', async () => {
    const given = new Error('mine');
    const { stack } = given;
    expect((await errorOf(pending().timeout(1, given))).stack).toBe(stack);
  });

  it('is whole for options that are inherited', async () => {
    const options = Object.create({ timeout: 1, label: 'login' });
    const { stack } = await errorOf(calls.ofFirstValue(options));
    expect(stack).toMatch(/^TimeoutError: login: Timed out after 1 ms\n[^]*ofFirstValue/);
  });
});
