import { concat, defer, type Observable } from 'rxjs';
import { isThenable } from '../core/checks';
import { runOrdered } from './engine';
import { SKIP, type Job } from './job';
import type { Reducer, Sequence } from './types';

/**
 * Reduces on the engine, one call at a time.
 *
 * @param seed The initial value in a list of one, or an empty list: `undefined` is a value too.
 */
export function fold<A>(
  values: Sequence<unknown>,
  reducer: Reducer<never, A>,
  seed: unknown[],
  extras?: Partial<Job>,
): Observable<A> {
  return defer(() => {
    let [accumulator] = seed;
    let hasAccumulator = seed.length > 0;
    const steps = runOrdered<never>(values, {
      ...extras,
      concurrency: 1,
      window: 1,
      take: 'first',
      ready: isThenable(accumulator)
        ? Promise.resolve(accumulator).then((value) => (accumulator = value))
        : undefined,
      call: (item, index, context) => hasAccumulator && reducer(accumulator as A, item, index, context),
      pick(result, item) {
        accumulator = hasAccumulator ? result : item;
        hasAccumulator = true;
        return SKIP;
      },
    });
    const total = defer(() => {
      if (!hasAccumulator) throw new TypeError('An empty sequence needs an initial value');
      return [accumulator as A];
    });
    return concat(steps, total);
  });
}
