import type { AnyFunction } from '../core/checks';

/** Other fake timers may hold the real one back for ever. */
const MOST_TASKS_FOR_A_TIMER = 20_000;

/** The host's own scheduling, taken before it is faked. */
export class RealTime {
  readonly #nextTask: (callback: () => void) => void;
  readonly #channel?: MessageChannel;
  readonly #stopTimer: () => void;
  #hasTimerFired = false;

  constructor() {
    const { setImmediate } = globalThis as unknown as Record<string, AnyFunction | undefined>;
    const { setTimeout, clearTimeout, MessageChannel } = globalThis;
    const channel = setImmediate || !MessageChannel ? undefined : new MessageChannel();
    this.#channel = channel;
    this.#nextTask = (callback) => {
      if (!channel) return void (setImmediate ?? setTimeout)(callback);
      channel.port1.onmessage = callback;
      channel.port2.postMessage(0);
    };
    const timer = setTimeout(() => (this.#hasTimerFired = true));
    this.#stopTimer = () => clearTimeout(timer);
  }

  /** A real task is the only sign that no microtask is left, and a real timeout would take 1 to 4 ms. */
  runMicrotasks(): Promise<void> {
    return new Promise((resolve) => this.#nextTask(resolve));
  }

  /**
   * Lets the real timers of zero delay that were set before the run fire, such as that of Angular's change
   * detection. They would otherwise fire at a random frame.
   */
  async runEarlierTimers(): Promise<void> {
    for (let tasks = 0; !this.#hasTimerFired && tasks < MOST_TASKS_FOR_A_TIMER; tasks++)
      await this.runMicrotasks();
  }

  close(): void {
    this.#stopTimer();
    this.#channel?.port1.close();
  }
}
