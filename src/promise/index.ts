// All that other folders may use of this one. ESLint keeps them from reaching past it.
export { Continuations } from './continuations';
export { createDeferred, type Deferred } from './deferred';
export { observe, onSettled, OwnedPromises } from './observe';
export { createTask, QPromise, type Step } from './q-promise';
export { toQPromise } from './to-q-promise';
export type { QPromiseWithResolvers, Task, TaskContext } from './types';
export type { DefaultValue } from './wait';
