import type { MonoTypeOperatorFunction, OperatorFunction } from 'rxjs';
import type { Mapper, Task } from '../promise/task-types';
import { filterJob } from '../promise/q-promise';
import type { Eventual, SequenceOptions } from '../sequence/types';
import { asOperator } from './as-operator';

/**
 * Tests values concurrently and emits those that pass, in input order. Of a returned Observable
 * the first value counts.
 *
 * @throws A `TypeError` or a `RangeError` if `predicate` is no function, or an option is bad.
 * @example
 * ```ts
 * const reachable = urls.pipe(filterOrdered(async (url) => (await fetch(url)).ok, { concurrency: 4 }));
 * ```
 * @see {@link mapOrdered}
 */
export function filterOrdered<T, S extends T>(
  predicate: (value: T, index: number, task: Task) => value is S,
  options?: SequenceOptions,
): OperatorFunction<T, S>;
export function filterOrdered<T>(
  predicate: Mapper<T, Eventual<boolean>>,
  options?: SequenceOptions,
): MonoTypeOperatorFunction<T>;
export function filterOrdered<T>(
  predicate: Mapper<T, unknown>,
  options?: SequenceOptions,
): MonoTypeOperatorFunction<T> {
  return asOperator(filterJob(predicate, options));
}
