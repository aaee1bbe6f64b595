import type { Observable } from 'rxjs';
import { Cell, receiverFor } from '../cell/cell';
import { resolve } from '../cell/resolution';
import { asWait, takeFirst } from '../cell/wait';
import type { FirstValueOptions } from '../source/listen-for-first';
import type { Activity } from './activity';

/** What a wait with `finish` waits for. It outlives the wait, and reports a failure which that has not taken. */
class Write extends Cell {
  override mustBeHeard = true;
  /** A run whose outcome it has taken on. The duty to report that stays with the run. */
  #run?: Cell;

  constructor(readonly signal?: AbortSignal) {
    super();
  }

  override inputSettled(input: Cell): void {
    if (!input.mustBeHeard) return super.inputSettled(input);
    this.markHandled();
    this.#run = input;
    this.settle(input.state, input.value);
  }

  override markHandled(): void {
    super.markHandled();
    this.#run?.markHandled();
  }

  /** The wait's own `signal` rejects the wait too, and is no failure of the write. Its `timeout` is. */
  override abort(reason: unknown): void {
    if (this.signal?.aborted) this.markHandled();
    const { input } = this;
    if (!input?.mustBeHeard) input?.markHandled();
    this.reject(reason);
  }
}

/**
 * Connects to `values`, or else follows the promise `source`. Until it has the answer, it is one of the
 * task's clean-ups.
 */
export function startWrite(
  activity: Activity,
  source: unknown,
  values: Observable<unknown> | undefined,
  options: FirstValueOptions,
): Cell {
  const write = asWait(new Write(options.signal), options);
  write.onSettled(activity.addCleanup(() => write));
  if (values) takeFirst(write, values, options).onSettled(() => activity.onAnswer());
  // If an option has ended the write already, the promise has started all the same.
  else resolve(receiverFor(write), source);
  return write;
}
