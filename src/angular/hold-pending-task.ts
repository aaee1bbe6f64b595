import { Subscription } from 'rxjs';
import { CELL } from '../cell/cell';
import { check, isThenable } from '../errors/checks';
import { onEnd } from '../lifetime/lifetime';
import { QPromise } from '../promise/q-promise';
import { injectorOf, lifetimeOf, type InjectorOptions } from './injector';
import { pendingTasksOf } from './version';

/**
 * Keeps the application unstable until `wait` is settled or the injector is destroyed, so that server
 * rendering waits for it. Returns `wait`, as a `QPromise`. A rejection is still the caller's to handle.
 *
 * @throws A `TypeError` unless `wait` is a promise.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * holdPendingTask(toQPromise(socket.received, { timeout: 2000 })).then(show);
 * ```
 */
export function holdPendingTask<Wait extends QPromise<unknown>>(wait: Wait, options?: InjectorOptions): Wait;
export function holdPendingTask<T>(wait: PromiseLike<T>, options?: InjectorOptions): QPromise<T>;
export function holdPendingTask(
  wait: PromiseLike<unknown>,
  options: InjectorOptions = {},
): QPromise<unknown> {
  check(isThenable(wait), 'wait', 'a promise', wait);
  const injector = injectorOf(options, holdPendingTask);
  const promise = QPromise.resolve(wait);
  const hold = new Subscription();
  hold.add(onEnd(lifetimeOf(injector), () => hold.unsubscribe()));
  promise[CELL].onSettled(() => hold.unsubscribe());
  if (!hold.closed) hold.add(pendingTasksOf(injector).add());
  return promise;
}
