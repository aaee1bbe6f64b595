/**
 * Operators, tasks, promises, futures, signals and owners.
 *
 * @module rxjs-qt
 */
export type { Class } from './errors/checks';
export {
  isTeardown,
  QPromiseCanceledException,
  QPromiseContextException,
  QPromiseTimeoutException,
  QPromiseUndefinedException,
  type TeardownReason,
} from './errors/exceptions';
export type { LibraryObservable, PlatformObservable } from './util/foreign-observable';
export type { ContextOptions, Destroyable, Lifetime } from './lifetime/lifetime';
export type { WaitOptions } from './lifetime/limits';
export type { DefaultValue } from './source/listen-for-first';
export type { QmlSignal, QmlSource } from './source/qml';
export type { OutputSource, SignalSource, ValueOf } from './source/source';
export type { Terminal } from './source/terminal';

export { contextLifetime } from './operators/context-lifetime';
export { firstValue } from './operators/first-value';
export { lastValue } from './operators/last-value';
export { once } from './operators/once';
export { rejectOn } from './operators/reject-on';
export { takeCalls } from './operators/take-calls';

export type { AnySequence, Eventual, ItemOf, ResultOf, Sequence, SequenceOptions } from './sequence/types';

export {
  connect,
  connectN,
  connectOnce,
  type ArgsOf,
  type ConnectOptions,
  type Slot,
} from './signal/connect';
export type { Connection } from './signal/connection';
export { fromSignal, type QmlSender } from './signal/from-signal';
export { QSignal } from './signal/q-signal';

export type { QDynamicPropertyChangeEvent, QEvent, QTimerEvent } from './object/events';
export type { FindOptions } from './object/find';
export { QObject, type QChildEvent } from './object/q-object';
export { QSignalBlocker } from './object/q-signal-blocker';

export type { Mapper, Reducer, Task, TaskContext, Wait } from './promise/task-types';
export type { TaskWaitOptions } from './task/wait';

export { QPromise, type QPromiseWithResolvers } from './promise/q-promise';
export { toQPromise } from './promise/to-q-promise';

export { eachOrdered } from './stream/each-ordered';
export { filterOrdered } from './stream/filter-ordered';
export { fromTask } from './stream/from-task';
export { mapIterable } from './stream/map-iterable';
export { mapOrdered } from './stream/map-ordered';
export { reduceOrdered } from './stream/reduce-ordered';
export { toAsyncIterable, type AsyncIterableOptions } from './stream/to-async-iterable';

export { QFuture, type WhenAnyResult } from './future/q-future';
export { runTask } from './future/run-task';
export { toQFuture } from './future/to-q-future';
export type { FutureState, Progress, ProgressTask, ReadyResult, Reporter } from './future/types';

export { TaskRunner } from './runner/task-runner';
export type { RunnerHook, RunnerMode, RunnerOptions, RunnerState, TaskRun } from './runner/types';
