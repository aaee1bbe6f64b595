import { check, checkNumber, isWhole } from '../errors/checks';

export const checkIndex = (index: number): void =>
  checkNumber(index, 'index', 'an integer from 0', (n) => isWhole(n) && n >= 0 && n < 2 ** 32 - 1);

/** The results of one future. */
export class Results<T> {
  /** Has holes where results were added out of order. */
  values: T[] = [];
  /** The number of results before the first hole. */
  count = 0;
  /** The number of results, on either side of any hole. */
  total = 0;
  isTaken = false;
  /** The indexes in the order of their arrival. It is kept only from the first that is out of order. */
  #arrivals?: number[];

  add(value: T, index: number): void {
    check(!(index in this.values), 'index', 'one without a result', index, RangeError);
    if (index !== this.total) this.#arrivals ??= [...this.values.keys()];
    this.#arrivals?.push(index);
    // Most futures have one result, and an array that grows takes room for many.
    if (this.values.length === 0 && index === 0) this.values = [value];
    else this.values[index] = value;
    this.total++;
    while (this.count in this.values) this.count++;
  }

  has(index: number): boolean {
    this.checkNotTaken();
    return index in this.values;
  }

  /** The index of the result that came after `earlier` others. */
  indexOfArrival(earlier: number): number {
    return this.#arrivals ? this.#arrivals[earlier] : earlier;
  }

  /** Discards all but the first result, which stays for the future's own value. */
  take(): void {
    this.isTaken = true;
    this.values.length = 1;
    this.count = 0;
  }

  checkNotTaken(): void {
    if (this.isTaken) throw new Error('The result of this future was taken');
  }
}
