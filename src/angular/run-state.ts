import { signal, type Signal } from '@angular/core';
import { isFailure, isSenderEnd } from '../core/exceptions';
import { listen } from '../core/listen';
import type { QFuture } from '../future/q-future';
import type { Progress } from '../future/types';
import { onSettled } from '../promise';
import { patch } from './patch';

/** One run of `injectTask` at one moment. The `error` of a canceled run is a teardown error. */
export type RunState<T> = { readonly progress: Progress } & (
  | { readonly status: 'waiting' | 'running'; readonly value: undefined; readonly error: undefined }
  | { readonly status: 'fulfilled'; readonly value: T; readonly error: undefined }
  | { readonly status: 'rejected' | 'canceled'; readonly value: undefined; readonly error: unknown }
);

const progressOf = (run: QFuture<unknown>): Progress => ({
  minimum: run.progressMinimum(),
  maximum: run.progressMaximum(),
  value: run.progressValue(),
  text: run.progressText(),
});

function outcomeOf(run: QFuture<unknown>, outcome: unknown): object {
  if (run.isFulfilled()) return { status: 'fulfilled', value: outcome };
  // The user has asked for this action, and has to learn that its answer will never come.
  return { status: isFailure(outcome) || isSenderEnd(outcome) ? 'rejected' : 'canceled', error: outcome };
}

/** A signal of how `run` stands. It does not handle a failure. */
export function stateOf<T>(run: QFuture<T>): Signal<RunState<T>> {
  const state = signal({ value: undefined, error: undefined } as RunState<T>);
  const show = (change: object): void => patch(state, change);
  listen(run.watchChanges(), (watching) => onSettled(run, () => watching.unsubscribe()), {
    next: (progress) => show({ status: run.isStarted() ? 'running' : 'waiting', progress }),
  });
  onSettled(run, (outcome) => show({ ...outcomeOf(run, outcome), progress: progressOf(run) }));
  return state.asReadonly();
}
