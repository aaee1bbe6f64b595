export { holdPendingTask } from './hold-pending-task';
export { injectOwner } from './inject-owner';
export type { InjectorOptions } from './injector';
export { provideTeardownFilter } from './provide-teardown-filter';
export { toState, type WaitState } from './to-state';
