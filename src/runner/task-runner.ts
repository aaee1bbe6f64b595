import { distinctUntilChanged, map, Observable } from 'rxjs';
import { withStackOf } from '../errors/caller';
import { checkBound, checkFunction } from '../errors/checks';
import { canceled, type TeardownReason } from '../errors/exceptions';
import * as hearing from '../errors/hearing';
import { guard, ignoreTeardown } from '../errors/report';
import type { ProgressTask } from '../future/types';
import { startWork } from '../future/work';
import { Busy } from '../lifetime/busy';
import { Changes } from '../lifetime/changes';
import type { Lifetime } from '../lifetime/lifetime';
import { checkWaitOptions, NO_OPTIONS, type WaitOptions } from '../lifetime/limits';
import type { Unhook } from '../lifetime/scope';
import { tracker } from '../lifetime/tracking';
import type { QPromise } from '../promise/q-promise';
import { toQPromise } from '../promise/to-q-promise';
import type { Eventual, ResultOf } from '../sequence/types';
import { nest } from '../util/nesting';
import { Run } from './run';
import { POLICIES, type Policy } from './modes';
import { checkRunnerOptions, runnerLimitsOf, runOptionsIn, startOptionsOf } from './options';
import { Owners } from './owners';
import { Schedule } from './schedule';
import type { RunnerOptions, RunnerState, RunResult, TaskRun } from './types';

/**
 * Runs one function again and again, as `runTask` does, and decides by its `mode` what a new run means
 * for those that are unfinished. Every run settles, and a failure stops no other run.
 *
 * @example
 * ```ts
 * const search = new TaskRunner((path: string, { signal }) => load(path, signal), { mode: 'switch' });
 * search.run('/find?q=a'); // The next run cancels this one.
 * show(await search.run('/find?q=ab'));
 * ```
 */
export class TaskRunner<Input = void, Result = unknown, Key = unknown, Returned = never> {
  /** @internal */
  readonly runnerOptions: RunnerOptions<unknown>;
  /** @internal Counts each run from its `run` call until its function has returned and cleaned up, or can no longer start. */
  readonly busyRuns = new Busy();
  /** @internal */
  protected refusesRuns = false;
  /** @internal */
  protected readonly RunClass = Run;
  readonly #work: (input: Input, task: ProgressTask) => unknown;
  readonly #policy: Policy;
  readonly #startOptions: WaitOptions;
  readonly #owners: Owners;
  readonly #schedule: Schedule;
  readonly #changes = new Changes();
  /** Making an error takes longer than a run, so all that the mode cancels share one. */
  #reasonOfMode?: Error;
  /** How many `run` calls are under way. Watchers hear only how things stand after the last. */
  #submitting = 0;
  /** Set while any run is unfinished. */
  #leaveOwners?: Unhook;
  /** Set while a hook or a clean-up is on the stack. */
  #collected?: Run[];
  #running = 0;
  #waiting = 0;
  #runsMade = 0;

  /**
   * Makes a runner. Nothing runs until `run` is called.
   *
   * @throws A `TypeError` or a `RangeError` if `work` is no function, `mode` is missing, or an option is bad.
   */
  constructor(
    work: (input: Input, task: ProgressTask) => Eventual<Result>,
    options: RunnerOptions<Input, Key, NoInfer<Result>>,
  );
  /** The same, for work that returns a union of Observables or promises. */
  constructor(
    work: (input: Input, task: ProgressTask) => Returned,
    options: RunnerOptions<Input, Key, NoInfer<ResultOf<Returned>>>,
  );
  /** @internal */
  constructor(
    work: (input: Input, task: ProgressTask) => unknown,
    options: RunnerOptions<Input, Key, Result>,
    owner?: Lifetime,
  );
  constructor(
    work: (input: Input, task: ProgressTask) => unknown,
    options = {} as RunnerOptions<Input, Key, never>,
    owner?: Lifetime,
  ) {
    checkFunction(work, 'work');
    checkRunnerOptions(options);
    const { mode, key, debounce, onSuccess, onError, concurrency = Infinity, context, signal } = options;
    tracker?.addRunner(this);
    this.run = this.run.bind(this);
    this.#work = work;
    this.runnerOptions = { mode, key, debounce, onSuccess, onError } as RunnerOptions<unknown>;
    this.#policy = POLICIES[mode];
    this.#startOptions = runnerLimitsOf(options);
    this.#owners = new Owners([context, owner, signal]);
    this.#schedule = new Schedule(this.#policy.takesTurns, (run) => this.#start(run));
    this.#schedule.concurrency = concurrency;
  }

  /**
   * The most runs that are running or cleaning up at one time. Lowering it cancels none.
   *
   * @throws A `RangeError` if it is set to what is no integer from 1.
   */
  get concurrency(): number {
    return this.#schedule.concurrency;
  }

  set concurrency(bound: number) {
    checkBound(bound, 'concurrency');
    this.#schedule.concurrency = bound;
    this.#schedule.wakeNext();
  }

  /**
   * Makes a run. One that need not wait has started when this returns. It is bound to its runner.
   *
   * @param options For this run alone. `context` and `signal` cancel it, also while it waits, except in the
   * mode `'join'`. `timeout` counts from its start. What is no object is ignored here.
   * @throws A `TypeError` or a `RangeError` for a bad option.
   */
  run(input: Input, options: WaitOptions | undefined): TaskRun<Input, RunResult<Result, Returned>>;
  run(input: Input): TaskRun<Input, RunResult<Result, Returned>>;
  run(input: Input, options?: WaitOptions): TaskRun<Input, unknown> {
    const own = runOptionsIn(options);
    this.#submitting++;
    const run = this.#submit(input, own);
    this.#submitting--;
    this.#collected?.push(run);
    this.#announce();
    return run.future as TaskRun<Input, unknown>;
  }

  /** Cancels the unfinished runs of `key`, or without a key all of them. */
  cancel(key?: Key): void {
    this.#cancel('canceled', key);
  }

  /** Starts no run until `resume`. Those that are running go on. */
  suspend(): void {
    this.#schedule.isSuspended = !this.refusesRuns;
  }

  /** Lets the waiting runs start again. */
  resume(): void {
    this.#schedule.isSuspended = false;
    this.#schedule.wakeNext();
  }

  /**
   * Ends the debounce of the waiting runs, and gives `idle(options)`. Those that can start have started when
   * it returns. It resumes no suspended runner.
   *
   * @throws A `TypeError` or a `RangeError` for a bad option.
   */
  flush(options: WaitOptions = NO_OPTIONS): QPromise<void> {
    checkWaitOptions(options);
    this.#schedule.flush();
    return this.idle(options);
  }

  /**
   * Fulfils when no run waits and every function has returned and cleaned up, also after the runner's end.
   *
   * @throws A `TypeError` or a `RangeError` for a bad option.
   */
  idle(options?: WaitOptions): QPromise<void> {
    return toQPromise(new Observable<void>((watcher) => this.busyRuns.onIdle(() => watcher.next())), options);
  }

  /** The present counts, then each change. Completes when the runner ends. */
  watchState(): Observable<RunnerState> {
    const states = this.#changes.ticks.pipe(
      map(() => this.counts),
      distinctUntilChanged((a, b) => a.running === b.running && a.waiting === b.waiting),
    );
    return new Observable((subscriber) => {
      states.subscribe(subscriber);
      return this.#owners.onEnd(() => {
        // The last state is out before the completion, also in the midst of a `run` call.
        this.#cancel('context');
        this.#changes.notify();
        subscriber.complete();
      });
    });
  }

  /** @internal */
  get counts(): RunnerState {
    return { running: this.#running, waiting: this.#waiting };
  }

  /** @internal */
  protected hasUnfinished(key?: Key): boolean {
    if (key === undefined) return this.#running + this.#waiting > 0;
    return !!this.#schedule.unfinishedOf(key);
  }

  /** @internal Takes no more runs, and ends when those that it has are settled. Nothing may hold them back. */
  protected close(): void {
    this.refusesRuns = true;
    this.resume();
    this.#schedule.flush();
    this.#announce();
  }

  /** @internal The hooks end with the runner. */
  get hooksAreLive(): boolean {
    return !this.#owners.haveEnded;
  }

  /** @internal Calls `action`, and adds to `runs` each one that `run` gives meanwhile. */
  collectRuns(runs: Run[], action: () => unknown): unknown {
    const outer = this.#collected;
    this.#collected = runs;
    try {
      return action();
    } finally {
      this.#collected = outer;
    }
  }

  /** @internal */
  countOutRun(run: Run): void {
    if (run.hasStarted) this.#running--;
    else this.#waiting--;
    // The runner is not idle before `onError` has had its chance to run again.
    this.busyRuns.enter();
    this.onChange();
  }

  /** @internal */
  releaseRun(run: Run): void {
    run.afterCleanups(() => this.#schedule.remove(run));
    if (!this.hasUnfinished()) {
      this.#leaveOwners?.();
      this.#leaveOwners = undefined;
    }
    this.#conclude(run);
  }

  /** @internal Runs when a run is accepted, before it can start. */
  protected onAccepted?(run: Run): void;

  /** @internal Runs after a run has come, started or settled. */
  protected onChange(): void {}

  /** @internal Runs when a run has settled, before the next one starts. */
  protected onOutcome(run: Run): void {
    const { onError } = this.runnerOptions;
    if (!onError || !run.hasFailed || !this.hooksAreLive) return;
    hearing.handled(run.outcome);
    guard(() => ignoreTeardown(onError(run.outcome.value, run.input)));
  }

  #submit(input: Input, own: WaitOptions): Run {
    const { whenBusy } = this.#policy;
    let key: unknown;
    try {
      key = this.runnerOptions.key?.call(undefined, input);
    } catch (error) {
      const run = this.#make(input, undefined, own);
      run.outcome.reject(error);
      this.busyRuns.enter();
      nest(() => this.#conclude(run));
      return run;
    }
    const hasEnded = this.refusesRuns || this.#owners.haveEnded;
    const unfinished = whenBusy === 'accept' ? undefined : this.#schedule.unfinishedOf(key);
    if (unfinished && whenBusy === 'join') return unfinished;

    const run = this.#make(input, key, own);
    if (hasEnded) run.outcome.reject(canceled(run.label, 'context'));
    else if (unfinished) this.#cancelByMode(run, 'dropped');
    else if (own !== NO_OPTIONS && whenBusy !== 'join')
      run.limitBy({ context: own.context, signal: own.signal });
    if (run.outcome.isPending) this.#accept(run);
    return run;
  }

  #make(input: Input, key: unknown, own: WaitOptions): Run {
    const options = startOptionsOf(own, this.#startOptions);
    const run = new this.RunClass(input, this.#runsMade++, options, this.#owners.first ?? own.context);
    run.key = key;
    return run;
  }

  #accept(run: Run): void {
    run.runner = this as TaskRunner<unknown>;
    this.#schedule.add(run, this.runnerOptions.debounce);
    this.#waiting++;
    this.busyRuns.enter();
    this.onAccepted?.(run);
    this.#leaveOwners ??= this.#owners.onEnd(() => this.#cancel('context'));
    this.#cancelReplaced(run);
    this.#schedule.startOrPark(run);
  }

  #cancelReplaced({ key, serial }: Run): void {
    const { replaces } = this.#policy;
    if (replaces === 'none') return;
    for (const other of this.#schedule.runsOf(key))
      if (other.serial < serial && (replaces === 'all' || !other.hasStarted))
        this.#cancelByMode(other, 'replaced');
  }

  #cancelByMode({ label, outcome }: Run, reason: 'replaced' | 'dropped'): void {
    if (label !== this.#startOptions.label) return outcome.reject(canceled(label, reason));
    // The frames of a shared error would mislead, and would hold the run at which it was made.
    this.#reasonOfMode ??= withStackOf(canceled(label, reason), {});
    outcome.reject(this.#reasonOfMode);
  }

  #cancel(reason: TeardownReason, key?: Key): void {
    const { label } = this.#startOptions;
    const shared = canceled(label, reason);
    for (const run of key === undefined ? this.#schedule.all() : this.#schedule.runsOf(key))
      run.outcome.reject(run.label === label ? shared : canceled(run.label, reason));
  }

  #start(run: Run): void {
    this.#waiting--;
    this.#running++;
    this.onChange();
    tracker?.addRunOf(this, run);
    startWork(run, (task) => this.#work.call(undefined, run.input as Input, task), 'one');
    this.#announce();
  }

  #conclude(run: Run): void {
    this.onOutcome(run);
    this.#announce();
    this.busyRuns.leave();
  }

  #announce(): void {
    this.onChange();
    if (this.#submitting === 0) nest(this.#tellWatchers);
  }

  readonly #tellWatchers = (): void => {
    this.#changes.notify();
    if (!this.refusesRuns || this.hasUnfinished()) return;
    this.#changes.end();
    this.#owners.use.unsubscribe();
  };
}
