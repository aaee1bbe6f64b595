import { defer, map, Observable } from 'rxjs';
import type { Cell } from '../cell/cell';
import { waitFor } from '../cell/wait';
import { checkWaitOptions, NO_OPTIONS, type WaitOptions } from '../lifetime/limits';
import { runOrdered } from '../sequence/engine';
import { fold, type Reduction } from '../sequence/fold';
import { deadlineGates } from '../sequence/gates';
import { checkSequence, discard } from '../sequence/input';
import { gated, type Job } from '../sequence/job';
import type { Sequence } from '../sequence/types';
import { listen } from '../source/listen';

/** A sequence helper whose arguments are checked, and which lacks only the values. */
export interface Plan {
  options: WaitOptions;
  /** Emits the one result. */
  run(values: Sequence<unknown>): Observable<unknown>;
}

/** `toArray` for at most about `size` values. An array that has to grow takes a sixth of a large map's time. */
const collect = (results: Observable<unknown>, size: number): Observable<unknown[]> =>
  new Observable((subscriber) => {
    const all = new Array<unknown>(size);
    let count = 0;
    listen(results, (subscription) => subscriber.add(subscription), {
      next: (value) => (all[count++] = value),
      error: (error) => subscriber.error(error),
      complete() {
        all.length = count;
        subscriber.next(all);
      },
    });
  });

export function collectPlan(job: Job, options: WaitOptions = NO_OPTIONS): Plan {
  checkWaitOptions(options);
  const timedJob = gated(job, ...deadlineGates(options));
  return {
    options,
    run: (values) => collect(runOrdered(values, timedJob), Array.isArray(values) ? values.length : 0),
  };
}

export function eachPlan(job: Job, options?: WaitOptions): Plan {
  const plan = collectPlan(job, options);
  return {
    options: plan.options,
    run: (values) => plan.run(values).pipe(map((items) => (Array.isArray(values) ? values : items))),
  };
}

export function reducePlan(reduction: Reduction, options: WaitOptions = NO_OPTIONS): Plan {
  checkWaitOptions(options);
  const extras = { awaitsItems: true, label: options.label, gates: deadlineGates(options) };
  return { options, run: (values) => fold(values, reduction, extras) };
}

/** A cell of the plan's result. `options` replace those of the plan. */
export function carryOut(plan: Plan, values: Sequence<unknown>, options: WaitOptions): Cell {
  checkSequence(values);
  let hasBegun = false;
  const result = defer(() => {
    hasBegun = true;
    return plan.run(values);
  });
  const cell = waitFor(result, options);
  if (!hasBegun) discard(values);
  return cell;
}
