import { CELL, type Cell } from '../cell/cell';
import { Link } from '../cell/link';
import { canceled } from '../errors/exceptions';
import type { Lifetime } from '../lifetime/lifetime';
import { QPromise, type ChainStep } from './q-promise';

/**
 * The links after one future, however far down their chains, whose handlers have begun and are not yet
 * done.
 */
export class Continuations {
  /** The one whose handler is on the stack. */
  current?: Link;
  /** Those whose handlers have returned a promise. */
  #awaiting?: Set<Link>;

  /** Makes one more link. One that only passes the outcome on, as that of `tap` does, is not canceled here. */
  chain<R>(input: QPromise<unknown>, { onFulfilled, onRejected, context, passesOn }: ChainStep): QPromise<R> {
    const link = passesOn
      ? new Link(input[CELL], onFulfilled, onRejected)
      : new Continuation(input[CELL], onFulfilled, onRejected, context, this);
    return new ContinuedPromise(link, this);
  }

  addAwaiting(link: Link): void {
    const awaiting = (this.#awaiting ??= new Set());
    awaiting.add(link);
    link.onSettled(() => awaiting.delete(link));
  }

  cancel(): void {
    this.#awaiting?.forEach((link) => link.abort(canceled()));
    this.current?.abort(canceled());
  }
}

class Continuation extends Link {
  readonly #all: Continuations;

  constructor(
    input: Cell,
    onFulfilled: unknown,
    onRejected: unknown,
    context: Lifetime | undefined,
    all: Continuations,
  ) {
    super(input, onFulfilled, onRejected, context);
    this.#all = all;
  }

  protected override execute(handler: (value: unknown) => unknown, value: unknown): void {
    this.#all.current = this;
    super.execute(handler, value);
    this.#all.current = undefined;
    if (this.isPending) this.#all.addAwaiting(this);
  }
}

/** A promise after a future. It holds the future's other links, but not the future or its results. */
class ContinuedPromise<T> extends QPromise<T> {
  readonly #continuations: Continuations;

  constructor(link: Link, continuations: Continuations) {
    super(link);
    this.#continuations = continuations;
  }

  protected override chain<R>(step: ChainStep): QPromise<R> {
    return this.#continuations.chain(this, step);
  }
}
