import type { TaskContext } from '../core/task';
import type { QPromise } from '../promise/q-promise';

export interface Progress {
  readonly minimum: number;
  /** Equal to `minimum` while the amount of work is unknown. */
  readonly maximum: number;
  readonly value: number;
  readonly text: string;
}

/** `'suspending'` means that a suspension was asked for and the work has not yet come to rest. */
export type FutureState = 'running' | 'suspending' | 'suspended' | 'finished' | 'failed' | 'canceled';

/** How a future's work reports. The members can be destructured. After a cancel, all reports are ignored. */
export interface Reporter<T> extends TaskContext {
  /** Adds a result after the last one, or at `index`. Throws if that has one, or if the work is over. */
  addResult(this: void, value: T, index?: number): void;
  setProgressRange(this: void, minimum: number, maximum: number): void;
  /** Progress never goes back, and never beyond the range. */
  setProgressValue(this: void, value: number): void;
  setProgressText(this: void, text: string): void;
  /** Fulfils at once, or after the resume if a suspension was asked for. Rejects if the future is canceled. */
  suspendIfRequested(this: void): QPromise<void>;
}

/** The future finishes when this returns or its promise settles. A returned value is added as a result. */
export type Work<T> = (reporter: Reporter<T>) => T | void | PromiseLike<T | void>;
