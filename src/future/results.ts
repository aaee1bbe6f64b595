import { Observable } from 'rxjs';
import { check, checkNumber, isWhole } from '../core/checks';
import { Scope } from '../core/scope';
import { watch, type Cell } from '../promise/cell';
import { QPromise } from '../promise/q-promise';
import type { Computation } from './computation';

export const checkIndex = (index: number): void =>
  checkNumber(index, 'index', 'an integer from 0', (n) => isWhole(n) && n >= 0 && n < 2 ** 32 - 1);

/** The results of one future, and the waits for them. */
export class Results<T> {
  /** Has holes where results were added out of order. */
  readonly values: T[] = [];
  /** The number of results before the first hole. */
  count = 0;
  taken = false;
  readonly #waiting = new Map<number, Scope>();
  readonly #computation: Computation<T>;

  constructor(computation: Computation<T>) {
    this.#computation = computation;
  }

  add(value: T, index = this.values.length): void {
    const { open, state, changes } = this.#computation;
    checkIndex(index);
    if (state === 'canceled' || this.taken) return;
    if (!open) throw new Error('A result came after the future had finished');
    check(!(index in this.values), 'index', 'one without a result', index, RangeError);
    this.values[index] = value;
    while (this.count in this.values) this.count++;
    this.#waiting.get(index)?.end();
    this.#waiting.delete(index);
    changes.notify();
  }

  has(index: number): boolean {
    this.#checkNotTaken();
    return index in this.values;
  }

  at(index: number): T {
    if (this.has(index)) return this.values[index];
    this.#computation.throwIfRejected();
    throw new RangeError(`The future finished with no result at index ${index}`);
  }

  all(): QPromise<T[]> {
    const wasCanceled = this.#computation.state === 'canceled';
    return this.when(Infinity, () => {
      this.#checkNotTaken();
      if (!wasCanceled) this.#computation.throwIfRejected();
      // A copy without the holes.
      return this.values.filter(() => true);
    });
  }

  /** The first result stays for the future's own value. */
  take(): T {
    const first = this.at(0);
    this.taken = true;
    this.values.length = 1;
    this.count = 0;
    return first;
  }

  /**
   * A promise of `read()`, which runs once there is a result at `index` or no more can come.
   * Until then it counts as waiting on the future.
   */
  when<R>(index: number, read: () => R): QPromise<R> {
    const answer = (wait: Cell): unknown => wait.state || wait.execute((resolve) => resolve(read()));
    const wait = watch(this.#computation.cell, answer, false);
    if (this.taken || index in this.values) answer(wait);
    else if (!wait.state) {
      const waiting = this.#waiting.get(index) ?? new Scope();
      this.#waiting.set(index, waiting);
      waiting.onEmpty = () => this.#waiting.delete(index);
      wait.onSettled(waiting.add(() => answer(wait)));
    }
    return new QPromise(wait);
  }

  /** Every result in index order, from the first. Holes that are left at the end are passed over. */
  watch(): Observable<T> {
    const computation = this.#computation;
    return new Observable((subscriber) => {
      let index = 0;
      const catchUp = (): void => {
        try {
          while (
            !subscriber.closed &&
            (this.has(index) || (!computation.open && index < this.values.length))
          ) {
            if (this.has(index++)) subscriber.next(this.values[index - 1]);
          }
          if (!subscriber.closed) computation.throwIfRejected();
          if (!computation.open) subscriber.complete();
        } catch (error) {
          subscriber.error(error);
        }
      };
      return computation.changes.ticks.subscribe(catchUp);
    });
  }

  /** `watch`, for `for await`. */
  async *iterate(): AsyncGenerator<T, void> {
    for (let index = 0; ; index++) {
      if (await this.when(index, () => this.has(index))) yield this.at(index);
      else if (index >= this.values.length) return this.#computation.throwIfRejected();
    }
  }

  #checkNotTaken(): void {
    if (this.taken) throw new Error('The result of this future was taken');
  }
}
