import type { Clock as FakeClock } from '@sinonjs/fake-timers';
import { checkFunction, type AnyFunction } from '../errors/checks';
import type { Unhook } from '../lifetime/scope';
import { isObject } from './contents';
import { keepContext, nodeModule } from './host';
import { loadFakeTimers } from './load-fake-timers';
import type { Replacements } from './replacements';

/** What fake-timers replaces. Microtasks stay real. */
const FAKED = /^((set|clear)(Timeout|Interval|Immediate)|(request|cancel)AnimationFrame|performance)$/;

/** Each function that sets a timer, and the one that clears it. */
const PAIRS = {
  setTimeout: 'clearTimeout',
  setInterval: 'clearInterval',
  setImmediate: 'clearImmediate',
  requestAnimationFrame: 'cancelAnimationFrame',
};

const PROMISIFIED = /* @__PURE__ */ Symbol.for('nodejs.util.promisify.custom');

/** Far above the ids of real timers. */
const FIRST_ID = 1e12;
let nextId = FIRST_ID;

/** No two runs share an id, so that what clears a timer of an earlier run cannot hit one of this. */
export const newTimerId = (): number => nextId++;

/** A timer whose millisecond has come. */
export interface DueTimer {
  call(): void;
  /** It can still be cleared until it is called. */
  isCleared(): boolean;
}

/** Is called as a timer is set, and gives what takes that timer each time that it is due. */
export type OnSet = () => (timer: DueTimer) => void;

type Functions = Record<PropertyKey, AnyFunction>;

/** Gives the timer object of fake-timers what Node's has. */
function completeNodeTimer(timer: Functions, id: number, clear: () => void, isCleared: () => boolean): void {
  const { refresh } = timer;
  Object.assign(timer, {
    refresh: () => (isCleared() ? timer : refresh.call(timer)),
    close: () => (clear(), timer),
    [Symbol.dispose]: clear,
    [Symbol.toPrimitive]: () => id,
  });
}

function virtualTimeout(ms: number): AbortSignal {
  const controller = new AbortController();
  setTimeout(() => controller.abort(new DOMException('The operation timed out', 'TimeoutError')), ms);
  return controller.signal;
}

/** fake-timers has replaced the rest of `timers/promises`. */
function installNodeScheduler(replacements: Replacements): void {
  const promises = nodeModule('timers/promises');
  if (!promises?.scheduler) return;
  const wait = (ms: number, options?: object): unknown => promises.setTimeout(ms, undefined, options);
  replacements.set(promises.scheduler, 'wait', wait);
  replacements.set(promises.scheduler, 'yield', () => promises.setImmediate());
}

/**
 * The host's timer functions, on fake-timers. That library adds 1 ms to a zero delay that is set inside one
 * of its ticks, so a timer is not called there, but handed over as due.
 */
export class VirtualTimers {
  readonly #fake: FakeClock;
  /** The functions of fake-timers, before they were wrapped. */
  readonly #plain: FakeClock;
  /** For our id of each timer that has not been cleared, the id that fake-timers knows it by. */
  readonly #fakeIds = new Map<number, number>();

  /** Installs them until `replacements` are restored. */
  constructor(replacements: Replacements, onSet: OnSet) {
    const { timers, install } = loadFakeTimers().withGlobal(globalThis);
    const toFake = Object.keys(timers).filter((name) => FAKED.test(name));
    this.#fake = install({ toFake: toFake as never[], shouldClearNativeTimers: true });
    this.#plain = { ...this.#fake };
    replacements.onRestore(() => this.#fake.uninstall());
    for (const [set, clear] of Object.entries(PAIRS)) {
      if (toFake.includes(set)) this.#wrapSet(set, clear, onSet);
      if (toFake.includes(clear)) this.#wrapClear(clear);
    }
    for (const name of toFake.filter((name) => name !== 'performance'))
      this.#forwardAfterwards(replacements, name, (timers as unknown as Functions)[name]);
    if (globalThis.AbortSignal && 'timeout' in AbortSignal)
      replacements.set(AbortSignal, 'timeout', virtualTimeout);
    installNodeScheduler(replacements);
  }

  /** The present millisecond. */
  get now(): number {
    return this.#fake.now;
  }

  /** The millisecond of the next timer. */
  get nextAt(): number {
    return this.#fake.timerHeap?.peek()?.callAt ?? Infinity;
  }

  get count(): number {
    return this.#fake.countTimers();
  }

  /** A timer for the clock itself, which calls back inside `takeNext`. */
  set(delay: number, callback: () => void): Unhook {
    const timer = this.#plain.setTimeout(callback, delay);
    return () => this.#plain.clearTimeout(timer);
  }

  /** Goes on to the next timer, and hands it over. */
  takeNext(): void {
    this.#fake.next();
  }

  /** Goes on to a millisecond before that of the next timer. */
  skipTo(ms: number): void {
    if (ms > this.now) this.#fake.tick(ms - this.now);
  }

  clearAll(): void {
    const { now } = this;
    this.#fakeIds.clear();
    this.#fake.reset();
    this.skipTo(now);
  }

  get #functions(): Functions {
    return this.#fake as unknown as Functions;
  }

  /**
   * The host's function and those of Node's timer modules all call the one that is replaced here. fake-timers
   * keeps notes on it for `uninstall`.
   */
  #override(name: string, replacement: AnyFunction): void {
    this.#functions[name] = Object.assign(replacement, this.#functions[name]);
  }

  #wrapSet(name: string, nameOfClear: string, onSet: OnSet): void {
    const set = this.#functions[name];
    this.#override(name, (callback, ...rest) => {
      checkFunction(callback, 'callback');
      const id = newTimerId();
      const isCleared = (): boolean => !this.#fakeIds.has(id);
      const call = keepContext((args: unknown[]) =>
        (callback as AnyFunction).apply(isObject(timer) ? timer : globalThis, args),
      );
      const take = onSet();
      const timer = set((...args: unknown[]) => take({ call: () => call(args), isCleared }), ...rest);
      this.#fakeIds.set(id, Number(timer));
      if (!isObject(timer)) return id;
      completeNodeTimer(timer as Functions, id, () => void this.#functions[nameOfClear](id), isCleared);
      return timer;
    });
    // As in Node, `promisify` gives the function of `timers/promises`.
    const installed = (globalThis as unknown as Record<string, Functions>)[name];
    if (PROMISIFIED in installed)
      installed[PROMISIFIED] = (...args) => nodeModule('timers/promises')![name as 'setTimeout'](...args);
  }

  #wrapClear(name: string): void {
    const clear = this.#functions[name];
    this.#override(name, (timer) => {
      const id = Number(timer);
      const isVirtual = id >= FIRST_ID;
      clear(isVirtual ? this.#fakeIds.get(id) : timer);
      this.#fakeIds.delete(id);
    });
  }

  /**
   * A fake function can outlive the run: a module keeps it, or a spy puts it back as the original. It then
   * calls the one that it stood for.
   */
  #forwardAfterwards(replacements: Replacements, name: string, original: AnyFunction): void {
    const installed = Reflect.get(globalThis, name);
    replacements.onRestore(() => {
      this.#override(name, (...args) => original(...args));
      delete installed.clock;
    });
  }
}
