const PAGE_SIZE = 256;

interface Page<T> {
  readonly values: (T | undefined)[];
  next?: Page<T>;
}

/**
 * First in, first out, at O(1) for each value. Kept in pages, it is never copied as a whole.
 *
 *     #first                           #last
 *     [ _ _ a b ] ─► [ c d e f ] ─► [ g ]
 *           ▲ #head
 */
export class Queue<T> {
  size = 0;
  #first: Page<T> = { values: [], next: undefined };
  #last = this.#first;
  #head = 0;

  get oldest(): T | undefined {
    return this.#first.values[this.#head];
  }

  push(value: T): void {
    this.size++;
    if (this.#last.values.push(value) < PAGE_SIZE) return;
    this.#last.next = { values: [], next: undefined };
    this.#last = this.#last.next;
  }

  /** Takes out the oldest value. There must be one. */
  shift(): T {
    const page = this.#first;
    const value = page.values[this.#head] as T;
    page.values[this.#head] = undefined;
    this.size--;
    if (++this.#head === PAGE_SIZE) {
      this.#first = page.next!;
      this.#head = 0;
    }
    return value;
  }
}
