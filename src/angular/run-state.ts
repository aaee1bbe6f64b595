import { signal, untracked, type Signal } from '@angular/core';
import { isFailure, isSenderEnd } from '../core/exceptions';
import type { QFuture } from '../future/q-future';
import type { Progress } from '../future/types';
import { onSettled } from '../promise';

/** One run of `injectTask` at one moment. The `error` of a canceled run is a teardown error. */
export type RunState<T> = { readonly progress: Progress } & (
  | { readonly status: 'waiting' | 'running'; readonly value: undefined; readonly error: undefined }
  | { readonly status: 'fulfilled'; readonly value: T; readonly error: undefined }
  | { readonly status: 'rejected' | 'canceled'; readonly value: undefined; readonly error: unknown }
);

function outcomeOf(run: QFuture<unknown>, outcome: unknown): object {
  if (run.isFulfilled()) return { status: 'fulfilled', value: outcome };
  // The user has asked for this action, and has to learn that its answer will never come.
  return { status: isFailure(outcome) || isSenderEnd(outcome) ? 'rejected' : 'canceled', error: outcome };
}

/** A signal of how `run` stands. It does not handle a failure. */
export function stateOf<T>(run: QFuture<T>): Signal<RunState<T>> {
  const state = signal({ value: undefined, error: undefined } as RunState<T>);
  const show = (change: object): void => untracked(() => state.update((now) => ({ ...now, ...change })));
  const watching = run.watchChanges((progress) => {
    if (run.isPending()) show({ status: run.isStarted() ? 'running' : 'waiting', progress });
    else show({ progress });
  });
  onSettled(run, (outcome) => {
    watching.unsubscribe();
    show(outcomeOf(run, outcome));
  });
  return state.asReadonly();
}
