import { defer, map, Observable } from 'rxjs';
import type { Cell } from '../cell/cell';
import { waitFor } from '../cell/wait';
import { checkFunction } from '../errors/checks';
import { checkWaitOptions, NO_OPTIONS, type WaitOptions } from '../lifetime/limits';
import { runOrdered } from '../sequence/engine';
import { fold } from '../sequence/fold';
import { deadlineGates } from '../sequence/gates';
import { checkSequence, discard } from '../sequence/input';
import { eachJob, gated, type Job } from '../sequence/job';
import type { Reducer, Sequence, SequenceOptions } from '../sequence/types';
import { listen } from '../source/listen';
import type { TaskMaker } from '../task/members';
import { takeIn } from '../util/follow';

/** A sequence helper whose arguments are checked, and which lacks only the values. */
export interface Plan {
  options: WaitOptions;
  /** Emits the one result. */
  run(values: Sequence<unknown>, createTask: TaskMaker): Observable<unknown>;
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
    run: (values, createTask) =>
      collect(runOrdered(values, timedJob, createTask), Array.isArray(values) ? values.length : 0),
  };
}

export function eachPlan(functor: Job['call'], options?: SequenceOptions & WaitOptions): Plan {
  const plan = collectPlan(eachJob(functor, options), options);
  return {
    options: plan.options,
    run: (values, createTask) =>
      plan.run(values, createTask).pipe(map((items) => (Array.isArray(values) ? values : items))),
  };
}

/** @param rest The arguments `initial?, options?`. */
export function reducePlan<A>(reducer: Reducer<never, A>, rest: [unknown?, WaitOptions?]): Plan {
  const [initial, options = NO_OPTIONS as WaitOptions] = rest;
  checkFunction(reducer, 'reducer');
  checkWaitOptions(options);
  const reduction = { reducer, seed: rest.length ? [takeIn(initial)] : [] };
  const extras = { awaitsItems: true, label: options.label, gates: deadlineGates(options) };
  return { options, run: (values, createTask) => fold(values, reduction, createTask, extras) };
}

/** A cell of the plan's result. `options` replace those of the plan. */
export function carryOut(
  plan: Plan,
  values: Sequence<unknown>,
  createTask: TaskMaker,
  options: WaitOptions,
): Cell {
  checkSequence(values);
  let hasBegun = false;
  const result = defer(() => {
    hasBegun = true;
    return plan.run(values, createTask);
  });
  const cell = waitFor(result, options);
  if (!hasBegun) discard(values);
  return cell;
}
