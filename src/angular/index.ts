/**
 * Actions, waits and owners that end with a component or a service.
 *
 * @module rxjs-qt/angular
 */
export { holdPendingTask } from './hold-pending-task';
export { injectOwner } from './inject-owner';
export { injectTask, type InjectedRun, type InjectedTask, type InjectTaskOptions } from './inject-task';
export type { InjectorOptions } from './injector';
export { provideTeardownFilter } from './provide-teardown-filter';
export type { RunState } from './run-state';
export type { WaitState } from './show';
export { toState } from './to-state';
export { until } from './until';
