import type { QPromise } from '../promise/q-promise';
import type { Task, TaskContext } from '../promise/task-types';

/** How far a piece of work has come. */
export interface Progress {
  /** The start of the range. */
  readonly minimum: number;
  /** Equal to `minimum` while the amount of work is unknown. */
  readonly maximum: number;
  /** The amount that is done. */
  readonly value: number;
  /** What the work is doing. */
  readonly text: string;
}

/** How a future stands. `'suspending'` means that it was asked to rest, and its work has not yet done so. */
export type FutureState = 'running' | 'suspending' | 'suspended' | 'finished' | 'failed' | 'canceled';

/** How work tells of its progress. The members can be destructured. After a cancel, all reports are ignored. */
export interface ProgressReporter {
  /**
   * Sets the range. One that ends below the present value starts the progress anew.
   *
   * @throws A `RangeError` if the range is reversed or not finite.
   */
  setProgressRange(this: void, minimum: number, maximum: number): void;
  /**
   * Says how much is done. Within one range, that never goes back, and never beyond the end.
   *
   * @throws A `RangeError` unless `value` is finite.
   */
  setProgressValue(this: void, value: number): void;
  /**
   * Says what the work is doing.
   *
   * @throws A `TypeError` unless `text` is a string.
   */
  setProgressText(this: void, text: string): void;
  /** Fulfils at once, or after the resume if a suspension was asked for. Rejects if the future is canceled. */
  suspendIfRequested(this: void): QPromise<void>;
}

/** How the work of `new QFuture` reports its progress and its results. */
export interface Reporter<T> extends TaskContext, ProgressReporter {
  /**
   * Adds a result after the last one, or at `index`.
   *
   * @throws An error if `index` has a result, or the work is over.
   */
  addResult(this: void, value: T, index?: number): void;
}

/** The task that `runTask`, a `TaskRunner` and `injectTask` give to their function. */
export interface ProgressTask extends Task, ProgressReporter {}

/** The future finishes when this returns or its promise settles. A returned value is added as a result. */
export type Work<T> = (reporter: Reporter<T> & Task) => T | void | PromiseLike<T | void>;

/** What `watchResultsReady` emits. */
export interface ReadyResult<T> {
  /** The result's place among all. */
  readonly index: number;
  /** The result. */
  readonly value: T;
}
