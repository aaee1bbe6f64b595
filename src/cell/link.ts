import { isFunction } from '../errors/checks';
import { canceled } from '../errors/exceptions';
import * as hearing from '../errors/hearing';
import { onEnd, type Lifetime } from '../lifetime/lifetime';
import type { Unhook } from '../lifetime/scope';
import { enqueue } from '../util/enqueue';
import { Cell, receiverFor } from './cell';
import { resolve } from './resolution';

/**
 *     parked ─► queued ─► ran ─► adopting
 *        ▲                          │
 *        └──────────────────────────┘
 *
 * A `parked` link waits for an outcome to work on: its input's, or its own cancellation. It is then `queued`
 * for its turn, which is a microtask. If its handler gives a `QPromise`, it is `adopting` for one microtask,
 * and then parks on that with no handlers. These are the steps of a native promise, and so is their order.
 */
type Phase = 'parked' | 'queued' | 'ran' | 'adopting';

/** All links share this handler, which saves each a closure. */
const takeTurn = (link: Link): void => link.takeTurn();

/** The cell that `then` makes: it runs a handler on its input's outcome, and takes on the result. */
export class Link extends Cell {
  #phase: Phase = 'parked';
  /** Brings about the turn of a parked link. */
  #wake?: (link: Link) => void;
  #leaveContext?: Unhook;

  constructor(
    input: Cell,
    public onFulfilled: unknown,
    public onRejected: unknown,
    context?: Lifetime,
  ) {
    super();
    this.#parkOn(input);
    if (context) this.#leaveContext = onEnd(context, () => this.abort(canceled(undefined, 'context')));
  }

  /** The input's rejection is not handled yet: a link that is canceled before it runs never sees it. */
  override inputSettled(): void {
    this.#queue();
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

  /** `other` is the input from now on, so that `cancelChain` reaches it. */
  override adopt(other: Cell): void {
    this.#phase = 'adopting';
    this.follow(other);
    enqueue(() => {
      this.leaveInput();
      if (this.isPending) this.#parkOn(other);
    });
  }

  takeTurn(): void {
    const { state, value } = this.input ?? this;
    const handler = state === 'fulfilled' ? this.onFulfilled : this.onRejected;
    this.#phase = 'ran';
    if (this.input) hearing.handedOver(this.input);
    this.input = undefined;
    this.#forgetHandlers();
    if (isFunction(handler)) this.execute(handler, value);
    else this.settle(state, value);
  }

  protected execute(handler: (value: unknown) => unknown, value: unknown): void {
    try {
      const result = handler(value);
      resolve(receiverFor(this), result);
    } catch (error) {
      receiverFor(this).reject(error);
    }
  }

  /** A native `then` that is called now is the one portable way to have the turn in this zone and async context. */
  #parkOn(input: Cell): void {
    this.#phase = 'parked';
    void new Promise<Link>((wake) => (this.#wake = wake)).then(takeTurn);
    this.follow(input);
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
