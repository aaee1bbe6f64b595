import { map, toArray, type Observable } from 'rxjs';
import { checkFunction } from '../core/checks';
import { runOrdered } from '../sequence/engine';
import { fold } from '../sequence/fold';
import { eachJob, type Job } from '../sequence/job';
import type { Reducer, Sequence, SequenceOptions } from '../sequence/types';

/** A sequence helper whose arguments are checked, and which lacks only the values. It emits its one result. */
export type Plan = (values: Sequence<unknown>) => Observable<unknown>;

export const collectPlan =
  (job: Job): Plan =>
  (values) =>
    runOrdered(values, job).pipe(toArray());

export function eachPlan(functor: Job['call'], options?: SequenceOptions): Plan {
  const collect = collectPlan(eachJob(functor, options));
  return (values) => collect(values).pipe(map((items) => (Array.isArray(values) ? values : items)));
}

export function reducePlan<A>(reducer: Reducer<never, A>, seed: unknown[]): Plan {
  checkFunction(reducer, 'reducer');
  return (values) => fold(values, reducer, seed, { awaitsItems: true });
}
