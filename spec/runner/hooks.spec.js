import { EMPTY, NEVER, Subject, timer } from 'rxjs';
import { QObject, QPromise, QPromiseTimeoutException, TaskRunner, toQPromise } from 'rxjs-qt';
import {
  boom,
  deferred,
  fails,
  heardOf,
  hooksOn,
  jasmineMarbles,
  sleep,
  turn,
  unhandledOf,
} from '../support/helpers.js';

describe('onSuccess', () => {
  it('gets the value and the input when the clean-ups have begun, and before the run is fulfilled', async () => {
    const log = [];
    const work = async (n, { ensure }) => (ensure(() => (log.push('clean-up'), sleep(1))), n + 1);
    const runner = new TaskRunner(work, {
      mode: 'merge',
      onSuccess: (...args) => log.push([...args, run.isPending()]),
    });
    const run = runner.run(1);
    expect([await run, log]).toEqual([2, ['clean-up', [2, 1, true]]]);
    await runner.idle();
  });

  it('keeps the run unfinished until its promise has settled', () =>
    jasmineMarbles(async ({ expectPromise }) => {
      const runner = new TaskRunner((input) => sleep(1, input), {
        mode: 'exhaust',
        onSuccess: () => sleep(3, 'ignored'),
      });
      const run = runner.run('a');
      expectPromise(run).toBe('----a');
      await sleep(2);
      expect([run.isRunning(), await runner.run('b').fail(({ reason }) => reason)]).toEqual([
        true,
        'dropped',
      ]);
    }));

  for (const [how, end] of Object.entries({
    'a cancel': ({ run }) => run.cancel(),
    'a canceled chain': ({ run }) => run.then(String).cancelChain(),
    "the runner's cancel": ({ runner }) => runner.cancel(),
    'a newer run': ({ runner }) => runner.run(NEVER).cancel(),
    "the owner's end": ({ context }) => context.destroy(),
    'a timeout': () => sleep(5),
  })) {
    it(`has ${how} in between fulfil the run at once`, () =>
      jasmineMarbles(async () => {
        const [context, onError] = [new QObject(), jasmine.createSpy()];
        let aborting;
        const work = (input, { signal }) => ((aborting ??= signal), input);
        const runner = new TaskRunner(work, {
          mode: 'switch',
          context,
          timeout: 4,
          onError,
          onSuccess: () => new Promise(() => {}),
        });
        const run = runner.run('a');
        const ending = end({ run, runner, context });
        if (how === 'a timeout') await ending;
        expect([run.isFulfilled(), aborting.aborted, onError.calls.count(), hooksOn(context)]).toEqual([
          true,
          false,
          0,
          0,
        ]);
        expect([await run, await runner.idle()]).toEqual(['a', undefined]);
      }));
  }

  it('is not called for a run that fails, or whose work returns after a cancel', async () => {
    const onSuccess = jasmine.createSpy();
    const runner = new TaskRunner((work) => work(), { mode: 'merge', onSuccess });
    runner.run(fails).wait();
    runner.run(turn).cancel();
    await runner.idle();
    expect(onSuccess).not.toHaveBeenCalled();
  });
});

describe('what a hook throws', () => {
  for (const [kind, hook] of Object.entries({
    'at once': () => fails(),
    later: () => sleep(1).then(() => fails()),
    'from a QPromise': () => QPromise.reject(boom),
  })) {
    it(`${kind} goes to the host once, and changes no outcome`, async () => {
      const runner = new TaskRunner((work) => work(), { mode: 'concat', onSuccess: hook, onError: hook });
      const runs = [];
      const heard = await heardOf(() => {
        runs.push(
          runner.run(() => fails('other')),
          runner.run(() => 1),
        );
        return runner.idle();
      });
      expect([heard, await runs[0].fail(String), await runs[1]]).toEqual([[boom, boom], 'other', 1]);
    });
  }

  it('is not reported if it is a teardown', async () => {
    const hook = async () => await toQPromise(EMPTY);
    const runner = new TaskRunner((work) => work(), { mode: 'concat', onSuccess: hook, onError: hook });
    expect(await heardOf(() => [fails, String].forEach((work) => runner.run(work)))).toEqual([]);
  });
});

describe('onError', () => {
  let onError;
  beforeEach(() => (onError = jasmine.createSpy()));

  it('handles a failure of the work or the key, and a timeout, and the run still rejects', async () => {
    const work = (input) => (input === 'slow' ? NEVER : fails());
    const runner = new TaskRunner(work, {
      mode: 'concat',
      timeout: 1,
      onError,
      key: (input) => input === 'key' && fails(),
    });
    let runs;
    const unhandled = await unhandledOf(
      () => ((runs = ['key', 'work', 'slow'].map(runner.run, runner)), runner.idle()),
    );
    expect([unhandled, runs.map((run) => run.isRejected()), onError.calls.allArgs()]).toEqual([
      [],
      [true, true, true],
      [
        [boom, 'key'],
        [boom, 'work'],
        [jasmine.any(QPromiseTimeoutException), 'slow'],
      ],
    ]);
  });

  it('runs before the next run starts, so it can cancel the queue', async () => {
    const runner = new TaskRunner((source) => source, { mode: 'concat', onError: () => runner.cancel() });
    const source = new Subject();
    const [, next] = [runner.run(source), runner.run(NEVER)];
    source.error(boom);
    await runner.idle();
    expect([next.isCanceled(), next.isStarted()]).toEqual([true, false]);
  });

  for (const mode of ['exhaust', 'join', 'switch']) {
    it(`may run again in '${mode}', and the runner is not idle in between`, () =>
      jasmineMarbles(({ expectPromise }) => {
        const runner = new TaskRunner((ms) => timer(ms), {
          mode,
          timeout: 3,
          onError: (_, ms) => runner.run(ms - 3),
        });
        runner.run(8);
        expectPromise(runner.idle().then(() => 'i')).toBe('--------i');
      }));
  }

  it('never hears that its own run was canceled, replaced, dropped or ended', async () => {
    for (const mode of ['switch', 'exhaust', 'latest']) {
      const context = new QObject();
      const runner = new TaskRunner(async (_, { wait }) => await wait(NEVER), { mode, context, onError });
      [runner.run(), runner.run(), runner.run()].at(-1).cancel();
      runner.run();
      context.destroy();
      await runner.idle();
    }
    expect(onError).not.toHaveBeenCalled();
  });

  it('hears that a sender has ended, or that a run which the work waits for was replaced or dropped', async () => {
    const [saving, locked] = ['latest', 'exhaust'].map((mode) => new TaskRunner(() => NEVER, { mode }));
    const context = new QObject();
    const runner = new TaskRunner((source, { wait }) => wait(source), { mode: 'merge', onError });
    [saving, locked].forEach((other) => other.run());
    const sources = [EMPTY, locked.run(), saving.run(), saving.run(), toQPromise(NEVER, { context })];
    sources.forEach((source) => runner.run(source));
    context.destroy();
    [saving, locked].forEach((other) => other.cancel());
    await runner.idle();
    expect(onError.calls.allArgs().map(([{ reason }]) => reason)).toEqual(['sender', 'dropped', 'replaced']);
  });
});

describe('the hooks', () => {
  it("and the clean-ups wait for another runner's run, and leave its failure to that runner", async () => {
    for (const onError of [jasmine.createSpy(), undefined]) {
      const [other, sources] = [
        new TaskRunner((source) => source, { mode: 'merge', onError }),
        [new Subject(), new Subject()],
      ];
      const work = (_, { ensure }) => ensure(() => other.run(sources[0]));
      const runner = new TaskRunner(work, { mode: 'merge', onSuccess: () => other.run(sources[1]) });
      const [run, idle] = [runner.run(), runner.idle()];
      const heard = await heardOf(async () => {
        await turn();
        expect(run.isPending()).toBeTrue();
        sources[1].error(boom);
        expect([await run, idle.isPending()]).toEqual([undefined, true]);
        sources[0].error(boom);
        await idle;
      });
      expect([heard, onError?.calls.count()]).toEqual(onError ? [[], 2] : [[boom, boom], undefined]);
    }
  });

  it("end with the runner's owner, so that a failure which ends it goes to the host", async () => {
    for (const end of ['resolve', 'reject']) {
      const [context, hook, result] = [new QObject(), jasmine.createSpy(), deferred(Promise)];
      const work = (_, { ensure }) => (ensure(() => context.destroy()), result.promise);
      const run = new TaskRunner(work, { mode: 'merge', context, onSuccess: hook, onError: hook }).run();
      const unhandled = await unhandledOf(() => result[end](boom));
      expect([hook.calls.count(), run.isPending(), unhandled]).toEqual([
        0,
        false,
        end === 'reject' ? [boom] : [],
      ]);
    }
  });
});
