import { isFunction } from '../core/checks';
import { canceled } from '../core/exceptions';
import { onEnd, type Lifetime } from '../core/lifetime';
import type { Unhook } from '../core/scope';
import { Cell, FULFILLED } from './cell';

/** All links share this handler, which saves each a closure. */
const run = (link: Link): void => link.run();

/** The cell that `then` makes: it runs a handler on its input's outcome, and takes on the result. */
export class Link extends Cell {
  #onFulfilled: unknown;
  #onRejected: unknown;
  /** Queues `run`. Unset once that has begun. */
  #wake?: (link: Link) => void;
  #unhook?: Unhook;

  constructor(input: Cell, onFulfilled: unknown, onRejected: unknown, context?: Lifetime) {
    super();
    this.#onFulfilled = onFulfilled;
    this.#onRejected = onRejected;
    // A native `then`, called now, is the one portable way to run later in the present async context.
    void new Promise<Link>((wake) => (this.#wake = wake)).then(run);
    this.onLinkRun = input.onLinkRun;
    // A link that is canceled never sees a rejection, so only `run` counts as handling it.
    this.follow(input, false);
    if (context) this.#unhook = onEnd(context, () => this.cancel(canceled()));
  }

  override inputSettled(input: Cell): void {
    if (this.#wake) this.#wake(this);
    else super.inputSettled(input);
  }

  /** In a canceled chain the rejection handler still runs, as Qt's `onCanceled` does. */
  override cancel(reason: Error, inChain?: boolean): void {
    this.#wake?.(this);
    if (!inChain) {
      this.#onRejected = undefined;
      this.#unhook?.();
    }
    super.cancel(reason);
  }

  run(): void {
    const { state, value } = this.input ?? this;
    const handler = state === FULFILLED ? this.#onFulfilled : this.#onRejected;
    this.input?.markHandled();
    this.#unhook?.();
    this.input = this.#wake = this.#unhook = this.#onFulfilled = this.#onRejected = undefined;
    if (!isFunction(handler)) return this.settle(state, value);
    this.onLinkRun?.(this);
    try {
      const result = handler(value);
      this.#heir().resolve(result);
    } catch (error) {
      this.#heir().reject(error);
    }
  }

  /** A canceled link cannot carry its handler's failure, so a spare cell reports it as unhandled. */
  #heir(): Cell {
    return this.state ? new Cell() : this;
  }
}
