import { untracked, type Injector } from '@angular/core';
import { Subscription, throwIfEmpty, type Observable } from 'rxjs';
import { checkFunction } from '../errors/checks';
import { contextEnded } from '../errors/exceptions';
import { checkWaitOptions, type WaitOptions } from '../lifetime/limits';
import { type QPromise } from '../promise/q-promise';
import { toQPromise } from '../promise/to-q-promise';
import type { Wait } from '../promise/task-types';
import { applicationOf } from './application';
import { injectorOf, lifetimeOf, type InjectorOptions } from './injector';
import { Readings, type Reader, type Truthy } from './readings';

type Options = WaitOptions & InjectorOptions;
type Predicate = (value: unknown) => unknown;

/** The type of a task's `until`. */
export interface Until {
  <T>(read: () => T, predicate?: BooleanConstructor, options?: WaitOptions): QPromise<Awaited<Truthy<T>>>;
  <T, S extends T>(
    read: () => T,
    predicate: (value: T) => value is S,
    options?: WaitOptions,
  ): QPromise<Awaited<S>>;
  <T>(read: () => T, predicate: (value: T) => unknown, options?: WaitOptions): QPromise<Awaited<T>>;
  <T>(read: () => T, options: WaitOptions): QPromise<Awaited<Truthy<T>>>;
}

/** Checks the functions of a call, whose options may stand in the predicate's place. */
function predicateAndOptions(read: unknown, second: unknown, third?: Options): [Predicate, Options] {
  checkFunction(read, 'read');
  if (second && typeof second === 'object' && third === undefined) return [Boolean, second];
  if (second !== undefined) checkFunction(second, 'predicate');
  return [(second ?? Boolean) as Predicate, third === undefined ? {} : third];
}

/** The effect is the application's, since that of a view does not run while the view is detached. */
function passingValues(
  read: () => unknown,
  passes: Predicate,
  injector: Injector | undefined,
  label?: string,
): Observable<unknown> {
  const lifetime = injector ? lifetimeOf(injector) : Subscription.EMPTY;
  const reader: Reader<unknown> = (emit) => () => {
    const value = read();
    if (passes(value)) emit(value);
  };
  return new Readings(reader, lifetime, applicationOf(injector) ?? injector).pipe(
    throwIfEmpty(() => contextEnded(label)),
  );
}

/**
 * A promise of the first value of an Angular signal, or of a function of signals, that passes. It looks
 * at the present value first, ends with its injector, and leaves no effect behind. A required input,
 * model or query is waited for, but in a constructor an optional input still has its default.
 *
 * @param predicate Default: `Boolean`. The options may stand in its place.
 * @throws A `TypeError` or a `RangeError` if `read` or `predicate` is no function, or an option is bad.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * const { name } = await until(user, { timeout: 5000 });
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
export function until<T>(read: () => T, options: Options): QPromise<Awaited<Truthy<T>>>;
export function until(read: () => unknown, second?: unknown, third?: Options): QPromise<unknown> {
  const [predicate, options] = predicateAndOptions(read, second, third);
  const injector = injectorOf(options, until);
  return untracked(() => toQPromise(passingValues(read, predicate, injector, options.label), options));
}

/** `until` as a wait of one task. It outlives a component or service for as long as the task does. */
export const untilWithin = (wait: Wait, application: Injector | undefined): Until =>
  ((read: () => unknown, second?: unknown, third?: WaitOptions) => {
    const [predicate, options] = predicateAndOptions(read, second, third);
    checkWaitOptions(options);
    return untracked(() => wait(passingValues(read, predicate, application, options.label), options));
  }) as Until;
