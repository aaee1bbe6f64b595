import { OldestFirst, type Ranked } from './heap';

/** One run's place in the schedule. */
export interface Ticket extends Ranked {
  readonly key: unknown;
  /** Whether it may not start yet, even if it has its turn. */
  isHeld: boolean;
  older?: this;
  newer?: this;
}

/**
 * The runs that are unfinished or cleaning up: which there are for each key, and which of those that wait
 * is next. Each key has a list, and a key without runs is not kept.
 * Where runs take turns, only the oldest of a key is eligible.
 *
 *     key ──► newest ◄─► … ◄─► oldest
 */
export class Schedule<T extends Ticket> {
  readonly #takesTurns: boolean;
  readonly #newestByKey = new Map<unknown, T>();
  /** The runs that wait only for a free place. */
  readonly #eligible = new OldestFirst<T>();

  constructor(takesTurns: boolean) {
    this.#takesTurns = takesTurns;
  }

  get next(): T | undefined {
    return this.#eligible.oldest;
  }

  /** The newest run of `key` that passes `test`. */
  find(key: unknown, test: (run: T) => boolean): T | undefined {
    let run = this.#newestByKey.get(key);
    while (run && !test(run)) run = run.older;
    return run;
  }

  /** The runs of one key, oldest first. */
  runsOf(key: unknown): T[] {
    const runs = [];
    for (let run = this.#newestByKey.get(key); run; run = run.older) runs.push(run);
    return runs.reverse();
  }

  all(): T[] {
    return [...this.#newestByKey.keys()].flatMap((key) => this.runsOf(key));
  }

  add(run: T): void {
    const older = this.#newestByKey.get(run.key);
    this.#newestByKey.set(run.key, run);
    run.older = older;
    if (older) older.newer = run;
    this.#offer(run);
  }

  /** Lets go of a run that was held. */
  release(run: T): void {
    run.isHeld = false;
    this.#offer(run);
  }

  markStarted(run: T): void {
    this.#eligible.remove(run);
  }

  remove(run: T): void {
    const { older, newer } = run;
    this.#eligible.remove(run);
    run.older = undefined;
    run.newer = undefined;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else if (older) this.#newestByKey.set(run.key, older);
    else this.#newestByKey.delete(run.key);
    if (newer && this.#takesTurns) this.#offer(newer);
  }

  #offer(run: T): void {
    if (!run.isHeld && !(run.older && this.#takesTurns)) this.#eligible.add(run);
  }
}
