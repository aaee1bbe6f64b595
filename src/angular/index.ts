/**
 * Actions, waits, owners and Observables of signals that end with a component or a service.
 *
 * @module rxjs-qt/angular
 */
export { holdPendingTask } from './hold-pending-task';
export { injectOwner } from './inject-owner';
export { injectTask } from './inject-task';
export type { InjectorOptions } from './injector';
export { observe, when } from './observe';
export type { HoldOptions } from './pending';
export { provideTeardownFilter } from './provide-teardown-filter';
export type { WaitState } from './show';
export type {
  ActionTask,
  InjectedRun,
  InjectedTask,
  InjectTaskOptions,
  RunState,
  TaskStatus,
} from './task-types';
export { toState } from './to-state';
export { until, type Until } from './until';
