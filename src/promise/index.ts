// All that later folders may use of this one and of `cell/`. ESLint keeps them from reaching past it.
export { cellOfRun } from '../cell/cell';
export { Continuations } from './continuations';
export { createDeferred, type Deferred } from './deferred';
export { observe, observeOutcome, onSettled, OwnedPromises } from './observe';
export { createTask, QPromise, type QPromiseWithResolvers, type Step } from './q-promise';
export { toQPromise } from './to-q-promise';
