import { defer, mergeMap, type Observable } from 'rxjs';
import type { Call } from './call';
import { Dispatcher, type Opening } from './dispatcher';
import { inInputOrder } from './in-input-order';
import type { Job } from './job';
import type { Sequence } from './types';

const runLane = ({ lane, first }: Opening): Observable<Call> => lane.startingWith(first);

/** Does `job` for each item. Calls start in input order, run side by side, and come out in input order. */
export function runOrdered<R>(values: Sequence<unknown>, job: Job): Observable<R> {
  return defer(() => {
    const run = new Dispatcher(job);
    return run.dispatch(values).pipe(mergeMap(runLane), inInputOrder(run)) as Observable<R>;
  });
}
