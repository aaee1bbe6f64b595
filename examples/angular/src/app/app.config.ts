import { HttpBackend, HttpXhrBackend, provideHttpClient, withInterceptors } from '@angular/common/http';
import {
  ErrorHandler,
  inject,
  provideBrowserGlobalErrorListeners,
  type ApplicationConfig,
} from '@angular/core';
import { provideClientHydration } from '@angular/platform-browser';
import {
  provideRouter,
  withComponentInputBinding,
  withNavigationErrorHandler,
  withRouterConfig,
  type NavigationError,
} from '@angular/router';
import { timeout } from 'rxjs';
import { routes } from './app.routes';
import { ErrorBanner } from './errors';
import { Notices } from './notices';

/** A browser may remember that a script has failed to load, so the retry loads the whole page anew. */
function offerRetry({ url, error }: NavigationError): void {
  console.error(error);
  inject(Notices).current.set({ text: 'The page could not be loaded.', retryUrl: url });
}

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    { provide: ErrorHandler, useExisting: ErrorBanner },
    provideRouter(
      routes,
      withComponentInputBinding(),
      withNavigationErrorHandler(offerRetry),
      withRouterConfig({ resolveNavigationPromiseOnError: true }),
    ),
    // A request fails after 30 s of silence. Each progress event of an upload starts that time anew.
    provideHttpClient(withInterceptors([(request, next) => next(request).pipe(timeout(30_000))])),
    // Angular 22 defaults to `fetch`, which tells nothing of an upload's progress. This line works
    // on 21 and 22. On 22 alone, write `provideHttpClient(withXhr())`.
    { provide: HttpBackend, useClass: HttpXhrBackend },
    provideClientHydration(),
  ],
};
