import { effect, untracked, type Injector } from '@angular/core';
import { Observable, Subscription } from 'rxjs';
import { checkFunction } from '../errors/checks';
import { contextEnded } from '../errors/exceptions';
import { onEnd, type Lifetime } from '../lifetime/lifetime';
import { checkWaitOptions, type WaitOptions } from '../lifetime/limits';
import { toQPromise, type QPromise } from '../promise';
import type { Wait } from '../task/types';
import { applicationOf } from './application';
import { injectorOf, lifetimeOf, type InjectorOptions } from './injector';

type Options = WaitOptions & InjectorOptions;
type Truthy<T> = Exclude<T, false | 0 | 0n | '' | null | undefined>;

/** The type of a task's `until`. */
export interface Until {
  <T>(read: () => T, predicate?: BooleanConstructor, options?: WaitOptions): QPromise<Awaited<Truthy<T>>>;
  <T, S extends T>(
    read: () => T,
    predicate: (value: T) => value is S,
    options?: WaitOptions,
  ): QPromise<Awaited<S>>;
  <T>(read: () => T, predicate: (value: T) => unknown, options?: WaitOptions): QPromise<Awaited<T>>;
}

/** A required input, model or query throws one of these until Angular has set it. */
const isUnsetError = (error: unknown): boolean => /NG095[012]/.test(String(error));

/** The effect is the application's, since that of a view does not run while the view is detached. */
function passingValues<T>(
  read: () => T,
  passes: (value: T) => unknown,
  injector: Injector | undefined,
  label?: string,
): Observable<T> {
  const lifetime: Lifetime = injector ? lifetimeOf(injector) : Subscription.EMPTY;
  return new Observable((subscriber) => {
    const look = (): void => {
      // Angular 19 still runs an effect that was destroyed while it was due.
      if (subscriber.closed) return;
      try {
        const value = read();
        if (passes(value)) untracked(() => subscriber.next(value));
      } catch (error) {
        if (!isUnsetError(error)) untracked(() => subscriber.error(error));
      }
    };
    subscriber.add(onEnd(lifetime, () => subscriber.error(contextEnded(label))));
    look();
    if (subscriber.closed) return;
    const watcher = effect(look, { injector: applicationOf(injector) ?? injector, manualCleanup: true });
    return () => watcher.destroy();
  });
}

/**
 * A promise of the first value of an Angular signal, or of a function of signals, that passes. It looks
 * at the present value first, ends with its injector, and leaves no effect behind.
 *
 * @param predicate Default: `Boolean`.
 * @throws A `TypeError` or a `RangeError` if `read` or `predicate` is no function, or an option is bad.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * const { name } = await until(user);
 * ```
 */
export function until<T>(
  read: () => T,
  predicate?: BooleanConstructor,
  options?: Options,
): QPromise<Awaited<Truthy<T>>>;
export function until<T, S extends T>(
  read: () => T,
  predicate: (value: T) => value is S,
  options?: Options,
): QPromise<Awaited<S>>;
export function until<T>(
  read: () => T,
  predicate: (value: T) => unknown,
  options?: Options,
): QPromise<Awaited<T>>;
export function until<T>(
  read: () => T,
  predicate: (value: T) => unknown = Boolean,
  options: Options = {},
): QPromise<unknown> {
  checkFunction(read, 'read');
  checkFunction(predicate, 'predicate');
  const injector = injectorOf(options, until);
  return untracked(() => toQPromise(passingValues(read, predicate, injector, options.label), options));
}

/** `until` as a wait of one task. It outlives a component or service for as long as the task does. */
export const untilWithin = (wait: Wait, application: Injector | undefined): Until =>
  ((read: () => unknown, predicate: (value: unknown) => unknown = Boolean, options: WaitOptions = {}) => {
    checkFunction(read, 'read');
    checkFunction(predicate, 'predicate');
    checkWaitOptions(options);
    return untracked(() => wait(passingValues(read, predicate, application, options.label), options));
  }) as Until;
