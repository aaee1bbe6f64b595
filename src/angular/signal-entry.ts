import { computed, signal, untracked, type Injector } from '@angular/core';
import type { Lifetime } from '../lifetime/lifetime';
import type { WaitOptions } from '../lifetime/limits';
import { Entry } from '../runner/entry';
import { listen } from '../source/listen';
import { patch } from './patch';
import { holdForThisTurn } from './pending';
import type { RunState } from './task-types';
import { isHandlingError, type ShownFailure } from './unheard';

/** How one run stands, as signals. It outlives the run, and does not hold it. */
export class RunView<T> implements ShownFailure {
  error: unknown;
  wasGiven = false;
  passOn: ShownFailure['passOn'];
  /** Whether the user has ever read `state`. */
  wasRead = false;
  /** For the package's own use. */
  readonly shown = signal({ value: undefined, error: undefined } as RunState<T>);
  readonly state = computed(() => {
    this.wasRead = true;
    this.wasGiven ||= this.shown().status === 'rejected';
    return this.shown();
  });
}

/** A run of `injectTask`. Whatever it calls of the user's, the effect that has set that off does not track it. */
export class SignalEntry<Input, Result> extends Entry<Input, Result> {
  readonly view = new RunView<Result>();
  /** Whether `handleError` has started it. */
  readonly isOfHandler = isHandlingError;
  application?: Injector;

  constructor(input: Input, serial: number, options: WaitOptions, owner?: Lifetime) {
    super(input, serial, options, owner);
    const show = (): void => patch(this.view.shown, { ...this.#status, progress: this.progress });
    this.outcome.shield = this.changes.shield = untracked;
    listen(this.changes.ticks, (watching) => this.outcome.onSettled(() => watching.unsubscribe()), {
      next: show,
    });
    this.outcome.onSettled(show);
    Object.assign(this.run, { state: this.view.state });
  }

  override finish(): void {
    untracked(() => super.finish());
  }

  override hold(callback: () => unknown, letGo: () => void): void {
    untracked(() => super.hold(callback, letGo));
  }

  override onAnswer(): void {
    holdForThisTurn(this.application);
  }

  get #status(): object {
    const { state, value } = this.outcome;
    if (state === 'pending') return { status: this.hasStarted ? 'running' : 'waiting' };
    if (state === 'fulfilled') return { status: 'fulfilled', value };
    return { status: this.hasFailed ? 'rejected' : 'canceled', error: value };
  }
}
