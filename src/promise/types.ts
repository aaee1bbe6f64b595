import type { Lifetime } from '../core/lifetime';
import type { WaitOptions } from '../core/limits';
import type { SignalSource } from '../core/source';
import type { QPromise } from './q-promise';
import type { DefaultValue } from './wait';

/** The part of a task that work needs which only hands on the signal. */
export interface TaskContext {
  /**
   * Aborted when the result of this one call is no longer wanted. The call's own success or failure
   * does not abort it, since a `Response` may depend on it.
   */
  readonly signal: AbortSignal;
}

/**
 * The last argument of a callback that may do long work. Its members can be destructured or spread,
 * and are made when they are first read.
 */
export interface Task extends TaskContext {
  /** Ends when the call ends in any way. */
  readonly lifetime: Lifetime;
  /**
   * The first value of a source, or the value of a promise, with the options of `toQPromise`. The call's
   * end disconnects the wait, and rejects it with a teardown error. A promise is left running.
   *
   * @throws A `TypeError` if `source` is neither a source nor a promise.
   */
  readonly wait: Wait;
}

/** The type of a task's `wait`. */
export interface Wait {
  <T, D>(
    source: SignalSource<T> | PromiseLike<T>,
    options: WaitOptions & DefaultValue<D>,
  ): QPromise<Awaited<T | D>>;
  <T>(source: SignalSource<T> | PromiseLike<T>, options?: WaitOptions): QPromise<Awaited<T>>;
}

/** A pending promise, and the functions that settle it. */
export interface QPromiseWithResolvers<T> {
  /** The promise. */
  promise: QPromise<T>;
  /** Resolves it, unless it is decided already. */
  resolve: (value: T | PromiseLike<T>) => void;
  /** Rejects it, unless it is decided already. */
  reject: (reason?: unknown) => void;
}
