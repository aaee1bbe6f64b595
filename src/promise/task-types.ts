import type { Observable } from 'rxjs';
import type { Lifetime } from '../lifetime/lifetime';
import type { Eventual } from '../sequence/types';
import type { DefaultValue } from '../source/listen-for-first';
import type { SignalSource } from '../source/source';
import type { TaskWaitOptions } from '../task/wait';
import type { QPromise } from './q-promise';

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
  /**
   * Adds a clean-up. They begin when the call ends in any way, newest first, one at a time, and one that is
   * added later runs at once. It may return a promise or an Observable, but cannot use `wait`. Nothing stops
   * it, and its failure is reported.
   *
   * @throws A `TypeError` unless `cleanup` is a function.
   */
  readonly ensure: (cleanup: () => unknown) => void;
}

/** The value that a wait for a source or a promise gives. */
export type AnswerOf<Source> =
  Source extends Observable<infer T>
    ? Awaited<T>
    : Source extends SignalSource<infer T>
      ? Awaited<T>
      : Awaited<Source>;

/** The type of a task's `wait`. */
export interface Wait {
  <T, D>(
    source: SignalSource<T> | PromiseLike<T>,
    options: TaskWaitOptions & DefaultValue<D>,
  ): QPromise<Awaited<T | D>>;
  <Source extends SignalSource<unknown> | PromiseLike<unknown>, D>(
    source: Source,
    options: TaskWaitOptions & DefaultValue<D>,
  ): QPromise<AnswerOf<Source> | Awaited<D>>;
  <T>(source: SignalSource<T> | PromiseLike<T>, options?: TaskWaitOptions): QPromise<Awaited<T>>;
  <Source extends SignalSource<unknown> | PromiseLike<unknown>>(
    source: Source,
    options?: TaskWaitOptions,
  ): QPromise<AnswerOf<Source>>;
}

/** The callback of a sequence helper, which is called once for each item. */
export type Mapper<T, R> = (value: T, index: number, task: Task) => R;

/** Gives the next accumulator from the last one and an item. */
export type Reducer<T, A> = (accumulator: A, value: T, index: number, task: Task) => Eventual<A>;
