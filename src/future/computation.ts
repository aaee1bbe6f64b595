import { Subscription } from 'rxjs';
import { Changes } from '../core/changes';
import { canceled, isCancellation } from '../core/exceptions';
import { onEnd, type Lifetime } from '../core/lifetime';
import { Cell } from '../promise/cell';
import { Results } from './results';
import type { FutureState, Progress } from './types';

/** What a future and its work share: the state, the progress and the results. */
export class Computation<T> {
  readonly cell = new Cell();
  readonly changes = new Changes();
  /** Closed when the work is over, which may be later than a cancel. */
  readonly work = new Subscription(() => this.changes.end());
  readonly results: Results<T> = new Results(this);
  progress: Progress = { minimum: 0, maximum: 0, value: 0, text: '' };
  state: FutureState = 'running';
  finished = false;

  /** The end of `context` cancels it. */
  constructor(context?: Lifetime) {
    const { cell } = this;
    cell.onSettled(() => {
      if (this.open) this.move(this.state, isCancellation(cell.value) ? 'canceled' : 'failed');
    });
    if (context) cell.onSettled(onEnd(context, () => cell.cancel(canceled())));
  }

  /** Whether the work may still report. */
  get open(): boolean {
    return this.state === 'running' || this.state === 'suspending' || this.state === 'suspended';
  }

  /** Goes to the state `to`, if the present one is `from`. */
  move(from: FutureState, to: FutureState): void {
    if (this.state !== from) return;
    this.state = to;
    this.changes.notify();
  }

  /** The value never goes back, and stays within a range that is known. */
  setProgress(change: Partial<Progress>): void {
    const before = this.progress;
    const { minimum = before.minimum, text = before.text } = change;
    let { maximum = before.maximum, value = before.value } = change;
    if (maximum > minimum) {
      maximum = Math.max(maximum, before.value);
      value = Math.min(value, maximum);
    }
    value = Math.max(value, minimum, before.value);
    const isSame = value === before.value && minimum === before.minimum && maximum === before.maximum;
    if (!this.open || (isSame && text === before.text)) return;
    this.progress = { minimum, maximum, value, text };
    this.changes.notify();
  }

  /** The work is over. Settling the cell may lead back here, and must not end the watchers early. */
  finish(): void {
    if (this.finished) return;
    this.finished = true;
    if (this.open) {
      this.state = 'finished';
      this.cell.resolve(this.results.values[0]);
      this.changes.notify();
    }
    this.work.unsubscribe();
  }

  /** After a cancel the error is dropped: it is how aborted work usually ends. */
  fail(error: unknown): void {
    this.finished = true;
    this.cell.reject(error);
    this.work.unsubscribe();
  }

  /** Throws why a closed future did not finish. Whoever gets that has it to handle. */
  throwIfRejected(): void {
    if (this.open || this.state === 'finished') return;
    this.cell.markHandled();
    throw this.cell.value;
  }
}
