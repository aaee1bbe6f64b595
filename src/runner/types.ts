import type { QFuture } from '../future/q-future';
import type { WaitOptions } from '../lifetime/limits';
import type { ResultOf } from '../sequence/types';

/**
 * What a new run does while one with the same key is unfinished: `'merge'` runs beside it, `'concat'`
 * waits its turn, `'switch'` cancels it, `'exhaust'` is canceled and never starts, `'latest'` waits and
 * cancels the one that was waiting, and with `'join'` there is no new run: `run` gives the unfinished one.
 */
export type RunnerMode = 'merge' | 'concat' | 'switch' | 'exhaust' | 'latest' | 'join';

/**
 * Gets the outcome of a run, and its input. With `void`, a hook may name the runner that is being declared,
 * and with the promise, linters allow an `async` one.
 */
export type RunnerHook<Outcome, Input> =
  ((outcome: Outcome, input: Input) => void) | ((outcome: Outcome, input: Input) => PromiseLike<unknown>);

/**
 * How a runner treats its runs. `context` and `signal` cancel them all, and `timeout` counts from the
 * start of each.
 */
export interface RunnerOptions<Input, Key = unknown, Result = unknown> extends WaitOptions {
  /** What a new run does while one with the same key is unfinished. */
  mode: RunnerMode;
  /** Groups the runs. Keys are compared as in a `Map`. Without it, all runs share one key. */
  key?: (input: Input) => Key;
  /** The most runs that are running at one time, over all keys. Default: `Infinity`. */
  concurrency?: number;
  /** Each run waits this many ms before it may start, and a newer one replaces it. Only for `'switch'` and `'latest'`. */
  debounce?: number;
  /**
   * Runs when the work has succeeded. The run stays unfinished until a promise that it returns has settled,
   * and a cancel or a timeout in between fulfils it at once. What it throws is reported.
   */
  onSuccess?: RunnerHook<Result, Input>;
  /**
   * Handles a failure or a timeout, before the next run starts. It never hears that its own run was canceled,
   * but does hear a `'sender'`, `'replaced'` or `'dropped'` error that the work throws. What it throws is reported.
   */
  onError?: RunnerHook<unknown, Input>;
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

/**
 * The result of a run. TypeScript cannot infer one `Result` from a union of Observables or promises, so for
 * such work a runner has its `Returned` type instead.
 */
export type RunResult<Result, Returned> = [Returned] extends [never] ? Result : ResultOf<Returned>;
