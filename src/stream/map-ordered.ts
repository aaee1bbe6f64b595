import type { OperatorFunction } from 'rxjs';
import { mapJob } from '../promise/q-promise';
import type { Mapper } from '../promise/task-types';
import type { ResultOf, SequenceOptions } from '../sequence/types';
import { asOperator } from './as-operator';

/**
 * Maps concurrently and emits in input order. All values of a returned Observable are passed on.
 * The first failure ends the output at once; that, or unsubscribing, aborts the calls in flight.
 *
 * @throws A `TypeError` or a `RangeError` if `mapper` is no function, or an option is bad.
 * @example
 * ```ts
 * const texts = urls.pipe(mapOrdered((url, _, { signal }) => load(url, signal), { concurrency: 8 }));
 * ```
 */
export function mapOrdered<T, R>(
  mapper: Mapper<T, R>,
  options?: SequenceOptions,
): OperatorFunction<T, ResultOf<R>> {
  return asOperator(mapJob(mapper, options, 'all'));
}
