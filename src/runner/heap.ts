export interface Ranked {
  readonly serial: number;
  /** Its index in the heap, or -1 while it is not there. */
  place: number;
}

/** A binary heap. No entry has a lower `serial` than its parent, which is at `(place - 1) >> 1`. */
export class OldestFirst<Entry extends Ranked> {
  readonly #entries: Entry[] = [];

  get oldest(): Entry | undefined {
    return this.#entries[0];
  }

  add(entry: Entry): void {
    this.#settle(entry, this.#entries.length);
  }

  remove(entry: Entry): void {
    if (entry.place < 0) return;
    const last = this.#entries.pop()!;
    if (last !== entry) this.#settle(last, entry.place);
    entry.place = -1;
  }

  /** Fills the gap at `place` with `entry`, after moving the gap up or down to where that belongs. */
  #settle(entry: Entry, place: number): void {
    const entries = this.#entries;
    while (place > 0 && entries[(place - 1) >> 1].serial > entry.serial)
      place = this.#moveInto(place, (place - 1) >> 1);
    for (let child = 2 * place + 1; child < entries.length; child = 2 * place + 1) {
      if (child + 1 < entries.length && entries[child + 1].serial < entries[child].serial) child++;
      if (entries[child].serial > entry.serial) break;
      place = this.#moveInto(place, child);
    }
    entries[place] = entry;
    entry.place = place;
  }

  /** Moves the entry at `from` into the gap. Gives the new gap. */
  #moveInto(gap: number, from: number): number {
    this.#entries[gap] = this.#entries[from];
    this.#entries[gap].place = gap;
    return from;
  }
}
