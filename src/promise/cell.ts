import { noop } from 'rxjs';
import { isFunction } from '../core/checks';
import { enqueue } from '../core/enqueue';
import { canceled, isTeardown } from '../core/exceptions';
import { guard } from '../core/report';

export const PENDING = 0;
export const FULFILLED = 1;
export const REJECTED = 2;
type State = typeof PENDING | typeof FULFILLED | typeof REJECTED;

/** The key under which a `QPromise` keeps its cell. */
export const CELL = /* @__PURE__ */ Symbol();

/** Cells settle their followers synchronously up to this depth, and go on in a microtask. */
const DEEPEST_NESTING = 64;
let nesting = 0;

/** The number of cells made so far, which dates each new one. */
export let cellsMade = 0;

/** The state of one promise, and its place in a chain. */
export class Cell {
  state: State = PENDING;
  /** The value or the reason. */
  value: unknown;
  /** The cell that this one waits on. */
  input?: Cell;
  readonly serial = cellsMade++;
  /** Told when a link after this cell begins its handler. */
  onLinkRun?: (link: Cell) => void;
  /** Nearly every cell has one follower at most, and a `Set` is dear. */
  #followers?: Cell | Set<Cell>;
  #handled = false;
  #report?: Promise<void>;
  #cleanups?: (() => void)[];

  /** Runs `cleanup` as soon as the cell is settled. This neither waits on it nor handles a rejection. */
  onSettled(cleanup: () => void): void {
    if (this.state) guard(cleanup);
    else if (this.#cleanups) this.#cleanups.push(cleanup);
    else this.#cleanups = [cleanup];
  }

  /** Waits on `input`. Unless `handles` is false, a rejection of `input` counts as handled from now on. */
  follow(input: Cell, handles = true): this {
    this.input = input;
    if (handles) input.markHandled();
    const others = input.#followers;
    // A settled cell that still has followers is about to notify them, and this one gets in line.
    if (others instanceof Set) others.add(this);
    else if (others) input.#followers = new Set([others, this]);
    else if (input.state) this.inputSettled(input);
    else input.#followers = this;
    return this;
  }

  markHandled(): void {
    this.#handled = true;
    this.#report?.catch(noop);
  }

  inputSettled(input: Cell): void {
    this.settle(input.state, input.value);
  }

  /** The resolution procedure of Promises/A+. */
  resolve(value: unknown): void {
    if (this.state) return;
    if (!isFunction(value) && (typeof value !== 'object' || !value)) return this.settle(FULFILLED, value);
    try {
      const { then, [CELL]: cell } = value as { then?: unknown; [CELL]?: unknown };
      if (cell === this) throw new TypeError('A promise cannot wait for itself');
      if (cell instanceof Cell) this.follow(cell);
      else if (isFunction(then))
        enqueue(() => this.execute((resolve, reject) => then.call(value, resolve, reject)));
      else this.settle(FULFILLED, value);
    } catch (error) {
      this.reject(error);
    }
  }

  /** Runs an executor. Only its first word counts: a `resolve`, a `reject` or a throw. */
  execute(executor: (resolve: (value: unknown) => void, reject: (reason?: unknown) => void) => void): void {
    let spoken = false;
    const first = (action: (value: unknown) => void) => (value: unknown) => {
      if (spoken) return;
      spoken = true;
      action.call(this, value);
    };
    const reject = first(this.reject);
    try {
      executor(first(this.resolve), reject);
    } catch (error) {
      reject(error);
    }
  }

  reject(reason: unknown): void {
    this.settle(REJECTED, reason);
  }

  /** @param inChain Whether the links before this one are canceled too. */
  cancel(reason: Error, inChain?: boolean): void;
  cancel(reason: Error): void {
    this.reject(reason);
  }

  /** Cancels this cell and those that it alone waits on, but none older than `oldestSerial`. */
  cancelChain(oldestSerial = 0): void {
    const chain: Cell[] = [this];
    let cell = this.input;
    // Promises that adopt each other form a ring, which leads back here.
    while (cell && cell !== this && cell.serial >= oldestSerial && cell.#hasOneFollower()) {
      chain.push(cell);
      cell = cell.input;
    }
    const reason = canceled();
    for (const link of chain.reverse()) link.cancel(reason, true);
  }

  settle(state: State, value: unknown): void {
    if (this.state) return;
    const { input } = this;
    const cleanups = this.#cleanups;
    this.state = state;
    this.value = value;
    this.input = this.#cleanups = undefined;
    if (input) input.#remove(this);
    cleanups?.forEach(guard);
    this.#notify();
    if (state === REJECTED && !this.#handled && !isTeardown(value)) this.#report = this.#throwIfUnhandled();
  }

  #hasOneFollower(): boolean {
    return !(this.#followers instanceof Set && this.#followers.size > 1);
  }

  #remove(follower: Cell): void {
    if (this.#followers instanceof Set) this.#followers.delete(follower);
    else if (this.#followers === follower) this.#followers = undefined;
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

  /**
   * Leaves the report, and its timing, to the host, through a rejected native promise. It comes from
   * an async function because zone.js replaces `Promise` with one that reports before an `await` attaches.
   */
  async #throwIfUnhandled(): Promise<void> {
    await undefined; // The links that were just woken run first.
    if (!this.#handled) throw this.value;
  }
}

/** A cell that waits on `input` and leaves it to `react` what follows from the outcome. */
export function watch(input: Cell, react: (watcher: Cell) => void, handles?: boolean): Cell {
  const watcher = new Cell();
  watcher.inputSettled = () => guard(() => react(watcher));
  return watcher.follow(input, handles);
}
