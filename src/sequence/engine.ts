import { defer, identity, mergeMap, type Observable } from 'rxjs';
import { Dispatcher } from './dispatcher';
import { inInputOrder } from './in-input-order';
import type { Job } from './job';
import type { Sequence } from './types';

/** Does `job` for each item. Calls start in input order, run side by side, and come out in input order. */
export function runOrdered<R>(values: Sequence<unknown>, job: Job): Observable<R> {
  return defer(() => {
    const pass = new Dispatcher(job);
    return pass.dispatch(values).pipe(mergeMap(identity), inInputOrder(pass)) as Observable<R>;
  });
}
