import type { Clock as FakeClock } from '@sinonjs/fake-timers';
import type { AnyFunction } from '../errors/checks';
import type { Unhook } from '../lifetime/scope';
import { isInFakeAsync, keepContext } from './host';
import { loadFakeTimers } from './load-fake-timers';
import { RealTime } from './real-time';
import { virtualDate } from './virtual-date';

/** What fake-timers replaces. Microtasks stay real. */
const FAKED = /^((set|clear)(Timeout|Interval|Immediate)|(request|cancel)AnimationFrame|performance)$/;

/** The host fires a longer timer at once, and so do the fake timers. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Takes the error of floating point out of a frame, such as that of `2.01s`. */
export const tidy = (frame: number): number => Number(frame.toFixed(6));

let isInstalled = false;

function refuseOtherClocks(): void {
  if (isInstalled)
    throw new Error('marbles() cannot run inside another run: is an earlier marbles() not awaited?');
  if ('clock' in setTimeout)
    throw new Error('marbles() cannot run while other fake timers are installed: call useRealTimers() first');
  if (isInFakeAsync()) throw new Error('marbles() cannot run inside fakeAsync(): it has a clock of its own');
}

/** Fake timers that fire one at a time, so that all microtasks can run in between. */
export class Clock {
  readonly real: RealTime;
  readonly #fake: FakeClock;
  readonly #restores: (() => void)[] = [];
  /** The callback of the timer that has just fired. */
  #due?: () => void;
  /**
   * Timers know only whole milliseconds, but a diagram may have more. This is how far the present is
   * past the whole.
   */
  #fraction = 0;
  /** The marks of diagrams that lie within the present millisecond, earliest first. */
  readonly #marks: { fraction: number; callback: () => void }[] = [];
  #limitTimers = 0;
  #hasStopped = false;

  /** @param maxFrames No timer fires after this frame. */
  constructor(maxFrames: number) {
    refuseOtherClocks();
    this.real = new RealTime();
    this.replace(
      globalThis,
      'Date',
      virtualDate(() => this.#fake.now),
    );
    const { timers, install } = loadFakeTimers().withGlobal(globalThis);
    const toFake = Object.keys(timers).filter((name) => FAKED.test(name));
    this.#fake = install({ toFake: toFake as never[], shouldClearNativeTimers: true });
    isInstalled = true;
    // By this, a runner refuses to install its fake clock during the run, which would later bring ours back.
    Object.assign(Date, { isFake: true });
    for (const name of toFake.filter((name) => /^(set|request)/.test(name))) this.#deferCallbacks(name);
    if (globalThis.AbortSignal && 'timeout' in AbortSignal)
      this.replace(AbortSignal, 'timeout', virtualTimeout);
    if (maxFrames < Infinity) {
      this.#limitTimers = 1;
      this.schedule(maxFrames + 1, () => (this.#hasStopped = true));
    }
  }

  /** The present frame. */
  get now(): number {
    return tidy(this.#fake.now + this.#fraction);
  }

  get isIdle(): boolean {
    return this.#hasStopped || this.#fake.countTimers() === this.#limitTimers;
  }

  /** Replaces a property until `uninstall`. */
  replace(target: object, name: string, value: unknown): void {
    const properties = target as Record<string, unknown>;
    const before = properties[name];
    this.#restores.unshift(
      name in target ? () => (properties[name] = before) : () => delete properties[name],
    );
    properties[name] = value;
  }

  /** A timer for a mark of a diagram, which may be any time away. */
  schedule(delay: number, callback: () => void): Unhook {
    const at = tidy(this.now + delay);
    let isCanceled = false;
    let timer: ReturnType<typeof setTimeout>;
    const arrive = (): void => this.#runAt(at % 1, () => isCanceled || callback());
    const wait = (): void => {
      const left = Math.floor(at) - this.#fake.now;
      timer = left > LONGEST_DELAY ? setTimeout(wait, LONGEST_DELAY) : setTimeout(arrive, left);
    };
    wait();
    return () => {
      isCanceled = true;
      clearTimeout(timer);
    };
  }

  /** Fires the next timer. */
  step(): void {
    this.#fake.next();
    const due = this.#due;
    this.#due = undefined;
    due?.();
  }

  uninstall(): void {
    for (const restore of this.#restores) restore();
    this.#fake.uninstall();
    this.real.close();
    isInstalled = false;
  }

  /**
   * A mark between two milliseconds waits until all of that millisecond have come, and the earliest goes
   * first.
   */
  #runAt(fraction: number, callback: () => void): void {
    this.#fraction = 0;
    if (fraction === 0) return callback();
    this.#marks.push({ fraction, callback: keepContext(callback) });
    this.#marks.sort((a, b) => a.fraction - b.fraction);
    setTimeout(() => {
      const earliest = this.#marks.shift()!;
      this.#fraction = earliest.fraction;
      earliest.callback();
    });
  }

  /**
   * fake-timers adds 1 ms to a zero delay that is set inside one of its ticks. So a timer only leaves
   * its callback here, and `step` calls it after the tick.
   */
  #deferCallbacks(name: string): void {
    const apply = (set: AnyFunction, _: unknown, [callback, ...rest]: unknown[]): unknown => {
      const fraction = this.#fraction;
      const call = keepContext(callback as AnyFunction);
      const leave = (...args: unknown[]): void => {
        this.#fraction = fraction;
        this.#due = () => call(...args);
      };
      return set(leave, ...rest);
    };
    // The host's function and that of `node:timers` both call this one.
    const fake = this.#fake as unknown as Record<string, AnyFunction>;
    fake[name] = new Proxy(fake[name], { apply });
  }
}

function virtualTimeout(ms: number): AbortSignal {
  const controller = new AbortController();
  setTimeout(() => controller.abort(new DOMException('The operation timed out', 'TimeoutError')), ms);
  return controller.signal;
}
