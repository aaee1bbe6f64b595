import { Observable, Subscription } from 'rxjs';
import { checkFunction } from '../core/checks';
import { canceled } from '../core/exceptions';
import { Task, type TaskContext } from '../core/task';

/**
 * A cold Observable of an async function's result. Unsubscribing before the result aborts the
 * function's signal; what the function does after that is ignored.
 *
 * @example queries.pipe(switchMap((url) => fromTask(({ signal }) => fetch(url, { signal }))));
 */
export function fromTask<T>(task: (context: TaskContext) => T | PromiseLike<T>): Observable<T> {
  checkFunction(task, 'task');
  return new Observable((subscriber) => {
    const aborting = new Subscription();
    const context = new Task((controller) => aborting.add(() => controller.abort(canceled())));
    // A result such as a Response still depends on the signal, so a settled task is never aborted.
    let settled = false;
    Promise.resolve(task(context)).then(
      (value) => {
        settled = true;
        subscriber.next(value);
        subscriber.complete();
      },
      (error) => {
        settled = true;
        subscriber.error(error);
      },
    );
    return () => {
      if (!settled) aborting.unsubscribe();
    };
  });
}
