import type { WaitOptions } from '../core/limits';
import type { QFuture } from '../future/q-future';

/**
 * What a new run does while one with the same key is unfinished: `'merge'` runs beside it, `'concat'`
 * waits its turn, `'switch'` cancels it, `'exhaust'` is canceled and never starts, and `'latest'` waits
 * and cancels the one that was waiting.
 */
export type RunnerMode = 'merge' | 'concat' | 'switch' | 'exhaust' | 'latest';

/**
 * How a runner treats its runs. `context` and `signal` cancel them all, and `timeout` counts from the
 * start of each.
 */
export interface RunnerOptions<Input, Key = unknown> extends WaitOptions {
  /** What a new run does while one with the same key is unfinished. */
  mode: RunnerMode;
  /** Groups the runs. Keys are compared as in a `Map`. Without it, all runs share one key. */
  key?: (input: Input) => Key;
  /** The most runs that are running at one time, over all keys. Default: `Infinity`. */
  concurrency?: number;
}

/** The unfinished runs of a runner. */
export interface RunnerState {
  /** The number that have started. */
  readonly running: number;
  /** The number that have not. */
  readonly waiting: number;
}

/** One run of a runner. It always settles. */
export interface TaskRun<Input, Result> extends QFuture<Result> {
  /** What `run` was called with. */
  readonly input: Input;
}
