// What Angular 19 has added is read from the namespace, in this file alone. A named import of it would
// keep an older Angular from loading the entry, before the check could say why.
import * as core from '@angular/core';

const OLDEST_MAJOR = 19;

/** The package installs beside any Angular, since its other entries need none. */
export function checkAngularVersion(): void {
  const { major, full } = core.VERSION;
  if (Number(major) < OLDEST_MAJOR)
    throw new Error(`rxjs-qt/angular needs Angular ${OLDEST_MAJOR} or later, got ${full}`);
}

export const pendingTasksOf = (injector: core.Injector): core.PendingTasks => injector.get(core.PendingTasks);

export const provideInitializer = (initialize: () => void): core.EnvironmentProviders =>
  core.provideEnvironmentInitializer(initialize);
