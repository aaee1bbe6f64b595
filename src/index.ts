export {
  isTeardown,
  QPromiseCanceledException,
  QPromiseContextException,
  QPromiseTimeoutException,
  QPromiseUndefinedException,
} from './core/exceptions';
export type { ContextOptions, Lifetime } from './core/lifetime';
export type { QmlSignal, SignalSource } from './core/source';
export type { TaskContext } from './core/task';
export type { Terminal } from './core/terminal';

export { contextLifetime } from './operators/context-lifetime';
export { fromTask } from './operators/from-task';
export { once } from './operators/once';
export { rejectOn } from './operators/reject-on';
export { takeCalls } from './operators/take-calls';

export { eachOrdered } from './sequence/each-ordered';
export { filterOrdered } from './sequence/filter-ordered';
export { mapOrdered } from './sequence/map-ordered';
export { reduceOrdered } from './sequence/reduce-ordered';
export type { Sequence, SequenceOptions } from './sequence/types';

export { connect, connectN, connectOnce, type ConnectOptions, type Slot } from './signal/connect';
export type { Connection } from './signal/connection';
export { fromSignal } from './signal/from-signal';
export { QSignal } from './signal/q-signal';

export type { QChildEvent, QDynamicPropertyChangeEvent, QEvent, QTimerEvent } from './object/events';
export { QObject } from './object/q-object';

export { QPromise } from './promise/q-promise';
export { toQPromise } from './promise/to-q-promise';
export type { WaitOptions } from './promise/wait';

export { QFuture, type WhenAnyResult } from './future/q-future';
export { toQFuture } from './future/to-q-future';
export type { FutureState, Progress, Reporter } from './future/types';
