import { canceled } from '../core/exceptions';
import { QPromise, type Continuation, type PromiseState } from '../promise';

/** The pending links after one future, however far down their chains. */
export class Continuations {
  readonly #pending = new Set<Continuation>();

  /** Makes the promise of one more link. */
  chain<R>(link: PromiseState, continuation?: Continuation): QPromise<R> {
    if (continuation) {
      this.#pending.add(continuation);
      continuation.onSettled(() => this.#pending.delete(continuation));
    }
    return new ContinuedPromise(link, this);
  }

  cancelExecuting(): void {
    for (const link of this.#pending) if (link.isExecuting) link.abort(canceled());
  }
}

/** A promise after a future. It holds the future's other links, but not the future or its results. */
class ContinuedPromise<T> extends QPromise<T> {
  readonly #continuations: Continuations;

  constructor(link: PromiseState, continuations: Continuations) {
    super(link);
    this.#continuations = continuations;
  }

  protected override chain<R>(link: PromiseState, continuation?: Continuation): QPromise<R> {
    return this.#continuations.chain(link, continuation);
  }
}
