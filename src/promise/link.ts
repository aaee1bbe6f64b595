import { isFunction } from '../core/checks';
import { canceled } from '../core/exceptions';
import { onEnd, type Lifetime } from '../core/lifetime';
import type { Unhook } from '../core/scope';
import { Cell } from './cell';
import { resolve } from './resolution';

/**
 *     parked ─► queued ─► ran
 *
 * A link is `parked` until it has an outcome to work on: its input's, or its own cancellation. It is
 * then `queued` for a microtask. Once it `ran`, it stays pending only for a promise that its handler gave.
 */
type Phase = 'parked' | 'queued' | 'ran';

/** All links share this handler, which saves each a closure. */
const run = (link: Link): void => link.run();

/** The cell that `then` makes: it runs a handler on its input's outcome, and takes on the result. */
export class Link extends Cell {
  #phase: Phase = 'parked';
  #wake?: (link: Link) => void;
  #leaveContext?: Unhook;

  constructor(
    input: Cell,
    public onFulfilled: unknown,
    public onRejected: unknown,
    context?: Lifetime,
  ) {
    super();
    // A native `then`, called now, is the one portable way to run later in the present async context.
    void new Promise<Link>((wake) => (this.#wake = wake)).then(run);
    this.follow(input);
    if (context) this.#leaveContext = onEnd(context, () => this.abort(canceled()));
  }

  /** Whether its handler has begun and is not yet done. */
  get isExecuting(): boolean {
    return this.#phase === 'ran' && this.isPending;
  }

  /** The input's rejection is not handled yet: a link that is canceled before it runs never sees it. */
  override inputSettled(input: Cell): void {
    if (this.#phase === 'ran') super.inputSettled(input);
    else this.#queue();
  }

  /** A link that is ended from outside never runs a handler. */
  override abort(reason: unknown): void {
    this.#forgetHandlers();
    this.reject(reason);
  }

  /** In a canceled chain the rejection handler still runs, as Qt's `onCanceled` does. */
  override cancelInChain(reason: Error): void {
    this.#queue();
    this.reject(reason);
  }

  run(): void {
    const { state, value } = this.input ?? this;
    const handler = state === 'fulfilled' ? this.onFulfilled : this.onRejected;
    this.#phase = 'ran';
    this.input?.markHandled();
    this.input = undefined;
    this.#forgetHandlers();
    if (isFunction(handler)) this.#execute(handler, value);
    else this.settle(state, value);
  }

  #execute(handler: (value: unknown) => unknown, value: unknown): void {
    try {
      const result = handler(value);
      resolve(this.#receiver(), result);
    } catch (error) {
      this.#receiver().reject(error);
    }
  }

  /** If the link was canceled meanwhile, nobody can receive a failure. A spare cell then reports it. */
  #receiver(): Cell {
    return this.isPending ? this : new Cell();
  }

  #queue(): void {
    if (this.#phase !== 'parked') return;
    this.#phase = 'queued';
    this.#wake!(this);
    this.#wake = undefined;
  }

  #forgetHandlers(): void {
    this.#leaveContext?.();
    this.#leaveContext = undefined;
    this.onFulfilled = undefined;
    this.onRejected = undefined;
  }
}
