import { isFunction } from '../errors/checks';
import type { Lifetime } from '../lifetime/lifetime';
import { Scope } from '../lifetime/scope';
import { cancelChain } from './cancellation';
import type { Cell } from './cell';
import { Link } from './link';

/** Where new promises are noted now, if anywhere. Otherwise a new promise costs this one check. */
export let madeCells: MadeCells | undefined;

/** Finds out which promises a function makes, itself or in the handlers of the links that it makes. */
export class MadeCells {
  readonly #made = new WeakSet<Cell>();
  /** Those that have another owner, and the links after them. */
  readonly #foreign = new WeakSet<Cell>();
  readonly #isOwn: (context: Lifetime) => boolean;

  /** @param isOwn A promise whose `context` fails this test is left to that owner. */
  constructor(isOwn: (context: Lifetime) => boolean) {
    this.#isOwn = isOwn;
  }

  during<R>(action: () => R): R {
    return noteInto(this, action);
  }

  /** Cancels the chain that ends in `last`, as far as it is noted here and is nobody else's. */
  cancelOwn(last: Cell): void {
    if (last.isPending && !last.isAwaited && this.#owns(last)) cancelChain(last, (cell) => this.#owns(cell));
  }

  noteContext(cell: Cell, context: Lifetime): void {
    // A bare scope is the lifetime of a task or a link, and so of the work that is watched.
    if (!(context instanceof Scope) && !this.#isOwn(context)) this.#foreign.add(cell);
  }

  notePromise(cell: Cell): void {
    this.#made.add(cell);
    if (cell.input && this.#foreign.has(cell.input)) this.#foreign.add(cell);
    if (cell instanceof Link && this.#owns(cell)) {
      cell.onFulfilled = this.#watched(cell.onFulfilled);
      cell.onRejected = this.#watched(cell.onRejected);
    }
  }

  #owns(cell: Cell): boolean {
    return this.#made.has(cell) && !this.#foreign.has(cell);
  }

  #watched(handler: unknown): unknown {
    return isFunction(handler) ? (value: unknown) => this.during(() => handler(value)) : handler;
  }
}

function noteInto<R>(target: MadeCells, action: () => R): R {
  const outer = madeCells;
  madeCells = target;
  try {
    return action();
  } finally {
    madeCells = outer;
  }
}
