import { isFunction } from '../core/checks';
import { enqueue } from '../core/enqueue';
import { canceled } from '../core/exceptions';
import { onEnd, type Lifetime } from '../core/lifetime';
import type { Unhook } from '../core/scope';
import { Cell } from './cell';
import { resolve } from './resolution';

/**
 *     riding ─► parked ─► queued ─► ran
 *        └──────────────────▲
 *
 * A link waits for an outcome to work on: its input's, or its own cancellation. It is then `queued` for
 * its turn, which is a microtask. Once it `ran`, it stays pending only for a promise that its handler gave.
 *
 * A native `then`, called when the link is made, is the one portable way to have that turn in the right
 * zone and async context. A `parked` link has a native promise of its own for that. A `riding` link is
 * the fast path of a plain chain: it takes its turn right after its input's, and parks if that was too soon.
 */
type Phase = 'riding' | 'parked' | 'queued' | 'ran';

/** All links share this handler, which saves each a closure. */
const takeTurn = (link: Link): Link | undefined => link.takeTurn();

/** The cell that `then` makes: it runs a handler on its input's outcome, and takes on the result. */
export class Link extends Cell {
  #phase: Phase = 'parked';
  /** Brings about the turn of a parked link. */
  #wake?: (link: Link) => void;
  /** Fulfils after the turn, with `#rider`. It is unset once a rider has it, or the turn has come. */
  #turn?: Promise<Link | undefined>;
  #rider?: Link;
  #hasCarried = false;
  #leaveContext?: Unhook;

  constructor(
    input: Cell,
    public onFulfilled: unknown,
    public onRejected: unknown,
    context?: Lifetime,
  ) {
    super();
    if (!this.#ride(input)) this.#park(input);
    this.follow(input);
    if (context) this.#leaveContext = onEnd(context, () => this.abort(canceled()));
  }

  /** The input's rejection is not handled yet: a link that is canceled before it runs never sees it. */
  override inputSettled(input: Cell): void {
    if (this.#phase === 'ran') super.inputSettled(input);
    else this.#queue(input.state === 'rejected');
  }

  /** A link that is ended from outside never runs a handler. */
  override abort(reason: unknown): void {
    this.#forgetHandlers();
    this.reject(reason);
  }

  /** In a canceled chain the rejection handler still runs, as Qt's `onCanceled` does. */
  override cancelInChain(reason: Error): void {
    this.#queue(true);
    this.reject(reason);
  }

  /** Gives the link whose turn is next, if one rides on this. */
  takeTurn(): Link | undefined {
    this.#turn = undefined;
    if (this.#phase === 'queued') this.#run();
    else if (this.#phase === 'riding' && this.input) this.#park(this.input);
    const rider = this.#rider;
    this.#rider = undefined;
    return rider;
  }

  protected execute(handler: (value: unknown) => unknown, value: unknown): void {
    try {
      const result = handler(value);
      resolve(this.#receiver(), result);
    } catch (error) {
      this.#receiver().reject(error);
    }
  }

  /**
   * Only the first link after another rides, and only if it has no rejection handler, which a cancel
   * would have to run.
   */
  #ride(input: Cell): boolean {
    if (!(input instanceof Link) || !input.#turn || input.hasFollowers || !input.isPending) return false;
    if (isFunction(this.onRejected)) return false;
    this.#phase = 'riding';
    this.#turn = input.#turn.then(takeTurn as (rider: Link | undefined) => Link | undefined);
    input.#turn = undefined;
    input.#rider = this;
    input.#hasCarried = true;
    return true;
  }

  #park(input: Cell): void {
    let woken = new Promise<Link>((wake) => (this.#wake = wake));
    // A rider learns of the outcome a step late. Those behind it wait one more step, which keeps the order.
    if (this.#phase !== 'riding' && input instanceof Link && input.#hasCarried) woken = woken.then();
    this.#phase = 'parked';
    this.#turn = woken.then(takeTurn);
  }

  #queue(isRejection: boolean): void {
    // A rejection may come when the input has no turn. A rider has no handler for it, so any context will do.
    if (this.#phase === 'riding' && isRejection) enqueue(() => this.#phase === 'queued' && this.#run());
    if (this.#phase !== 'ran') this.#phase = 'queued';
    this.#wake?.(this);
    this.#wake = undefined;
  }

  #run(): void {
    const { state, value } = this.input ?? this;
    const handler = state === 'fulfilled' ? this.onFulfilled : this.onRejected;
    this.#phase = 'ran';
    this.input?.markHandled();
    this.input = undefined;
    this.#forgetHandlers();
    if (isFunction(handler)) this.execute(handler, value);
    else this.settle(state, value);
  }

  /** If the link was canceled meanwhile, nobody can receive a failure. A spare cell then reports it. */
  #receiver(): Cell {
    return this.isPending ? this : new Cell();
  }

  #forgetHandlers(): void {
    this.#leaveContext?.();
    this.#leaveContext = undefined;
    this.onFulfilled = undefined;
    this.onRejected = undefined;
  }
}
