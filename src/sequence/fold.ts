import { concat, defer, type Observable } from 'rxjs';
import { isThenable } from '../errors/checks';
import type { Call } from './call';
import { runOrdered } from './engine';
import { promiseGate, windowGate } from './gates';
import { SKIP, type Job } from './job';
import type { Sequence } from './types';

/** A reducer, and its initial value in a list of one, or an empty list: `undefined` is a value too. */
export interface Reduction {
  reduce: (accumulator: unknown, call: Call) => unknown;
  seed: unknown[];
}

/** Reduces on the engine, one call at a time. */
export function fold<A>(
  values: Sequence<unknown>,
  { reduce, seed }: Reduction,
  extras: Partial<Job> = {},
): Observable<A> {
  return defer(() => {
    let [accumulator] = seed;
    let hasAccumulator = seed.length > 0;
    const gates = [windowGate(1), ...(extras.gates ?? [])];
    if (isThenable(accumulator)) gates.push(promiseGate(accumulator, (value) => (accumulator = value)));
    const job: Job = {
      ...extras,
      gates,
      take: 'first',
      call: (call) => (hasAccumulator ? reduce(accumulator, call) : undefined),
      pick(result, item) {
        accumulator = hasAccumulator ? result : item;
        hasAccumulator = true;
        return SKIP;
      },
    };
    const total = defer(() => {
      if (!hasAccumulator) throw new TypeError('An empty sequence needs an initial value');
      return [accumulator as A];
    });
    return concat(runOrdered<never>(values, job), total);
  });
}
