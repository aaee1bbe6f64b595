import type { MonoTypeOperatorFunction, OperatorFunction } from 'rxjs';
import { reductionOf } from '../promise/q-promise';
import { fold } from '../sequence/fold';
import type { Reducer } from '../promise/task-types';

/**
 * Reduces with an async reducer, one call at a time, and emits the result at the end. Without
 * `initial` the first value is the accumulator, and an empty source is a `TypeError`.
 *
 * @throws A `TypeError` unless `reducer` is a function.
 * @example
 * ```ts
 * const size = urls.pipe(reduceOrdered(async (total, url) => total + (await load(url)).length, 0));
 * ```
 * @see {@link mapOrdered}
 */
export function reduceOrdered<T>(reducer: Reducer<T, T>): MonoTypeOperatorFunction<T>;
export function reduceOrdered<T, A>(
  reducer: Reducer<T, A>,
  initial: A | PromiseLike<A>,
): OperatorFunction<T, A>;
export function reduceOrdered<T, A>(reducer: Reducer<T, A>, ...seed: unknown[]): OperatorFunction<T, A> {
  const reduction = reductionOf(reducer, seed);
  return (source) => fold(source, reduction);
}
