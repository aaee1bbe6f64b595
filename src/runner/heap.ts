export interface Ranked {
  readonly serial: number;
  /** Its index in the heap, or -1 while it is not there. */
  place: number;
}

/** A binary heap. No item has a lower `serial` than its parent, which is at `(place - 1) >> 1`. */
export class OldestFirst<Item extends Ranked> {
  readonly #items: Item[] = [];

  get oldest(): Item | undefined {
    return this.#items[0];
  }

  add(item: Item): void {
    this.#settle(item, this.#items.length);
  }

  remove(item: Item): void {
    if (item.place < 0) return;
    const last = this.#items.pop()!;
    if (last !== item) this.#settle(last, item.place);
    item.place = -1;
  }

  /** Fills the gap at `place` with `item`, after moving the gap up or down to where that belongs. */
  #settle(item: Item, place: number): void {
    const items = this.#items;
    while (place > 0 && items[(place - 1) >> 1].serial > item.serial)
      place = this.#moveInto(place, (place - 1) >> 1);
    for (let child = 2 * place + 1; child < items.length; child = 2 * place + 1) {
      if (child + 1 < items.length && items[child + 1].serial < items[child].serial) child++;
      if (items[child].serial > item.serial) break;
      place = this.#moveInto(place, child);
    }
    items[place] = item;
    item.place = place;
  }

  /** Moves the item at `from` into the gap. Gives the new gap. */
  #moveInto(gap: number, from: number): number {
    this.#items[gap] = this.#items[from];
    this.#items[gap].place = gap;
    return from;
  }
}
