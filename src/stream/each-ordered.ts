import type { MonoTypeOperatorFunction } from 'rxjs';
import { eachJob } from '../sequence/job';
import type { Mapper, SequenceOptions } from '../sequence/types';
import { asOperator } from './as-operator';

/**
 * Calls `functor` concurrently and emits the original values in input order, each when its call
 * is done. A returned Observable is done when it completes.
 *
 * @example drafts.pipe(eachOrdered(save, { concurrency: 4 }));
 * @see {@link mapOrdered}
 */
export function eachOrdered<T>(
  functor: Mapper<T, unknown>,
  options?: SequenceOptions,
): MonoTypeOperatorFunction<T> {
  return asOperator(eachJob(functor, options));
}
