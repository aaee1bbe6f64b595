import { catchError, concat, defer, EMPTY, noop, throwError } from 'rxjs';
import { checkWaitOptions, NO_OPTIONS, type WaitOptions } from '../lifetime/limits';
import { createJob } from '../sequence/job';
import { checkNoSource, toObservable, type SignalSource } from '../source/source';
import type { Terminal } from '../source/terminal';
import { Stages } from './concurrent';
import { QFuture } from './q-future';

/**
 * Last in a `pipe`: subscribes at once, and makes each value a result of a future that ends as the
 * source does. Canceling it unsubscribes. While it is suspended, what the source sends is held back.
 *
 * @throws A `TypeError` or a `RangeError` for a bad option.
 * @example
 * ```ts
 * const texts = urls.pipe(mapOrdered((url) => load(url)), toQFuture({ context: view }));
 * ```
 */
export function toQFuture<T>(options: WaitOptions = NO_OPTIONS): Terminal<T, QFuture<T>> {
  checkWaitOptions(options);
  checkNoSource(options);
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
    const job = { ...createJob(noop, NO_OPTIONS, 'end', (_, item) => item), awaitsItems: false };
    const stages = new Stages<T>(values, options);
    return new QFuture(stages.start(concat(stages.map(job), rethrow)));
  };
  return terminal as Terminal<T, QFuture<T>>;
}
