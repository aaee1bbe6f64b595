import type { MonoTypeOperatorFunction, OperatorFunction } from 'rxjs';
import type { Task } from '../promise';
import { filterJob } from '../sequence/job';
import type { Eventual, Mapper, SequenceOptions } from '../sequence/types';
import { asOperator } from './as-operator';

/**
 * Tests values concurrently and emits those that pass, in input order. Of a returned Observable
 * the first value counts.
 *
 * @example urls.pipe(filterOrdered(isReachable, { concurrency: 4 }));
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
