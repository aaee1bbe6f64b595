import { NEVER, Subject, timer } from 'rxjs';
import { connectOnce, QObject, QPromiseTimeoutException, QSignal, runTask, TaskRunner } from 'rxjs-qt';
import {
  boom,
  deferred,
  expectRefusals,
  fails,
  hooksOn,
  itForEachLifetime,
  jasmineMarbles,
  record,
  sleep,
  turn,
} from '../support/helpers.js';

/** Runs each letter of `clicks` at its frame, and expects the outcomes. */
const playing = (work, options, clicks, ...outcomes) =>
  jasmineMarbles(({ cold, expectPromise }) => {
    const runner = new TaskRunner(work, options);
    cold(`${clicks}|`).subscribe((input) => expectPromise(runner.run(input)).toBe(outcomes.shift()));
  }).then(() => expect(outcomes).toEqual([]));
const threeFrames = (input) => sleep(3, input);

describe('a run that is cleaning up', () => {
  const cleaning = (input, { ensure }) => (ensure(() => timer(2)), threeFrames(input));

  it("keeps its key's turn in 'switch'", () => playing(cleaning, { mode: 'switch' }, 'ab', '-#', '------b'));

  it("has a new run wait in 'exhaust', which then drops the next", () =>
    playing(cleaning, { mode: 'exhaust' }, 'a---bc', '---a', '--------b', '-----#'));

  it("is not joined in 'join'", () =>
    playing(cleaning, { mode: 'join' }, 'a---bc', '---a', '--------b', '--------b'));

  it('keeps its place', () =>
    playing(cleaning, { mode: 'merge', concurrency: 1 }, 'ab', '---a', '--------b'));

  it('counts as finished, but not as idle', async () => {
    const cleanup = new Subject();
    const runner = new TaskRunner((_, { ensure }) => ensure(() => cleanup), { mode: 'concat' });
    const [states, run, idle] = [record(runner.watchState()), runner.run(), runner.idle()];
    await turn();
    expect([run.isFinished(), states.at(-1), idle.isPending()]).toEqual([
      true,
      { running: 0, waiting: 0 },
      true,
    ]);
    cleanup.complete();
    await idle;
    states.subscription.unsubscribe();
  });

  it('delays nothing if that is synchronous, so a flag is right for the newer run', () => {
    let busy = false;
    const runner = new TaskRunner((_, { ensure }) => ((busy = true), ensure(() => (busy = false)), NEVER), {
      mode: 'switch',
    });
    runner.run();
    expect([runner.run().isStarted(), busy]).toEqual([true, true]);
    runner.cancel();
    expect(busy).toBeFalse();
  });

  it('keeps writes in order through a timeout, if they finish', () =>
    jasmineMarbles(({ cold, expectSubscriptions }) => {
      const writes = [cold('-----a'), cold('-b')];
      const runner = new TaskRunner((write, { wait }) => wait(write, { finish: true }), {
        mode: 'concat',
        timeout: 2,
        onError() {},
      });
      writes.forEach((write) => runner.run(write));
      expectSubscriptions(writes[0].subscriptions).toBe('^----!');
      expectSubscriptions(writes[1].subscriptions).toBe('-----^!');
    }));
});

describe("the mode 'join'", () => {
  it('gives the unfinished run of the key, and ignores the new input', () =>
    playing(
      threeFrames,
      { mode: 'join', key: (input) => input === 'x' },
      'abx-c',
      '---a',
      '---a',
      '-----x',
      '-------c',
    ));

  it("ignores every caller's context and signal, so a caller leaves by ending its wait", async () => {
    const [reply, context] = [new QSignal(), new QObject()];
    const runner = new TaskRunner((_, { wait }) => wait(reply), { mode: 'join' });
    const runs = [runner.run(1, { context }), runner.run(2, { signal: AbortSignal.abort() })];
    const callers = [{ context }, {}].map((options) => runTask(({ wait }) => wait(runner.run(3)), options));
    context.destroy();
    reply.emit('token');
    expect([await callers[1], callers[0].isCanceled(), runs[0] === runs[1], runs[1].input]).toEqual([
      'token',
      true,
      true,
      1,
    ]);
    expect([reply.receivers(), hooksOn(context)]).toEqual([0, 0]);
  });
});

describe('debounce', () => {
  it("in 'latest' starts the last run of a burst after the pause, and never beside a running one", () =>
    playing(
      threeFrames,
      { mode: 'latest', debounce: 2 },
      'ab--c---d',
      '-#',
      '------b',
      '---------c',
      '-------------d',
    ));

  it("in 'latest' still has a run wait its turn after the pause", () =>
    playing(
      (input) => sleep(6, input),
      { mode: 'latest', debounce: 1 },
      'a-b',
      '-------a',
      '-------------b',
    ));

  it("in 'switch' cancels the running one at once, and then waits", () =>
    playing(threeFrames, { mode: 'switch', debounce: 2 }, 'a--b', '---#', '--------b'));

  it('is for each key, and does not count towards the timeout', () =>
    playing(
      threeFrames,
      { mode: 'switch', debounce: 2, key: String, timeout: 4 },
      'ab',
      '-----a',
      '------b',
    ));

  it('lets go of its timer at a cancel and at the end of the owner', () =>
    jasmineMarbles(async ({ expectPromise, flush }) => {
      const [context, start] = [new QObject(), Date.now()];
      const runner = new TaskRunner(fails, { mode: 'latest', debounce: 50, key: String, context });
      const runs = [runner.run(1), runner.run(2)];
      runs.forEach((run) => expectPromise(run).toBe('#'));
      runs[0].cancel();
      context.destroy();
      await flush();
      expect(Date.now() - start).toBe(0);
    }));
});

describe('flush', () => {
  it('starts what can start before it returns, and is fulfilled when all is done', () =>
    jasmineMarbles(({ expectPromise }) => {
      const runner = new TaskRunner(threeFrames, {
        mode: 'latest',
        debounce: Infinity,
        key: String,
        concurrency: 2,
      });
      const runs = [...'abc'].map((input) => runner.run(input));
      expectPromise(runner.flush().then(() => 'i')).toBe('------i');
      expect(runs.map((run) => run.isStarted())).toEqual([true, true, false]);
      expectPromise(runner.flush({ timeout: 1 })).toBe('-#');
    }));

  it('resumes no suspended runner, but its runs need no second pause', async () => {
    const runner = new TaskRunner(String, { mode: 'switch', debounce: Infinity });
    runner.suspend();
    const [run, flushed] = [runner.run(1), runner.flush()];
    await turn();
    expect(run.isStarted()).toBeFalse();
    runner.resume();
    expect([await flushed, await run]).toEqual([undefined, '1']);
  });

  it('starts a run once that was about to start anyway', async () => {
    const work = jasmine.createSpy().and.returnValue(NEVER);
    const runner = new TaskRunner(work, { mode: 'concat' });
    const runs = [runner.run(), runner.run()];
    runs[0].cancel();
    runner.flush();
    expect(runs[1].isStarted()).toBeTrue();
    await turn();
    runner.cancel();
    expect(work).toHaveBeenCalledTimes(2);
  });
});

describe("a run's own options", () => {
  itForEachLifetime('cancel it while it waits or runs, and no other', async ({ context, end, hooks }) => {
    const reply = deferred(Promise);
    const runner = new TaskRunner(() => reply.promise, { mode: 'concat' });
    const runs = [runner.run(1, { context }), runner.run(2, { context }), runner.run(3)];
    end();
    reply.resolve('done');
    const outcomes = await Promise.all(runs.map((run) => run.fail(({ reason }) => reason)));
    expect([outcomes, runs[1].isStarted(), hooks()]).toEqual([['context', 'context', 'done'], false, 0]);
  });

  it('replace nothing if they have ended before', () => {
    const runner = new TaskRunner(() => NEVER, { mode: 'switch' });
    const runs = [runner.run(), runner.run(undefined, { signal: AbortSignal.abort() })];
    expect(runs.map((run) => run.isCanceled())).toEqual([false, true]);
    runner.cancel();
  });

  it("count the timeout from its start, and stand in for the runner's", () =>
    jasmineMarbles(({ expectPromise }) => {
      const runner = new TaskRunner(() => NEVER, { mode: 'concat', timeout: 3, label: 'all' });
      const after = (label, ms) => new QPromiseTimeoutException(`${label}: Timed out after ${ms} ms`);
      expectPromise(runner.run(0, { label: 'one' })).toBe('---#', {}, after('one', 3));
      expectPromise(runner.run(0, { timeout: 1 })).toBe('----#', {}, after('all', 1));
    }));

  it('name it when it is replaced or canceled', async () => {
    const runner = new TaskRunner(() => NEVER, { mode: 'switch', label: 'all' });
    const runs = [runner.run(0, { label: 'a' }), runner.run(0), runner.run(0, { label: 'b' })];
    runner.cancel();
    expect(await Promise.all(runs.map((run) => run.fail(({ message }) => message.split(':')[0])))).toEqual([
      'a',
      'all',
      'b',
    ]);
  });

  it('are ignored if they are no object, as in a callback or a slot', async () => {
    const [runner, signal] = [new TaskRunner(String, { mode: 'merge' }), new QSignal()];
    connectOnce(signal, runner.run);
    signal.emit(0, null);
    expect(await Promise.all([1, 2].map(runner.run))).toEqual(['1', '2']);
  });
});

describe('a runner', () => {
  it("ends its state on no run, if the abort of a replaced run destroys the runner's owner", () => {
    const context = new QObject();
    const work = (_, { signal }) => ((signal.onabort = () => context.destroy()), NEVER);
    const runner = new TaskRunner(work, { mode: 'switch', context });
    const states = record(runner.watchState());
    const runs = [runner.run(), runner.run()];
    expect([states.slice(-2), runs.map((run) => run.isCanceled())]).toEqual([
      [{ running: 0, waiting: 0 }, 'complete'],
      [true, true],
    ]);
  });

  it('refuses bad options before it does anything', () => {
    const make = (options) => () => new TaskRunner(fails, { mode: 'latest', ...options });
    const runner = make({ debounce: 50 })();
    const run = runner.run();
    expectRefusals([
      [make({ debounce: -1 }), RangeError, 'debounce must be 0 ms or more, got -1'],
      [make({ debounce: '1' }), TypeError, 'debounce must be 0 ms or more, got "1"'],
      [
        make({ debounce: 1, mode: 'join' }),
        TypeError,
        'mode must be "switch" or "latest" with debounce, got "join"',
      ],
      [make({ mode: 'constructor' }), TypeError, /^mode must be one of/],
      [make({ onSuccess: 1 }), TypeError, 'onSuccess must be a function, got 1'],
      [make({ onError: boom }), TypeError, 'onError must be a function, got [Error]'],
      [() => runner.run(0, { timeout: -1 }), RangeError, /^timeout/],
      [() => runner.run(0, new QObject()), TypeError, 'options must be a plain object, got [QObject]'],
      [() => runner.flush(1), TypeError, 'options must be a plain object, got 1'],
    ]);
    expect([run.isPending(), run.isStarted()]).toEqual([true, false]);
    runner.cancel();
  });
});
