// All that later folders may use of this one and of `cell/`. ESLint keeps them from reaching past it.
export { Continuations } from './continuations';
export { createTask, QPromise, type QPromiseWithResolvers, type Step } from './q-promise';
export { toQPromise } from './to-q-promise';
