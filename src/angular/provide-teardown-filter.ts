import { ErrorHandler, inject, type EnvironmentProviders } from '@angular/core';
import { isFailure } from '../errors/exceptions';
import { checkAngularVersion, provideInitializer } from './version';

/** One handler may serve an application for each request, and must be wrapped only once. */
const wrapped = /* @__PURE__ */ new WeakSet<ErrorHandler>();

/**
 * Keeps `isTeardown` errors, such as that of an `await` in a destroyed component, out of the app's
 * `ErrorHandler`. It wraps whichever handler the app provides, in any order, and passes it all else.
 *
 * @example
 * ```ts
 * const appConfig = { providers: [provideTeardownFilter()] };
 * ```
 */
export function provideTeardownFilter(): EnvironmentProviders {
  checkAngularVersion();
  return provideInitializer(() => {
    const handler = inject(ErrorHandler);
    if (wrapped.has(handler)) return;
    wrapped.add(handler);
    const { handleError } = handler;
    handler.handleError = (error, ...rest) => {
      // zone.js wraps the reason of an unhandled rejection.
      if (isFailure(error) && isFailure(error?.rejection)) handleError.call(handler, error, ...rest);
    };
  });
}
