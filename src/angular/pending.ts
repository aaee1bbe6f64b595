import type { Injector } from '@angular/core';
import { checkBoolean } from '../errors/checks';
import { applicationOf } from './application';
import { pendingTasksOf } from './version';

/** The option that has the application wait for an adapter's work. */
export interface HoldOptions {
  /**
   * Server rendering and `whenStable()` wait for the work. It is off by default, since a wait for a
   * person would hang them.
   */
  holdPendingTask?: boolean;
}

/** Gives a function that holds a pending task while it is told `true`, if the options ask for that. */
export function pendingSwitch(
  { holdPendingTask = false }: HoldOptions,
  injector: Injector,
): (isOn: boolean) => void {
  checkBoolean(holdPendingTask, 'holdPendingTask');
  const application = holdPendingTask ? applicationOf(injector) : undefined;
  const tasks = application && pendingTasksOf(application);
  let release: (() => void) | undefined;
  return (isOn) => {
    if (isOn) release ??= tasks?.add();
    else {
      release?.();
      release = undefined;
    }
  };
}

/** Releasing a pending task schedules change detection. So `whenStable()` waits for the microtasks that are due. */
export function holdForThisTurn(injector: Injector | undefined): void {
  const application = applicationOf(injector);
  if (application) pendingTasksOf(application).add()();
}
