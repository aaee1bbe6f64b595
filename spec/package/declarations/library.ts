// A library on top of the package, which leaves each type to be inferred.
import { NEVER } from 'rxjs';
import {
  fromSignal,
  QFuture,
  QObject,
  QPromise,
  TaskRunner,
  toQPromise,
  type Task,
  type WaitOptions,
} from 'rxjs-qt';
import { injectTask, toState } from 'rxjs-qt/angular';
import { QSignalSpy, trackLeaks, type MarbleHelpers } from 'rxjs-qt/testing';

export const deferred = <T>() => QPromise.withResolvers<T>();
export const waitOf = (task: Task) => task.wait;
export const contextOf = ({ context }: WaitOptions) =>
  context && 'onDestroy' in context ? context : undefined;
export const mapAll = <T, R>(items: T[], mapper: (item: Awaited<T>) => R) => QPromise.map(items, mapper);
export const raceAll = <Inputs extends unknown[]>(inputs: Inputs) => QPromise.race(inputs);
export const readyOf = <T>(future: QFuture<T>) => future.watchResultsReady();
export const runnerOf = <R>(work: (id: string) => R) => new TaskRunner(work, { mode: 'switch' });
export const logged = (...args: Parameters<typeof fromSignal>) => [args, toQPromise(NEVER)] as const;
export const finder = (object: QObject) => object.findChild.bind(object);

export const injectSave = <R>(save: (text: string) => R) => injectTask(save, { mode: 'latest' });
export const stateOf = <T>(promise: Promise<T>) => toState(promise);

export const callsOf = <S extends typeof NEVER>(source: S) => new QSignalSpy(source).calls;
export const kindsOfLeaks = () =>
  trackLeaks()
    .list()
    .map(({ kind }) => kind);
export const sourcesOf = ({ cold, hot, expectObservable }: MarbleHelpers) =>
  [cold('a'), hot('a'), expectObservable(NEVER)] as const;
