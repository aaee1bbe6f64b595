import { ErrorHandler, type Injector } from '@angular/core';
import type { Cell } from '../cell/cell';
import * as hearing from '../errors/hearing';
import { applicationOf } from './application';
import type { RunView } from './run-view';
import { pendingTasksOf } from './version';

/** True while `handleError` runs for an unheard failure. A run that it starts must not lead back to it. */
export let isHandlingError = false;

/**
 * Claims a run's failure for the application, and gives its `passOn`. The timer leaves a template its chance.
 * Where there is no `ErrorHandler`, the failure is left to the host.
 *
 * @param isOfHandler The failure of a run that `handleError` has started is only logged.
 */
export function claimFailure(
  outcome: Cell,
  failure: RunView,
  injector: Injector,
  isOfHandler: boolean,
): RunView['passOn'] {
  const handler = injector.get(ErrorHandler, null);
  const application = applicationOf(injector);
  const claim = hearing.claim(outcome);
  let isDecided = false;

  function isDue(mayBeShown?: () => boolean): boolean {
    if (isDecided || failure.wasGiven) return false;
    isDecided = claim.isShared();
    if (isDecided) claim.release();
    return !isDecided && !mayBeShown?.();
  }

  function handle(): void {
    isDecided = true;
    if (!handler) return claim.release();
    if (isOfHandler) return console.error(outcome.value);
    isHandlingError = true;
    try {
      handler.handleError(failure.error);
    } finally {
      isHandlingError = false;
    }
  }

  return (mayBeShown) => {
    if (!isDue(mayBeShown)) return;
    // A server must not end the application before its handler has heard.
    const release = applicationOf(application) && pendingTasksOf(application!).add();
    setTimeout(() => {
      release?.();
      if (isDue(mayBeShown)) handle();
    });
  };
}
