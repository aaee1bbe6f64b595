import fc from 'fast-check';
import { config, Subject } from 'rxjs';
import { QObject, QPromiseTimeoutException, TaskRunner } from 'rxjs-qt';
import { hooksOn, record, unhandledOf } from '../support/helpers.js';
import { Reference, statusOf } from '../support/runner-reference.js';

const pick = (list, n) => list[n % list.length];

/** A real runner and its reference, with the steps that a program can take on both. */
class Pair {
  context = new QObject();
  runs = [];
  started = [];
  cleaned = [];
  /** The names of the failures that have happened, and of those that the user's code has heard. */
  failures = [];
  heard = [];

  constructor(options, keys, hasHook) {
    const onError = hasHook ? (error) => this.heard.push(nameOf(error)) : undefined;
    this.keys = keys;
    this.model = new Reference(options);
    this.runner = new TaskRunner(this.work, {
      ...options,
      onError,
      context: this.context,
      key: ({ key }) => key,
    });
    this.states = record(this.runner.watchState());
  }

  work = async ({ id, steps, reply, slow }, { wait, ensure }) => {
    this.started.push(id);
    for (const step of steps.toReversed().filter((step) => step !== 'write'))
      ensure(() => (this.cleaned.push(`${id} ${step}`), step === 'slow' && slow));
    await wait(reply, { finish: steps.includes('write') });
  };

  break(subject, name) {
    this.failures.push(name);
    subject.error(new Error(name));
  }

  answer(n, succeeds) {
    const run = pick(
      this.model.occupied().filter(({ status, due }) => status === 'running' || due[0] === 'write'),
      n,
    );
    if (!run) return;
    const { reply } = this.runs[run.id].input;
    if (succeeds) reply.next();
    else this.break(reply, `reply ${run.id}`);
    if (run.status !== 'running') return this.model.goOn(run);
    run.due = run.due.filter((step) => step !== 'write');
    this.model.settle(run, succeeds ? 'fulfilled' : 'failed');
  }

  clean(n, succeeds) {
    const run = pick(
      this.model.cleaning().filter(({ due }) => due[0] === 'slow'),
      n,
    );
    if (!run) return;
    const { slow } = this.runs[run.id].input;
    if (succeeds) slow.complete();
    else this.break(slow, `clean-up ${run.id}`);
    this.model.goOn(run);
  }

  cancelInModel(key) {
    for (const run of this.model.unfinished(key)) this.model.settle(run, 'canceled');
  }

  actions = {
    run: (n, steps) => {
      const { id, key } = this.model.run(n % this.keys, steps);
      const run = this.runner.run({
        id: this.runs.length,
        key,
        steps,
        reply: new Subject(),
        slow: new Subject(),
      });
      this.runs[run.input.id] = run;
      if (run.input.id !== id) throw new Error(`Got the run ${run.input.id}, not ${id}`);
    },
    fulfil: (n) => this.answer(n, true),
    fail: (n) => this.answer(n, false),
    clean: (n) => this.clean(n, n % 4 > 0),
    tick: () => (jasmine.clock().tick(1), this.model.tick()),
    flush: () => (this.runner.flush(), this.model.flush()),
    cancelRun: (n) => (pick(this.runs, n)?.cancel(), this.model.settle(pick(this.model.runs, n), 'canceled')),
    cancelKey: (n) => (this.runner.cancel(n % this.keys), this.cancelInModel(n % this.keys)),
    suspend: () => (this.runner.suspend(), (this.model.isSuspended = true)),
    resume: () => (this.runner.resume(), (this.model.isSuspended = false)),
    bound: (n) => (this.runner.concurrency = this.model.concurrency = pick(BOUNDS, n)),
    end: () => (this.context.destroy(), this.cancelInModel(), (this.model.hasEnded = true)),
  };

  async take(name, ...args) {
    this.actions[name](...args);
    this.model.startWhatMay();
    for (let count = 0; count < 60; count++) await null;
    const { runs, started, cleaned, withStatus } = this.model;
    const counts = { running: withStatus('running').length, waiting: withStatus('waiting').length };
    const state = this.states.findLast((one) => one !== 'complete');
    // Runs that end in one step may do so in any order, but the clean-ups of each have theirs.
    const byRun = (list) => list.toSorted((a, b) => parseInt(a) - parseInt(b));
    const actual = [this.runs.map(statusOf), this.started, byRun(this.cleaned), state];
    const expected = [
      runs.map(({ status }) => status.replace('timed out', 'failed')),
      started,
      byRun(cleaned),
      counts,
    ];
    if (JSON.stringify(actual) !== JSON.stringify(expected))
      throw new Error(JSON.stringify({ name, actual, expected }));
  }

  async play(program) {
    for (const step of [...program, ['end']]) await this.take(...step);
    const idle = this.runner.idle();
    while (this.model.cleaning().length) {
      if (!idle.isPending()) throw new Error('It was idle while a run was cleaning up');
      await this.take(this.model.cleaning()[0].due[0] === 'write' ? 'fulfil' : 'clean', 1);
    }
    await idle;
    jasmine.clock().tick(1); // RxJS reports by a timer.
  }
}

const nameOf = (error) => (error instanceof QPromiseTimeoutException ? 'timeout' : error.message);

const BOUNDS = [1, 2, 3, Infinity];
const names =
  'run run run run run run fulfil fulfil fail clean clean clean tick tick tick flush cancelRun cancelKey suspend resume resume bound'.split(
    ' ',
  );
const programs = fc.array(
  fc.tuple(
    fc.oneof({ weight: 60, arbitrary: fc.constantFrom(...names) }, fc.constant('end')),
    fc.nat(50),
    fc.subarray(['write', 'quick', 'slow', 'quick']),
  ),
  { maxLength: 60, size: 'max' },
);

describe('with clean-ups, finishing writes and timeouts, a runner', () => {
  for (const [mode, debounce] of [
    ['merge'],
    ['concat'],
    ['switch'],
    ['switch', 2],
    ['exhaust'],
    ['latest'],
    ['latest', 2],
    ['join'],
  ]) {
    it(`in the mode ${mode}${debounce ? ' with debounce' : ''} does as a plain reference, has each failure heard once, and lets go of all`, () =>
      fc.assert(
        fc.asyncProperty(
          programs,
          fc.constantFrom(...BOUNDS),
          fc.constantFrom(1, 2, 9),
          fc.boolean(),
          async (program, concurrency, keys, hasHook) => {
            const pair = new Pair({ mode, debounce, concurrency, timeout: 3 }, keys, hasHook);
            const unhandled = await unhandledOf(async () => {
              jasmine.clock().install();
              config.onUnhandledError = (error) => pair.heard.push(nameOf(error));
              try {
                await pair.play(program);
              } finally {
                jasmine.clock().uninstall();
                config.onUnhandledError = null;
              }
            });
            const failures = [...pair.failures, ...pair.model.withStatus('timed out').map(() => 'timeout')];
            const connected = pair.runs.filter(({ input }) => input.reply.observed || input.slow.observed);
            expect([
              [...pair.heard, ...unhandled.map(nameOf)].sort(),
              connected,
              hooksOn(pair.context),
              pair.states.at(-1),
            ]).toEqual([failures.sort(), [], 0, 'complete']);
          },
        ),
        { seed: 20_261_223, numRuns: 40 },
      ));
  }
});
