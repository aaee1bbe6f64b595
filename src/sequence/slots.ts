const PAGE_BITS = 10;
const LAST_PLACE = 2 ** PAGE_BITS - 1;

/** A list that is filled and dropped in the order of its indexes. Kept in pages, it is never copied. */
export class Slots {
  readonly #pages: unknown[][] = [];
  /** The index at which the oldest page begins. */
  #offset = 0;

  get(index: number): unknown {
    return this.#pageOf(index)[index & LAST_PLACE];
  }

  set(index: number, value: unknown): void {
    this.#pageOf(index)[index & LAST_PLACE] = value;
  }

  /** Forgets the oldest value, which has this index. */
  drop(index: number): void {
    this.set(index, undefined);
    if ((index & LAST_PLACE) === LAST_PLACE) {
      this.#pages.shift();
      this.#offset = index + 1;
    }
  }

  #pageOf(index: number): unknown[] {
    return (this.#pages[(index - this.#offset) >> PAGE_BITS] ??= []);
  }
}
