import { Observable } from 'rxjs';
import { checkFunction, isThenable } from '../errors/checks';
import { canceled } from '../errors/exceptions';
import { createTask } from '../promise/q-promise';
import { Activity } from '../task/activity';
import type { Task } from '../promise/task-types';
import { follow } from '../util/follow';

/**
 * A cold Observable of an async function's result. Unsubscribing before the result aborts the
 * function's signal; what the function does after that is ignored.
 *
 * @throws A `TypeError` unless `task` is a function.
 * @example
 * ```ts
 * const texts = urls.pipe(switchMap((url) => fromTask(({ signal }) => load(url, signal))));
 * ```
 */
export function fromTask<T>(task: (task: Task) => T | PromiseLike<T>): Observable<T> {
  checkFunction(task, 'task');
  return new Observable((subscriber) => {
    const activity = new Activity();
    const fail = (error: unknown): void => {
      activity.end();
      subscriber.error(error);
    };
    const fulfil = (value: unknown): void => {
      activity.end();
      subscriber.next(value as T);
      subscriber.complete();
    };
    try {
      const result = task(createTask(activity));
      const promise = isThenable(result) ? result : Promise.resolve(result);
      const following = follow(promise, { fulfilled: fulfil, rejected: fail, isWait: true });
      return () => {
        if (activity.hasEnded) return;
        following.letGo();
        activity.abort(canceled());
      };
    } catch (error) {
      return fail(error);
    }
  });
}
