import { assertInInjectionContext, DestroyRef, inject, Injector } from '@angular/core';
import { Subscription } from 'rxjs';
import { check, hasMethod } from '../errors/checks';
import { checkOptions, isDestroyedError, type Lifetime } from '../lifetime/lifetime';
import { checkAngularVersion } from './version';

/** The option of every function that needs an injection context. */
export interface InjectorOptions {
  /** Needed outside an injection context. */
  injector?: Injector;
}

/** @param caller Named in Angular's error when there is neither an injector nor an injection context. */
export function injectorOf(options: InjectorOptions, caller: (...args: never[]) => unknown): Injector {
  checkAngularVersion();
  const isInjector = (value: unknown): boolean => hasMethod(value, 'get');
  check(!isInjector(options), 'options', 'a plain object', options);
  checkOptions(options);
  const { injector } = options;
  if (injector === undefined) {
    assertInInjectionContext(caller);
    return inject(Injector);
  }
  check(isInjector(injector), 'injector', 'an Injector', injector);
  return injector;
}

/** A destroyed environment injector refuses to give even its `DestroyRef`, and is an ended lifetime. */
export function lifetimeOf(injector: Injector): Lifetime {
  try {
    return injector.get(DestroyRef);
  } catch (error) {
    if (isDestroyedError(error)) return Subscription.EMPTY;
    throw error;
  }
}
