import { isFailure } from '../errors/exceptions';
import * as hearing from '../errors/hearing';
import { guard } from '../errors/report';
import { enqueue } from '../util/enqueue';

export type State = hearing.Audible['state'];

/**
 * The key under which a `QPromise` keeps its cell. The ESM and the CJS copy share it, and so do other
 * versions: its number must change when the public members of `Cell` do.
 */
export const CELL = /* @__PURE__ */ Symbol.for('rxjs-qt.cell.1');

/** Cells settle their followers synchronously up to this depth, and go on in a microtask. */
const DEEPEST_NESTING = 64;
let nesting = 0;

/**
 * The state of one promise, and its place among others. An outcome travels along the followers, and
 * `cancelChain` along the inputs. Both edges go when either end settles, so a settled cell holds no other.
 *
 *     cell ── followers ──► cell ── followers ──► cell
 *          ◄──── input ────      ◄──── input ────
 */
export class Cell extends hearing.Audible {
  state: State = 'pending';
  /** The value or the reason. */
  value: unknown;
  hearers = 0;
  /** The cell that this one waits on. */
  input?: Cell;
  /** Nearly every cell has one follower at most, and a `Set` is dear. */
  #followers?: Cell | Set<Cell>;
  /** Most have one at most, and an array is dear too. */
  #cleanups?: (() => void) | (() => void)[];

  get isPending(): boolean {
    return this.state === 'pending';
  }

  get isAwaited(): boolean {
    return this.#followers instanceof Set ? this.#followers.size > 0 : !!this.#followers;
  }

  /** Whether more than one cell waits on this one. */
  get isShared(): boolean {
    return this.#followers instanceof Set && this.#followers.size > 1;
  }

  /** Runs `cleanup` as soon as the cell is settled. This neither waits on it nor handles a rejection. */
  onSettled(cleanup: () => void): void {
    const others = this.#cleanups;
    if (!this.isPending) guard(cleanup);
    else if (Array.isArray(others)) others.push(cleanup);
    else this.#cleanups = others ? [others, cleanup] : cleanup;
  }

  follow(input: Cell): this {
    this.input = input;
    input.addFollower(this);
    return this;
  }

  /** Takes on the outcome of the promise that the cell was resolved with. */
  adopt(other: Cell): void {
    this.follow(other);
  }

  leaveInput(): void {
    this.input?.removeFollower(this);
    this.input = undefined;
  }

  addFollower(follower: Cell): void {
    const others = this.#followers;
    // A settled cell that still has followers is about to notify them, and this one gets in line.
    if (others instanceof Set) others.add(follower);
    else if (others) this.#followers = new Set([others, follower]);
    else if (this.isPending) this.#followers = follower;
    else follower.inputSettled(this);
  }

  removeFollower(follower: Cell): void {
    if (this.#followers instanceof Set) this.#followers.delete(follower);
    else if (this.#followers === follower) this.#followers = undefined;
  }

  /** A plain cell takes on the outcome of its input, and with it the duty to report a failure. */
  inputSettled(input: Cell): void {
    hearing.handedOver(input);
    this.settle(input.state, input.value);
  }

  reject(reason: unknown): void {
    this.settle('rejected', reason);
  }

  /** Rejects the cell from outside: its result is no longer wanted. */
  abort(reason: unknown): void {
    this.reject(reason);
  }

  /** Rejects the cell as one of a chain that is canceled as a whole. */
  cancelInChain(reason: Error): void {
    this.reject(reason);
  }

  settle(state: State, value: unknown): void {
    if (!this.isPending) return;
    const cleanups = this.#cleanups;
    this.state = state;
    this.value = value;
    this.leaveInput();
    this.#cleanups = undefined;
    if (Array.isArray(cleanups)) for (const cleanup of cleanups) guard(cleanup);
    else if (cleanups) guard(cleanups);
    this.#notify();
    if (state === 'rejected') hearing.rejected(this);
  }

  /** Takes the failure of a native promise that the cell was adopting when it was ended from outside. */
  takeLateFailure(error: unknown): void {
    // A timeout has given up on the outcome. A teardown has not: nobody can receive it, so the host does.
    if (!isFailure(this.value)) hearing.orphaned(error);
  }

  #notify(): void {
    const followers = this.#followers;
    if (!followers) return;
    if (nesting > DEEPEST_NESTING) return enqueue(() => this.#notify());
    nesting++;
    if (followers instanceof Set) {
      for (const follower of followers) follower.inputSettled(this);
      this.#followers = undefined;
    } else {
      this.#followers = undefined;
      followers.inputSettled(this);
    }
    nesting--;
  }
}

/** If `cell` was canceled meanwhile, nobody can receive a failure. A spare cell then reports it. */
export const receiverFor = (cell: Cell): Cell => (cell.isPending ? cell : new Cell());
