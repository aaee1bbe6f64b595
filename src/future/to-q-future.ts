import { catchError, concat, defer, EMPTY, noop, throwError } from 'rxjs';
import { checkOptions, type ContextOptions } from '../core/lifetime';
import { toObservable, type SignalSource } from '../core/source';
import type { Terminal } from '../core/terminal';
import { eachJob } from '../sequence/job';
import { runJob } from './concurrent';
import { QFuture } from './q-future';

/**
 * Last in a `pipe`: subscribes at once, and makes each value a result of a future that ends as the
 * source does. Canceling it unsubscribes. While it is suspended, what the source sends is held back.
 *
 * @example const pages = requests.pipe(mapOrdered(load), toQFuture({ context: view }));
 */
export function toQFuture<T>(options: ContextOptions = {}): Terminal<T, QFuture<T>> {
  checkOptions(options);
  const terminal = (source: SignalSource<T>): QFuture<T> => {
    // An error must not overtake the values that are held back, so it waits for the end of the job.
    let failure: [unknown] | undefined;
    const values = toObservable(source, 'source').pipe(
      catchError((error) => {
        failure = [error];
        return EMPTY;
      }),
    );
    const rethrow = defer(() => (failure ? throwError(() => failure![0]) : EMPTY));
    const job = { ...eachJob(noop), awaitsItems: false };
    return new QFuture(runJob<T>(values, job, options, (results) => concat(results, rethrow)));
  };
  return terminal as Terminal<T, QFuture<T>>;
}
