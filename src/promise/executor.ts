import { Cell, type State } from '../cell/cell';
import { resolversOf, type Resolvers } from '../cell/resolution';
import { isCancellation, isFailure } from '../errors/exceptions';
import * as hearing from '../errors/hearing';
import { isNativePromise } from '../errors/report';
import { Activity } from '../task/activity';

/** The cell of a promise that has an executor, whose task ends with it. */
export class ExecutorCell extends Cell {
  readonly activity: Activity;
  readonly #startedAt = hearing.now;
  #isAborted = false;

  constructor(label?: string) {
    super();
    this.activity = new Activity(label);
  }

  /** An executor that is `async` rejects the promise with what it throws, as any other does. */
  execute(executor: (resolvers: Resolvers) => unknown): void {
    if (!this.isPending) return;
    const resolvers = resolversOf(this, (error) => hearing.threwLate(error, this.#startedAt));
    try {
      const result = executor(resolvers);
      if (isNativePromise(result)) result.catch((error) => this.#takeThrow(error));
    } catch (error) {
      resolvers.reject(error);
    }
  }

  override abort(reason: unknown): void {
    this.#isAborted = true;
    this.reject(reason);
  }

  override settle(state: State, value: unknown): void {
    if (!this.isPending) return;
    const isAborted = this.#isAborted || (state === 'rejected' && isCancellation(value));
    this.onSettled(() => (isAborted ? this.activity.abort(value) : this.activity.end()));
    super.settle(state, value);
  }

  /** Work that could see its abort usually ends by failing, which is no news. */
  override takeLateFailure(error: unknown): void {
    if (this.activity.isWatched || isFailure(this.value)) hearing.threwLate(error, this.#startedAt);
    else super.takeLateFailure(error);
  }

  #takeThrow(error: unknown): void {
    if (this.isPending) this.reject(error);
    else if (this.activity.isAborted) this.takeLateFailure(error);
    else if (error !== this.value) hearing.orphaned(error);
  }
}
