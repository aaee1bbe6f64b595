import type { Unhook } from '../lifetime/scope';
import { mayNest, nest } from '../util/nesting';
import { after } from '../util/timer';
import type { Run } from './run';
import { OldestFirst } from './heap';

/**
 * Decides when each run starts: when its debounce is over, its key has its turn, a place is free, and no
 * older run can have that. A run keeps its turn and its place until it is removed, after its clean-ups.
 * Each key that has runs has a list of them. Where they take turns, only the oldest is eligible.
 *
 *     key ──► newest ◄─► … ◄─► oldest
 */
export class Schedule {
  concurrency = Infinity;
  isSuspended = false;
  #placesTaken = 0;
  readonly #newestByKey = new Map<unknown, Run>();
  /** The runs that wait only for a free place. */
  readonly #eligible = new OldestFirst<Run>();
  /** The timers of the runs that are held by the debounce. */
  readonly #pauses = new Map<Run, Unhook>();

  constructor(
    readonly takesTurns: boolean,
    readonly start: (run: Run) => void,
  ) {}

  /** The newest run of `key` that is not settled. */
  unfinishedOf(key: unknown): Run | undefined {
    let run = this.#newestByKey.get(key);
    while (run && !run.outcome.isPending) run = run.older;
    return run;
  }

  /** The runs of one key, oldest first. */
  runsOf(key: unknown): Run[] {
    const runs = [];
    for (let run = this.#newestByKey.get(key); run; run = run.older) runs.push(run);
    return runs.reverse();
  }

  all(): Run[] {
    return [...this.#newestByKey.keys()].flatMap((key) => this.runsOf(key));
  }

  /** Puts `run` in line. It starts only after `startOrPark`. */
  add(run: Run, debounce?: number): void {
    run.older = this.#newestByKey.get(run.key);
    if (run.older) run.older.newer = run;
    this.#newestByKey.set(run.key, run);
    if (debounce === undefined) return this.#offer(run);
    const resume = (): void => {
      this.#endPause(run);
      this.startOrPark(run);
    };
    this.#pauses.set(run, after(debounce, resume));
  }

  /** A run that has to wait, if only for a shorter stack, does so on a native promise, which keeps its async context. */
  readonly startOrPark = (run: Run): void => {
    if (run.phase !== 'waiting') return;
    if (this.#next === run && mayNest()) this.#seat(run);
    else if (!run.wake) void new Promise<Run>((wake) => (run.wake = wake)).then(this.startOrPark);
    this.wakeNext();
  };

  /** Only the oldest is woken. When it has started, it wakes the one after it. */
  wakeNext(): void {
    const run = this.#next;
    if (!run?.wake) return;
    run.wake(run);
    run.wake = undefined;
  }

  /** Ends every debounce, and starts what can start. */
  flush(): void {
    for (const run of this.#pauses.keys()) this.#endPause(run);
    for (let run = this.#next; run?.phase === 'waiting' && mayNest(); run = this.#next) this.#seat(run);
    this.wakeNext();
  }

  remove(run: Run): void {
    const { older, newer } = run;
    if (run.hasStarted) this.#placesTaken--;
    else if (this.#pauses.has(run)) this.#endPause(run);
    this.#eligible.remove(run);
    run.older = undefined;
    run.newer = undefined;
    if (older) older.newer = newer;
    if (newer) newer.older = older;
    else if (older) this.#newestByKey.set(run.key, older);
    else this.#newestByKey.delete(run.key);
    if (newer && this.takesTurns) this.#offer(newer);
    this.wakeNext();
  }

  get #next(): Run | undefined {
    return !this.isSuspended && this.#placesTaken < this.concurrency ? this.#eligible.oldest : undefined;
  }

  #offer(run: Run): void {
    if (!(run.older && this.takesTurns) && !this.#pauses.has(run)) this.#eligible.add(run);
  }

  #endPause(run: Run): void {
    this.#pauses.get(run)!();
    this.#pauses.delete(run);
    this.#offer(run);
  }

  #seat(run: Run): void {
    run.wake = undefined;
    this.#eligible.remove(run);
    this.#placesTaken++;
    nest(() => this.start(run));
  }
}
