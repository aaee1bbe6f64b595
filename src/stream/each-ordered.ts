import type { MonoTypeOperatorFunction } from 'rxjs';
import { eachJob } from '../promise/q-promise';
import type { Mapper } from '../promise/task-types';
import type { SequenceOptions } from '../sequence/types';
import { asOperator } from './as-operator';

/**
 * Calls `functor` concurrently and emits the original values in input order, each when its call
 * is done. A returned Observable is done when it completes.
 *
 * @throws A `TypeError` or a `RangeError` if `functor` is no function, or an option is bad.
 * @example
 * ```ts
 * urls.pipe(eachOrdered((url) => http.delete(url), { concurrency: 4 })).subscribe(show);
 * ```
 * @see {@link mapOrdered}
 */
export function eachOrdered<T>(
  functor: Mapper<T, unknown>,
  options?: SequenceOptions,
): MonoTypeOperatorFunction<T> {
  return asOperator(eachJob(functor, options));
}
