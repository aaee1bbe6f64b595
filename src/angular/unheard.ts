import { ErrorHandler, type Injector } from '@angular/core';
import type { Deferred } from '../promise';
import { shownAs } from './failures';
import { pendingTasksOf } from './version';

/** True while `handleError` runs for an unheard failure. A run that it starts must not lead back to it. */
export let isHandlingError = false;

function handle(handler: ErrorHandler, error: unknown): void {
  isHandlingError = true;
  try {
    handler.handleError(error);
  } finally {
    isHandlingError = false;
  }
}

/**
 * Gives a run's failure to the `ErrorHandler`, unless it has a handler or `isShown` a timer's turn from
 * now, when a template has had its chance. Where there is no `ErrorHandler`, it is left to the host.
 *
 * @param isOfHandler The failure of a run that `handleError` has started is only logged.
 */
export function reportUnlessHeard(
  outcome: Deferred,
  isShown: () => boolean,
  injector: Injector,
  isOfHandler: boolean,
): void {
  const isHeard = (): boolean => outcome.isHandled || isShown();
  if (isHeard()) return outcome.markHandled();
  const handler = injector.get(ErrorHandler, null);
  if (!handler) return;
  const leaveClaim = outcome.claim();
  // A server must not end the application before its handler has heard.
  const release = pendingTasksOf(injector).add();
  setTimeout(() => {
    const wasHeard = isHeard();
    outcome.markHandled();
    leaveClaim();
    release();
    if (wasHeard) return;
    if (isOfHandler) console.error(outcome.value);
    else handle(handler, shownAs(outcome.value));
  });
}
