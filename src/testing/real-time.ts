import { noop } from 'rxjs';
import { nodeModule } from './host';

/** Other fake timers may hold the real one back for ever. */
const MOST_TASKS_FOR_A_TIMER = 10_000;

/** In Node, zone.js takes the payload for the event, and finds the listeners by its `type`. */
const MESSAGE = { type: 'message' };

/** Far more than lie between a timer and the test's next line. */
const MICROTASKS_OF_A_TASK = 50;

type NodePort = MessagePort & { on(type: 'message', listener: () => void): void };

const isOfNode = (port: MessagePort): port is NodePort => 'on' in port;

/** Node's `on` makes no event object, which would fail where jsdom has replaced `Event`. */
function onMessage(port: MessagePort, listener: () => void): void {
  if (isOfNode(port)) port.on('message', listener);
  else port.onmessage = listener;
}

/** The host's own scheduling. It rests on a `MessageChannel`, which no fake clock replaces. */
export class RealTime {
  readonly #requestTask: () => void;
  readonly #channel?: MessageChannel;
  readonly #stopTimer: () => void;
  #onTask: () => void = noop;
  #hasTimerFired = false;
  #isInOwnTask = false;

  constructor() {
    const { setTimeout, clearTimeout } = globalThis;
    // Jest's jsdom hides the global one.
    const Channel = nodeModule('worker_threads')?.MessageChannel ?? globalThis.MessageChannel;
    if (Channel) {
      const { port1, port2 } = (this.#channel = new Channel());
      // Node serves a thousand messages of one port without turning its loop, so there a message is echoed.
      const sender = isOfNode(port1) ? port1 : port2;
      this.#requestTask = () => sender.postMessage(MESSAGE);
      onMessage(port2, () => port2.postMessage(MESSAGE));
      onMessage(port1, () => this.#onTask());
    } else {
      const defer: typeof setTimeout = Reflect.get(globalThis, 'setImmediate') ?? setTimeout;
      this.#requestTask = () => defer(() => this.#onTask());
    }
    const timer = setTimeout(() => (this.#hasTimerFired = true));
    this.#stopTimer = () => clearTimeout(timer);
    void this.#markOwnTask();
  }

  /** Whether the code that asks was called by the run, or right after its start, and not by a later task. */
  get isInOwnTask(): boolean {
    return this.#isInOwnTask;
  }

  /** A real task is the only sign that no microtask is left, and a real timeout would take 1 to 4 ms. */
  runMicrotasks(): Promise<void> {
    return new Promise((resolve) => {
      this.#onTask = () => {
        resolve();
        void this.#markOwnTask();
      };
      this.#requestTask();
    });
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

  /** No host tells when a task is over, but no other task can come between microtasks. */
  async #markOwnTask(): Promise<void> {
    this.#isInOwnTask = true;
    for (let count = 0; count < MICROTASKS_OF_A_TASK; count++) await undefined;
    this.#isInOwnTask = false;
  }
}
