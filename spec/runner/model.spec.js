import fc from 'fast-check';
import { QObject, QSignal, TaskRunner } from 'rxjs-qt';
import { boom, hooksOn, record } from '../support/helpers.js';
import { Reference, statusOf } from '../support/runner-reference.js';

const bound = fc.constantFrom(1, 2, 3, Infinity);
const names =
  'run run run run run run fulfil fulfil fulfil fail cancelRun cancelKey suspend resume resume bound'.split(
    ' ',
  );
const steps = fc.array(
  fc.tuple(
    fc.oneof({ weight: 30, arbitrary: fc.constantFrom(...names) }, fc.constantFrom('cancelAll', 'end')),
    fc.nat(50),
    bound,
  ),
  { maxLength: 60, size: 'max' },
);

describe('against a plain reference, a runner', () => {
  for (const mode of ['merge', 'concat', 'switch', 'exhaust', 'latest']) {
    it(`in the mode ${mode} starts and settles the same runs, and lets go of all`, () =>
      fc.assert(
        fc.asyncProperty(steps, bound, fc.constantFrom(1, 2, 9), async (program, concurrency, keys) => {
          const [context, model, runs, started] = [
            new QObject(),
            new Reference({ mode, concurrency }),
            [],
            [],
          ];
          const work = async ({ index, reply }, { wait }) => {
            started.push(index);
            if (!(await wait(reply))) throw boom;
          };
          const runner = new TaskRunner(work, { mode, concurrency, context, key: ({ key }) => key });
          const states = record(runner.watchState());
          const answer = (n, succeeds) => {
            const running = model.withStatus('running');
            const run = running[n % running.length];
            runs[model.runs.indexOf(run)]?.input.reply.emit(succeeds);
            model.settle(run, succeeds ? 'fulfilled' : 'failed');
          };
          const cancelInModel = (key) =>
            model.unfinished(key).forEach((run) => model.settle(run, 'canceled'));
          const actions = {
            run(n) {
              runs.push(runner.run({ index: runs.length, key: n % keys, reply: new QSignal() }));
              runs.at(-1).wait();
              model.run(n % keys);
            },
            fulfil: (n) => answer(n, true),
            fail: (n) => answer(n, false),
            cancelRun: (n) => (
              runs[n % runs.length]?.cancel(),
              model.settle(model.runs[n % runs.length], 'canceled')
            ),
            cancelKey: (n) => (runner.cancel(n % keys), cancelInModel(n % keys)),
            cancelAll: () => (runner.cancel(), cancelInModel()),
            suspend: () => (runner.suspend(), (model.isSuspended = true)),
            resume: () => (runner.resume(), (model.isSuspended = false)),
            bound: (_, value) => (runner.concurrency = model.concurrency = value),
            end: () => (context.destroy(), cancelInModel(), (model.hasEnded = true)),
          };

          for (const [name, ...args] of [...program, ['end']]) {
            actions[name](...args);
            model.startWhatMay();
            for (let count = 0; count < 80; count++) await null;
            const counts = {
              running: model.withStatus('running').length,
              waiting: model.withStatus('waiting').length,
            };
            const actual = [runs.map(statusOf), started, states.findLast((state) => state !== 'complete')];
            const expected = [model.runs.map(({ status }) => status), model.started, counts];
            if (JSON.stringify(actual) !== JSON.stringify(expected))
              throw new Error(JSON.stringify({ name, actual, expected }));
          }
          await runner.idle();
          const connected = runs.filter(({ input }) => input.reply.receivers());
          expect([connected, hooksOn(context), states.at(-1)]).toEqual([[], 0, 'complete']);
        }),
        { seed: 20_261_203, numRuns: 80 },
      ));
  }
});
