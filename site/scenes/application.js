import {
  createEnvironmentInjector,
  ErrorHandler,
  Injector,
  provideZonelessChangeDetection,
  ɵINJECTOR_SCOPE as INJECTOR_SCOPE,
} from '@angular/core';

/**
 * The root injector of a zoneless Angular application. Angular's public ways to make one need a document, which
 * neither Node nor a worker has. Its effects run on a timer of 0 ms, so in the frame of the write.
 */
export const createApplication = (handleError) =>
  createEnvironmentInjector(
    [
      { provide: INJECTOR_SCOPE, useValue: 'root' },
      { provide: ErrorHandler, useValue: { handleError } },
      provideZonelessChangeDetection(),
    ],
    Injector.NULL,
  );
