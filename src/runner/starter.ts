import type { Unhook } from '../lifetime/scope';
import { mayNest, nest } from '../util/nesting';
import { after } from '../util/timer';
import type { Entry } from './entry';
import { Schedule } from './schedule';

/**
 * Decides when each run starts: when its debounce is over, its key has its turn, a place is free, and no
 * older run can have that. A run keeps its turn and its place until it is removed.
 */
export class Starter<Input, Result> {
  readonly schedule: Schedule<Entry<Input, Result>>;
  concurrency = Infinity;
  isSuspended = false;
  #placesTaken = 0;
  /** The timers of the runs that are held by the debounce. */
  readonly #pauses = new Map<Entry<Input, Result>, Unhook>();
  readonly #start: (run: Entry<Input, Result>) => void;

  constructor(takesTurns: boolean, start: (run: Entry<Input, Result>) => void) {
    this.schedule = new Schedule(takesTurns);
    this.#start = start;
  }

  /** Gives `run` its place in the line. It starts only after `startOrPark`. */
  add(run: Entry<Input, Result>, debounce?: number): void {
    run.isHeld = debounce !== undefined;
    this.schedule.add(run);
    if (debounce === undefined) return;
    const resume = (): void => {
      this.#endPause(run);
      this.startOrPark(run);
    };
    this.#pauses.set(run, after(debounce, resume));
  }

  /** A run that has to wait, also for a shorter stack, does so on a native promise, which keeps the present zone and async context. */
  readonly startOrPark = (run: Entry<Input, Result>): void => {
    if (run.phase !== 'waiting') return;
    if (this.#next === run && mayNest()) this.#seat(run);
    else if (!run.wake)
      void new Promise<Entry<Input, Result>>((wake) => (run.wake = wake)).then(this.startOrPark);
    this.wakeNext();
  };

  /** Only the oldest is woken. When it has started, it wakes the one after it. */
  wakeNext(): void {
    const run = this.#next;
    if (!run?.wake) return;
    run.wake(run);
    run.wake = undefined;
  }

  remove(run: Entry<Input, Result>): void {
    if (run.hasStarted) this.#placesTaken--;
    if (run.isHeld) this.#endPause(run);
    this.schedule.remove(run);
    this.wakeNext();
  }

  /** Ends every debounce, and starts what can start. */
  flush(): void {
    for (const run of this.#pauses.keys()) this.#endPause(run);
    for (let run = this.#next; run?.phase === 'waiting' && mayNest(); run = this.#next) this.#seat(run);
    this.wakeNext();
  }

  get #next(): Entry<Input, Result> | undefined {
    return !this.isSuspended && this.#placesTaken < this.concurrency ? this.schedule.next : undefined;
  }

  #endPause(run: Entry<Input, Result>): void {
    this.#pauses.get(run)!();
    this.#pauses.delete(run);
    this.schedule.release(run);
  }

  #seat(run: Entry<Input, Result>): void {
    run.wake = undefined;
    this.schedule.markStarted(run);
    this.#placesTaken++;
    nest(() => this.#start(run));
  }
}
