import { untracked } from '@angular/core';
import type { Lifetime } from '../lifetime/lifetime';
import type { WaitOptions } from '../lifetime/limits';
import { Run } from '../runner/run';
import { listen } from '../source/listen';
import { patch } from './patch';
import { RunView } from './run-view';
import { isHandlingError } from './unheard';

/** A run of `injectTask`. Whatever it calls of the user's, the effect that has set that off does not track it. */
export class SignalRun extends Run {
  readonly view = new RunView();
  /** Whether `handleError` has started it. */
  readonly isOfHandler = isHandlingError;

  constructor(input: unknown, serial: number, options: WaitOptions, owner?: Lifetime) {
    super(input, serial, options, owner);
    const show = (): void => patch(this.view.shown, { ...this.#status, progress: this.progress });
    this.outcome.shield = this.changes.shield = untracked;
    listen(this.changes.ticks, (watching) => this.outcome.onSettled(() => watching.unsubscribe()), {
      next: show,
    });
    this.outcome.onSettled(show);
    Object.assign(this.future, { state: this.view.state });
  }

  override finish(): void {
    untracked(() => super.finish());
  }

  override hold(callback: () => unknown, letGo: () => void): void {
    untracked(() => super.hold(callback, letGo));
  }

  get #status(): object {
    const { state, value } = this.outcome;
    if (state === 'pending') return { status: this.hasStarted ? 'running' : 'waiting' };
    if (state === 'fulfilled') return { status: 'fulfilled', value };
    return { status: this.hasFailed ? 'rejected' : 'canceled', error: value };
  }
}
