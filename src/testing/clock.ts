import FakeTimers from '@sinonjs/fake-timers';
import type { AnyFunction } from '../core/checks';

type Host = Record<string, AnyFunction | undefined>;

/** Everything of the host that has to do with time. Microtasks stay real. */
const FAKED = /^((set|clear)(Timeout|Interval|Immediate)|(request|cancel)AnimationFrame|Date|performance)$/;

/** Fake timers that fire one at a time, with all microtasks run in between. */
export class Clock {
  readonly #fake: ReturnType<typeof FakeTimers.install>;
  readonly #nextTask: (callback: () => void) => void;
  readonly #channel?: MessageChannel;
  readonly #restores: (() => void)[] = [];
  #due?: () => void;

  constructor() {
    const host = globalThis as unknown as Host;
    if (host.setTimeout && 'clock' in host.setTimeout) {
      throw new Error(
        'marbles() cannot run while fake timers are installed: is an earlier marbles() not awaited?',
      );
    }
    // A real task is the only sign that no microtask is left, and a real timeout would take 1 to 4 ms.
    const { setImmediate, setTimeout } = host;
    const channel = (this.#channel = setImmediate || !host.MessageChannel ? undefined : new MessageChannel());
    this.#nextTask = (callback) => {
      if (!channel) return void (setImmediate ?? setTimeout!)(callback);
      channel.port1.onmessage = callback;
      channel.port2.postMessage(0);
    };

    const toFake = Object.keys(FakeTimers.timers).filter((name) => FAKED.test(name) && name in host);
    this.#fake = FakeTimers.install({ toFake: toFake as never[], shouldClearNativeTimers: true });
    // fake-timers adds 1 ms to a zero delay that is set inside one of its ticks. So a timer only
    // leaves its callback here, and `step` calls it after the tick.
    for (const name of toFake.filter((name) => name.startsWith('set'))) {
      const apply = (set: AnyFunction, _: unknown, [callback, ...rest]: unknown[]): unknown =>
        set((...args: unknown[]) => (this.#due = () => (callback as AnyFunction)(...args)), ...rest);
      this.replace(name, new Proxy(host[name]!, { apply }));
    }
  }

  /** The present frame. */
  get now(): number {
    return this.#fake.now;
  }

  get isIdle(): boolean {
    return this.#fake.countTimers() === 0;
  }

  /** Replaces a global until `uninstall`. */
  replace(name: string, value: unknown): void {
    const host = globalThis as Record<string, unknown>;
    const before = host[name];
    this.#restores.unshift(name in host ? () => (host[name] = before) : () => delete host[name]);
    host[name] = value;
  }

  runMicrotasks(): Promise<void> {
    return new Promise((resolve) => this.#nextTask(resolve));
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
    this.#channel?.port1.close();
  }
}
