import { HttpBackend, HttpXhrBackend, provideHttpClient } from '@angular/common/http';
import { ErrorHandler, provideBrowserGlobalErrorListeners, type ApplicationConfig } from '@angular/core';
import { provideClientHydration, withEventReplay } from '@angular/platform-browser';
import { provideRouter, withComponentInputBinding } from '@angular/router';
import { routes } from './app.routes';
import { ErrorBanner } from './errors';

export const appConfig: ApplicationConfig = {
  providers: [
    provideBrowserGlobalErrorListeners(),
    { provide: ErrorHandler, useExisting: ErrorBanner },
    provideRouter(routes, withComponentInputBinding()),
    provideHttpClient(),
    // Angular 22 defaults to `fetch`, which tells nothing of an upload's progress. This line works
    // on 21 and 22. On 22 alone, write `provideHttpClient(withXhr())`.
    { provide: HttpBackend, useClass: HttpXhrBackend },
    provideClientHydration(withEventReplay()),
  ],
};
