import { computed, signal, type Signal } from '@angular/core';
import type { Progress } from '../future/types';
import type { Entry } from '../runner/entry';
import { listen } from '../source/listen';
import { patch } from './patch';

/** One run of `injectTask` at one moment. The `error` of a canceled run is a teardown error. */
export type RunState<T> = { readonly progress: Progress } & (
  | { readonly status: 'waiting' | 'running'; readonly value: undefined; readonly error: undefined }
  | { readonly status: 'fulfilled'; readonly value: T; readonly error: undefined }
  | { readonly status: 'rejected' | 'canceled'; readonly value: undefined; readonly error: unknown }
);

function statusOf<Input, T>(entry: Entry<Input, T>): object {
  const { run, outcome } = entry;
  if (run.isPending()) return { status: run.isStarted() ? 'running' : 'waiting' };
  if (run.isFulfilled()) return { status: 'fulfilled', value: outcome.value };
  return { status: entry.hasFailed ? 'rejected' : 'canceled', error: outcome.value };
}

/** How one run stands, as signals. It does not handle a failure. */
export class RunView<Input, T> {
  /** For the package's own use. */
  readonly shown = signal({ value: undefined, error: undefined } as RunState<T>);
  /** Whether the user has ever read `state`. */
  wasRead = false;
  readonly state: Signal<RunState<T>> = computed(() => {
    this.wasRead = true;
    return this.shown();
  });

  constructor(entry: Entry<Input, T>) {
    const show = (): void => patch(this.shown, { ...statusOf(entry), progress: entry.progress });
    listen(entry.changes.ticks, (watching) => entry.outcome.onSettled(() => watching.unsubscribe()), {
      next: show,
    });
    entry.outcome.onSettled(show);
  }
}
