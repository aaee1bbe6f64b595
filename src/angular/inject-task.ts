import { isDevMode } from '@angular/core';
import { isObservable, noop } from 'rxjs';
import { check, checkFunction } from '../errors/checks';
import { named } from '../errors/exceptions';
import { isNativePromise } from '../errors/report';
import type { ProgressTask } from '../future/types';
import type { Eventual, ResultOf } from '../sequence/types';
import { applicationOf } from './application';
import { injectorOf } from './injector';
import { SignalRunner } from './signal-runner';
import type { ActionTask, InjectedTask, InjectTaskOptions } from './task-types';
import { untilWithin } from './until';

/** Gives a function that warns, once, of an `async` function whose result is an Observable. */
function watchForUnsubscribed(label?: string): (result: unknown) => void {
  let hasWarned = false;
  const look = (value: unknown): void => {
    if (hasWarned || !isObservable(value)) return;
    hasWarned = true;
    const advice = 'An async task returned an Observable that nobody has subscribed to. Return wait(source).';
    console.warn(named(advice, label));
  };
  return (result) => isNativePromise(result) && void result.then(look, noop);
}

/**
 * An action of a component or service: a `TaskRunner` that ends with it, and whose state is signals.
 * What `work` reads is not tracked. A failure that nothing handles or shows goes to the `ErrorHandler`.
 *
 * @throws A `TypeError` or a `RangeError` if `work` is no function, `mode` is missing, or an option is bad.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * class Editor {
 *   readonly save = injectTask((text: string) => http.put('/draft', { text }), { mode: 'latest' });
 *   // In the template: (input)="save.run(area.value)", save.isRunning() and save.error().
 * }
 * ```
 */
export function injectTask<Input = void, Result = unknown, Key = unknown>(
  work: (input: Input, task: ActionTask) => Eventual<Result>,
  options: InjectTaskOptions<Input, Key, NoInfer<Result>>,
): InjectedTask<Input, Result, Key>;
export function injectTask<Input = void, Returned = never, Key = unknown>(
  work: (input: Input, task: ActionTask) => Returned,
  options: InjectTaskOptions<Input, Key, NoInfer<ResultOf<Returned>>>,
): InjectedTask<Input, ResultOf<Returned>, Key>;
export function injectTask<Input, Result, Key>(
  work: (input: Input, task: ActionTask) => unknown,
  options: InjectTaskOptions<Input, Key, Result>,
): InjectedTask<Input, Result, Key> {
  check(options !== undefined, 'options', 'an object with a mode', options);
  const injector = injectorOf(options, injectTask);
  const { onDestroy = 'cancel' } = options;
  check(onDestroy === 'cancel' || onDestroy === 'finish', 'onDestroy', '"cancel" or "finish"', onDestroy);
  checkFunction(work, 'work');
  const application = applicationOf(injector);
  const inspect = isDevMode() ? watchForUnsubscribed(options.label) : noop;
  const workInAngular = (input: Input, task: ProgressTask): unknown => {
    const result = work(input, Object.assign(task, { until: untilWithin(task.wait, application) }));
    inspect(result);
    return result;
  };
  return new SignalRunner(workInAngular, options, injector);
}
