import { distinctUntilChanged, map, Observable } from 'rxjs';
import { Busy } from '../core/busy';
import { Changes } from '../core/changes';
import { check, checkBound, checkFunction } from '../core/checks';
import { canceled } from '../core/exceptions';
import type { Lifetime } from '../core/lifetime';
import { checkWaitOptions, NO_OPTIONS, type WaitOptions } from '../core/limits';
import type { Unhook } from '../core/scope';
import type { ProgressTask } from '../future/types';
import { startTask } from '../future/work';
import { toQPromise, type QPromise } from '../promise';
import type { Eventual } from '../sequence/types';
import { Owners } from './owners';
import { Entry, Run, type Dispatch } from './entry';
import { Schedule } from './schedule';
import type { RunnerMode, RunnerOptions, RunnerState, TaskRun } from './types';

const MODES: RunnerMode[] = ['merge', 'concat', 'switch', 'exhaust', 'latest'];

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
export class TaskRunner<Input = void, Result = unknown, Key = unknown> {
  readonly #work: (input: Input, task: ProgressTask) => Eventual<Result>;
  readonly #mode: RunnerMode;
  readonly #keyOf?: (input: Input) => Key;
  readonly #runOptions: WaitOptions;
  readonly #owners: Owners;
  readonly #schedule: Schedule<Entry<Input, Result>>;
  readonly #changes = new Changes();
  /** Counts each run from its `run` call until its function has returned, or can no longer start. */
  readonly #busy = new Busy();
  readonly #dispatch: Dispatch<Entry<Input, Result>> = {
    retry: (entry) => this.#startOrPark(entry),
    release: (entry) => this.#release(entry),
    leave: this.#busy.leave,
  };
  #concurrency = Infinity;
  #isSuspended = false;
  #isClosed = false;
  /** How many `run` calls are under way. Watchers hear only how things stand after the last. */
  #submitting = 0;
  /** Set while any run is unfinished. */
  #leaveOwners?: Unhook;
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
    options: RunnerOptions<Input, Key>,
  );
  /** @internal */
  constructor(
    work: (input: Input, task: ProgressTask) => Eventual<Result>,
    options: RunnerOptions<Input, Key>,
    owner?: Lifetime,
  );
  constructor(
    work: (input: Input, task: ProgressTask) => Eventual<Result>,
    options = {} as RunnerOptions<Input, Key>,
    owner?: Lifetime,
  ) {
    checkFunction(work, 'work');
    checkWaitOptions(options);
    const { mode, key, concurrency = Infinity, context, signal, timeout, label } = options;
    check(MODES.includes(mode), 'mode', `one of "${MODES.join('", "')}"`, mode);
    if (key !== undefined) checkFunction(key, 'key');
    checkBound(concurrency, 'concurrency');
    this.#work = work;
    this.#mode = mode;
    this.#keyOf = key;
    this.#concurrency = concurrency;
    this.#runOptions = timeout === undefined && label === undefined ? NO_OPTIONS : { timeout, label };
    this.#schedule = new Schedule(mode !== 'merge');
    this.#owners = new Owners([context, owner, signal]);
  }

  /**
   * The most runs that are running at one time. Lowering it cancels none.
   *
   * @throws A `RangeError` if it is set to what is no integer from 1.
   */
  get concurrency(): number {
    return this.#concurrency;
  }

  set concurrency(bound: number) {
    checkBound(bound, 'concurrency');
    this.#concurrency = bound;
    this.#wakeNext();
  }

  /** Makes a run. One that need not wait has started when this returns. */
  run(input: Input): TaskRun<Input, Result> {
    const entry = new Entry<Input, Result>(input, this.#runsMade++, this.#runOptions, this.#owners.first);
    const run = new Run(entry);
    this.#submitting++;
    this.#submit(entry);
    this.#submitting--;
    this.#announce();
    return run;
  }

  /** Cancels the unfinished runs of `key`, or without a key all of them. */
  cancel(key?: Key): void {
    const reason = canceled(this.#runOptions.label);
    const entries = key === undefined ? this.#schedule.all() : this.#schedule.runsOf(key);
    for (const entry of entries) entry.outcome.reject(reason);
  }

  /** Starts no run until `resume`. Those that are running go on. */
  suspend(): void {
    this.#isSuspended = !this.#isClosed;
  }

  /** Lets the waiting runs start again. */
  resume(): void {
    this.#isSuspended = false;
    this.#wakeNext();
  }

  /**
   * Fulfils when no run waits and every function has returned, also after the runner's end.
   *
   * @throws A `TypeError` or a `RangeError` for a bad option.
   */
  idle(options?: WaitOptions): QPromise<void> {
    return toQPromise(this.#busy.idle, options);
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
        this.cancel(); // So that the last state is out before the completion.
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
    return key === undefined ? this.#running + this.#waiting > 0 : this.#schedule.has(key);
  }

  /** @internal Takes no more runs, and ends when those that it has are settled. Nothing may hold them back. */
  protected close(): void {
    this.#isClosed = true;
    this.resume();
    this.#announce();
  }

  /** @internal Runs after a run has come, started or settled. */
  protected onChange(): void {}

  get #hasRoom(): boolean {
    return !this.#isSuspended && this.#running < this.#concurrency;
  }

  #submit(entry: Entry<Input, Result>): void {
    try {
      entry.key = this.#keyOf?.call(undefined, entry.input);
    } catch (error) {
      return entry.outcome.reject(error);
    }
    const isRefused =
      this.#isClosed || this.#owners.haveEnded || (this.#mode === 'exhaust' && this.#schedule.has(entry.key));
    if (isRefused) return entry.outcome.reject(canceled(this.#runOptions.label));

    this.#accept(entry);
    if (this.#mode === 'switch' || this.#mode === 'latest') this.#cancelReplaced(entry);
    this.#startOrPark(entry);
  }

  #accept(entry: Entry<Input, Result>): void {
    this.#schedule.add(entry);
    this.#waiting++;
    this.#leaveOwners ??= this.#owners.onEnd(() => this.cancel());
    this.#busy.enter();
    entry.runner = this.#dispatch;
  }

  #cancelReplaced({ key, serial }: Entry<Input, Result>): void {
    for (const other of this.#schedule.runsOf(key)) {
      const isReplaced = other.serial < serial && (this.#mode === 'switch' || !other.hasStarted);
      if (isReplaced) other.outcome.reject(canceled(this.#runOptions.label));
    }
  }

  #startOrPark(entry: Entry<Input, Result>): void {
    if (!entry.isOpen) return;
    if (this.#hasRoom && this.#schedule.next === entry) this.#start(entry);
    else entry.park();
    this.#wakeNext();
  }

  #start(entry: Entry<Input, Result>): void {
    this.#schedule.markStarted(entry);
    this.#waiting--;
    this.#running++;
    this.onChange();
    startTask(entry, (task) => this.#work.call(undefined, entry.input, task));
    this.#announce();
  }

  #release(entry: Entry<Input, Result>): void {
    this.#schedule.remove(entry);
    if (entry.hasStarted) this.#running--;
    else this.#waiting--;
    if (!this.hasUnfinished()) {
      this.#leaveOwners!();
      this.#leaveOwners = undefined;
    }
    this.#wakeNext();
    this.#announce();
  }

  /** Only the oldest is woken. When it has started, it wakes the one after it. */
  #wakeNext(): void {
    if (this.#hasRoom) this.#schedule.next?.wake();
  }

  #announce(): void {
    this.onChange();
    if (this.#submitting > 0) return;
    this.#changes.notify();
    if (this.#isClosed && !this.hasUnfinished()) this.#changes.end();
  }
}
