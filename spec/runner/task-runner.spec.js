import { NEVER, Subject } from 'rxjs';
import { QFuture, QObject, QPromiseTimeoutException, TaskRunner } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import {
  boom,
  deferred,
  expectRefusals,
  fails,
  itForEachLifetime,
  range,
  record,
  sleep,
  turn,
  unhandledOf,
} from '../support/helpers.js';

describe('TaskRunner', () => {
  for (const [mode, ...outcomes] of [
    ['merge', '----a', '-----b', '------c'],
    ['concat', '----a', '--------b', '------------c'],
    ['switch', '-#', '--#', '------c'],
    ['exhaust', '----a', '-#', '--#'],
    ['latest', '----a', '--#', '--------c'],
  ]) {
    it(`in the mode ${mode} settles three overlapping runs as documented`, () =>
      marbles(async ({ expectPromise }) => {
        const runner = new TaskRunner((input) => sleep(4, input), { mode });
        for (const [index, input] of [...'abc'].entries()) {
          const run = runner.run(input);
          expect([run.input, run instanceof QFuture]).toEqual([input, true]);
          expectPromise(run).toBe(outcomes[index]);
          await sleep(1);
        }
      }));
  }

  it('starts a run inside run if it can, and counts its timeout from its start', () =>
    marbles(({ expectPromise }) => {
      const runner = new TaskRunner(() => NEVER, { mode: 'concat', timeout: 3, label: 'save' });
      const runs = [runner.run(), runner.run()];
      expect(runs.map((run) => [run.isStarted(), run.isRunning(), run.isFinished()])).toEqual([
        [true, true, false],
        [false, false, false],
      ]);
      expectPromise(runs[0]).toBe('---#', {}, new QPromiseTimeoutException('save: Timed out after 3 ms'));
      expectPromise(runs[1]).toBe('------#');
    }));

  it('fails that run alone if the key or the work throws, and the host hears of it', async () => {
    const runner = new TaskRunner((n) => (n === 1 ? fails(new Error('work')) : n), {
      mode: 'concat',
      key: (n) => n || fails(new Error('key')),
    });
    let runs;
    const unhandled = await unhandledOf(() => void (runs = range(3).map((n) => runner.run(n))));
    expect([
      unhandled.map(({ message }) => message),
      await runs[2],
      runs[0].isStarted(),
      runs[0].isFinished(),
    ]).toEqual([['key', 'work'], 2, false, true]);
  });

  it('frees the place of a canceled run at once, and is idle only when its function has returned', async () => {
    const [cleanup, context] = [deferred(Promise), new QObject()];
    const runner = new TaskRunner((result) => result, { mode: 'merge', concurrency: 1, context });
    const states = record(runner.watchState());
    const [first, second] = [runner.run(cleanup.promise), runner.run('next')];
    const idle = runner.idle();
    first.cancel();
    expect(await second).toBe('next');
    context.destroy();
    const waits = [idle, runner.idle()];
    await turn();
    expect(waits.map((wait) => wait.isPending())).toEqual([true, true]);
    cleanup.reject(boom);
    await Promise.all([...waits, runner.idle()]);
    expect(states.map((state) => Object.values(state).join(''))).toEqual([
      '00',
      '10',
      '11',
      '01',
      '00',
      'complete',
    ]);
  });

  itForEachLifetime(
    'cancels every run at the end of its context, also later ones',
    async ({ context, end, hooks }) => {
      const work = jasmine.createSpy().and.returnValue(NEVER);
      const runner = new TaskRunner(work, { mode: 'concat', context, label: 'save' });
      const states = record(runner.watchState());
      const runs = [runner.run(), runner.run()];
      end();
      runs.push(runner.run());
      await runner.idle();
      expect(await Promise.all(runs.map((run) => run.onCanceled(({ message }) => message)))).toEqual(
        Array(3).fill('save: The work was canceled'),
      );
      expect([work.calls.count(), hooks(), states.slice(-2)]).toEqual([
        1,
        0,
        [{ running: 0, waiting: 0 }, 'complete'],
      ]);
    },
  );

  it('knows of an end that came while it was idle, or that it has not been told of yet', () => {
    const [subject, controller] = [new Subject(), new AbortController()];
    let run;
    controller.signal.onabort = () => void (run = runners[1].run());
    const runners = [{ context: subject }, { signal: controller.signal }].map(
      (owner) => new TaskRunner(fails, { mode: 'merge', ...owner }),
    );
    subject.next();
    controller.abort();
    expect([runners[0].run().isCanceled(), run.isCanceled()]).toEqual([true, true]);
  });

  it('takes a run from inside its own work, or from the abort of the run that is replaced', async () => {
    const order = [];
    const nested = new TaskRunner((n) => (n && order.push(nested.run(n - 1).isStarted()), n), {
      mode: 'merge',
    });
    expect([await nested.run(2), order]).toEqual([2, [true, true]]);

    let third;
    const work = (name, { signal }) =>
      name === 'first' ? ((signal.onabort = () => void (third = runner.run('third'))), NEVER) : name;
    const runner = new TaskRunner(work, { mode: 'switch' });
    const runs = [runner.run('first'), runner.run('second')];
    expect([await third, runs.map((run) => run.isCanceled())]).toEqual(['third', [true, true]]);
  });

  it('gets through 20,000 waiting runs that return at once', async () => {
    const runner = new TaskRunner((n) => n, { mode: 'concat' });
    runner.suspend();
    const runs = range(20_000).map((n) => runner.run(n));
    runner.resume();
    expect(await runs.at(-1)).toBe(19_999);
  });

  it('refuses bad arguments', () => {
    const make = (options) => () => new TaskRunner(fails, { mode: 'merge', ...options });
    const modes = 'mode must be one of "merge", "concat", "switch", "exhaust", "latest", "join", got';
    const runner = make({ concurrency: 2 })();
    expectRefusals([
      [() => new TaskRunner(1, { mode: 'merge' }), TypeError, 'work must be a function, got 1'],
      [() => new TaskRunner(fails), TypeError, `${modes} undefined`],
      [() => new TaskRunner(fails, 'merge'), TypeError, 'options must be a plain object, got "merge"'],
      [make({ mode: 'queue' }), TypeError, `${modes} "queue"`],
      [make({ key: 'id' }), TypeError, 'key must be a function, got "id"'],
      [make({ concurrency: 0 }), RangeError, 'concurrency must be an integer from 1, got 0'],
      [() => (runner.concurrency = 1.5), RangeError, 'concurrency must be an integer from 1, got 1.5'],
    ]);
    expect(runner.concurrency).toBe(2);
  });
});

describe("a runner's watchers", () => {
  it('see a switch as no change, and the runs of a key canceled oldest first', () => {
    const [context, aborted] = [new QObject(), []];
    const work = (input, { signal }) => ((signal.onabort = () => aborted.push(input)), NEVER);
    const [switching, merging] = ['switch', 'merge'].map((mode) => new TaskRunner(work, { mode, context }));
    switching.run('a');
    const seen = record(switching.watchState());
    switching.run('b');
    expect(seen).toEqual([{ running: 1, waiting: 0 }]);
    ['c', 'd', 'e'].forEach((input) => merging.run(input));
    merging.cancel();
    context.destroy();
    expect(aborted).toEqual([...'acdeb']);
  });
});
