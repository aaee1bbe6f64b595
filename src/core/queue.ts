const SMALLEST_CAPACITY = 16;

/**
 * First in, first out, at O(1) for each value. The values lie in a ring whose capacity is a power of
 * two: `size` of them from `#head` on, wrapping around. Every other place is empty.
 */
export class Queue<T> {
  size = 0;
  #ring = new Array<T | undefined>(SMALLEST_CAPACITY);
  #head = 0;

  /** The value that is `offset` places behind the oldest. */
  peek(offset = 0): T | undefined {
    return this.#ring[this.#placeOf(offset)];
  }

  push(value: T): void {
    if (this.size === this.#ring.length) this.#grow();
    this.#ring[this.#placeOf(this.size++)] = value;
  }

  /** Takes out the oldest value. There must be one. */
  shift(): T {
    const value = this.#ring[this.#head] as T;
    this.#ring[this.#head] = undefined;
    this.#head = this.#placeOf(1);
    this.size--;
    return value;
  }

  #placeOf(offset: number): number {
    return (this.#head + offset) & (this.#ring.length - 1);
  }

  #grow(): void {
    const larger = new Array<T | undefined>(2 * this.size);
    for (let offset = 0; offset < this.size; offset++) larger[offset] = this.peek(offset);
    this.#ring = larger;
    this.#head = 0;
  }
}
