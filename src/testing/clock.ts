import type { Unhook } from '../lifetime/scope';
import { isInFakeAsync, keepContext } from './host';
import { RealTime } from './real-time';
import { Replacements } from './replacements';
import { installDate } from './virtual-date';
import { VirtualTimers, type DueTimer } from './virtual-timers';

/** The host fires a longer timer at once, and so do the fake timers. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Takes the error of floating point out of a frame, such as that of `2.01s`. */
export const tidy = (frame: number): number => Number(frame.toFixed(6));

function refuseOtherClocks(): void {
  if ('clock' in setTimeout)
    throw new Error('marbles() cannot run while other fake timers are installed: call useRealTimers() first');
  if (isInFakeAsync()) throw new Error('marbles() cannot run inside fakeAsync(): it has a clock of its own');
}

/** Something to call at an exact frame. */
interface DueCall extends DueTimer {
  frame: number;
  /** Whether it comes after everything else of its frame. */
  isLast?: boolean;
}

const comesAfter = (a: DueCall, b: DueCall): boolean =>
  a.frame === b.frame ? Boolean(a.isLast && !b.isLast) : a.frame > b.frame;

/** Virtual time that goes on one timer at a time, so that all microtasks can run in between. */
export class Clock {
  readonly real: RealTime;
  readonly replacements = new Replacements();
  readonly #timers: VirtualTimers;
  /**
   * Timers know only whole milliseconds, but a diagram may have fractions. So a timer whose millisecond has
   * come waits here for its exact frame, earliest first.
   */
  readonly #dueCalls: DueCall[] = [];
  #now = 0;
  /** The timer of `maxFrames` is not one to wait for. */
  #limitTimers = 0;
  #hasStopped = false;

  /**
   * @param maxFrames No timer fires after this frame.
   * @param epoch What `Date.now()` gives at frame 0.
   */
  constructor(maxFrames: number, epoch: number) {
    refuseOtherClocks();
    this.real = new RealTime();
    this.replacements.onRestore(() => this.real.close());
    try {
      this.#timers = this.#install(epoch);
    } catch (error) {
      this.uninstall();
      throw error;
    }
    if (maxFrames < Infinity) {
      this.#limitTimers = 1;
      this.schedule(maxFrames + 1, () => (this.#hasStopped = true));
    }
  }

  /** The present frame. */
  get now(): number {
    return this.#now;
  }

  /** Whether `maxFrames` has stopped the time. */
  get hasStopped(): boolean {
    return this.#hasStopped;
  }

  get isIdle(): boolean {
    return this.#hasStopped || this.#timers.count + this.#dueCalls.length === this.#limitTimers;
  }

  /** A timer for a mark of a diagram, which may be any time away. */
  schedule(delay: number, callback: () => void): Unhook {
    const frame = tidy(this.now + delay);
    let isCleared = false;
    let clear: Unhook;
    const due = { frame, call: keepContext(callback), isCleared: () => isCleared };
    const wait = (): void => {
      const left = Math.floor(frame) - this.#timers.now;
      clear =
        left > LONGEST_DELAY
          ? this.#timers.set(LONGEST_DELAY, wait)
          : this.#timers.set(left, () => this.#add(due));
    };
    wait();
    return () => {
      isCleared = true;
      clear();
    };
  }

  /** Calls back once all timers up to `delay` from now have fired, also those that are not set yet. */
  afterTimers(delay: number, call: () => void): void {
    this.#add({ frame: tidy(this.now + delay), call, isCleared: () => false, isLast: true });
  }

  /** Fires the next timer. */
  step(): void {
    while (this.#mayTimerComeFirst()) this.#timers.takeNext();
    const due = this.#dueCalls.shift();
    if (!due || due.isCleared()) return;
    this.#timers.skipTo(Math.floor(due.frame));
    this.#now = due.frame;
    due.call();
  }

  /** Forgets all timers, that of `maxFrames` too, so that only those that are set from now on will fire. */
  clear(): void {
    this.#timers.clearAll();
    this.#dueCalls.length = this.#limitTimers = 0;
    this.#hasStopped = false;
  }

  uninstall(): void {
    this.replacements.restore();
  }

  #install(epoch: number): VirtualTimers {
    installDate(this.replacements, () => epoch + timers.now);
    const timers = new VirtualTimers(this.replacements, () => {
      const fraction = this.now % 1;
      return (timer) => this.#add({ ...timer, frame: tidy(timers.now + fraction) });
    });
    // By this, a runner refuses to install its fake clock during the run, which would later bring ours back.
    this.replacements.set(Date, 'isFake', true);
    if (globalThis.performance?.timeOrigin === 0) this.replacements.set(performance, 'timeOrigin', epoch);
    return timers;
  }

  #add(due: DueCall): void {
    let at = this.#dueCalls.length;
    while (at > 0 && comesAfter(this.#dueCalls[at - 1], due)) at--;
    this.#dueCalls.splice(at, 0, due);
  }

  #mayTimerComeFirst(): boolean {
    const { nextAt } = this.#timers;
    const [first] = this.#dueCalls;
    if (!first) return nextAt < Infinity;
    if (first.isLast) return nextAt <= first.frame;
    // Nothing is earlier than the present, and an interval of 0 would be due without end.
    return first.frame > this.now && nextAt < first.frame;
  }
}
