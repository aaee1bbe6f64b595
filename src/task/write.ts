import type { Observable } from 'rxjs';
import { Cell, receiverFor } from '../cell/cell';
import { resolve } from '../cell/resolution';
import { asWait, takeFirst } from '../cell/wait';
import * as hearing from '../errors/hearing';
import type { FirstValueOptions } from '../source/listen-for-first';
import type { Activity } from './activity';

/** What a wait with `finish` waits for. It outlives the wait, and reports a failure which that has not taken. */
export class Write extends Cell {
  /** Whose failure it has: its own, or that of a run which it has followed. */
  origin: Cell = this;

  constructor(readonly signal?: AbortSignal) {
    super();
    hearing.isRunOrWrite(this);
  }

  override inputSettled(input: Cell): void {
    if (!hearing.answersForItself(input)) return super.inputSettled(input);
    this.origin = input;
    hearing.handled(this);
    this.settle(input.state, input.value);
  }

  /** The wait's own `signal` rejects the wait too, and is no failure of the write. Its `timeout` is. */
  override abort(reason: unknown): void {
    if (this.signal?.aborted) hearing.handled(this);
    if (this.input) hearing.waiterCame(this.input)();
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
