import { EnvironmentInjector, inject, InjectionToken, type Injector } from '@angular/core';
import { isDestroyedError, saysEnded } from '../lifetime/lifetime';
import { lifetimeOf } from './injector';

/** Unlike `ApplicationRef`, it can be asked for while that, or the `ErrorHandler`, is being made. */
const ROOT = /* @__PURE__ */ new InjectionToken<Injector>('rxjs-qt', {
  providedIn: 'root',
  factory: () => inject(EnvironmentInjector),
});

/** The application's injector, which outlives its components and services, unless it has ended. */
export function applicationOf(injector: Injector | undefined): Injector | undefined {
  try {
    const root = injector?.get(ROOT, injector);
    return root && !saysEnded(lifetimeOf(root)) ? root : undefined;
  } catch (error) {
    if (isDestroyedError(error)) return undefined;
    throw error;
  }
}
