import type { Signal } from '@angular/core';
import type { Progress, ProgressTask } from '../future/types';
import type { WaitOptions } from '../lifetime/limits';
import type { TaskRunner } from '../runner/task-runner';
import type { RunnerOptions, TaskRun } from '../runner/types';
import type { InjectorOptions } from './injector';
import type { HoldOptions } from './pending';
import type { Until } from './until';

/** The options of a `TaskRunner`, and those for Angular. The hooks end with the component or service. */
export interface InjectTaskOptions<Input, Key = unknown, Result = unknown>
  extends RunnerOptions<Input, Key, Result>, InjectorOptions, HoldOptions {
  /**
   * What the end of the component or service does to the runs that it has accepted. `'finish'` also ends
   * their debounce. Default: `'cancel'`.
   */
  onDestroy?: 'cancel' | 'finish';
}

/** The task that `injectTask` gives to its function. */
export interface ActionTask extends ProgressTask {
  /**
   * `until` as a wait of this task, with no injector to pass. It goes on after a destroy that the run outlives.
   *
   * @throws A `TypeError` or a `RangeError` if `read` or `predicate` is no function, or an option is bad.
   */
  readonly until: Until;
}

/** How all runs of `injectTask` stand, in one word. */
export type TaskStatus = 'idle' | 'running' | 'fulfilled' | 'rejected';

/** One run of `injectTask` at one moment. The `error` of a canceled run is a teardown error. */
export type RunState<T> = { readonly progress: Progress } & (
  | { readonly status: 'waiting' | 'running'; readonly value: undefined; readonly error: undefined }
  | { readonly status: 'fulfilled'; readonly value: T; readonly error: undefined }
  | { readonly status: 'rejected' | 'canceled'; readonly value: undefined; readonly error: unknown }
);

/** One run of `injectTask`. */
export interface InjectedRun<Input, Result> extends TaskRun<Input, Result> {
  /** Its status, value, error and progress. A read that gives the run's failure has handled it. */
  readonly state: Signal<RunState<Result>>;
}

/** A `TaskRunner` that ends with its component or service, and shows how it stands as signals. */
export interface InjectedTask<Input = void, Result = unknown, Key = unknown> extends TaskRunner<
  Input,
  Result,
  Key
> {
  /** Makes a run, and clears `error`. One that need not wait has started when this returns. */
  run(input: Input, options: WaitOptions | undefined): InjectedRun<Input, Result>;
  run(input: Input): InjectedRun<Input, Result>;
  /** Forgets the error of that key, or without a key every error and the value. It cancels nothing. */
  reset(key?: Key): void;
  /**
   * `'running'` while any run is unfinished; else `'rejected'` while `error` is set; else `'fulfilled'` once
   * a run has; else `'idle'`.
   */
  readonly status: Signal<TaskStatus>;
  /** The number of runs that are running. */
  readonly running: Signal<number>;
  /** The number of runs that wait. */
  readonly waiting: Signal<number>;
  /** Whether a run of that key, or without a key any run, is unfinished. It is tracked with a key too. */
  readonly isRunning: Signal<boolean> & ((key?: Key) => boolean);
  /** The result of the run that fulfilled last. */
  readonly value: Signal<Result | undefined>;
  /**
   * The failure of the run that failed last, until the next `run`, or in the mode `'latest'` that key's next
   * success. Angular's `ErrorHandler` gets a failure that nobody handles, and that no read has given.
   */
  readonly error: Signal<unknown>;
  /** The last failure of that key, until its next accepted run. It is tracked as a signal is. */
  readonly errorOf: (key: Key) => unknown;
  /** The progress of the newest run that was accepted. */
  readonly progress: Signal<Progress>;
}
