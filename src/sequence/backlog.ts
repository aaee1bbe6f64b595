/** The items that wait for their call, by index. They leave in order, each in amortized O(1). */
export class Backlog {
  #items: unknown[] = [];
  #offset = 0;

  get(index: number): unknown {
    return this.#items[index - this.#offset];
  }

  set(index: number, item: unknown): void {
    this.#items[index - this.#offset] = item;
  }

  /** Forgets the oldest item, which has this index. */
  drop(index: number): void {
    this.set(index, undefined);
    const dropped = index + 1 - this.#offset;
    if (dropped > 256 + this.#items.length / 2) {
      this.#items = this.#items.slice(dropped);
      this.#offset += dropped;
    }
  }
}
