import { explainMissingFrames, watchFrameScheduler } from './animate';
import type { Clock } from './clock';
import { Expectations } from './expectations';
import { Pauses } from './pauses';
import { verify, type Assert } from './verdict';

export const DEFAULT_LIMIT = 10_000;

/** One marble test on its clock: it lets the time pass, gives the verdict, winds down, and uninstalls the clock. */
export class MarbleRun {
  readonly expectations: Expectations;
  readonly pauses = new Pauses();
  readonly #beforeNextTimer: (() => void)[] = [];
  readonly #whenIdle: (() => void)[] = [];
  readonly #cancelFrameWork = watchFrameScheduler();
  /** Why the run fails. The first is the cause, and any other follows from it. */
  readonly #failures: unknown[] = [];
  #hasTestReturned = false;

  constructor(
    readonly clock: Clock,
    readonly limit: number,
  ) {
    this.expectations = new Expectations(clock, limit);
  }

  beforeNextTimer(action: () => void): void {
    this.#beforeNextTimer.push(action);
  }

  /** Has `action` called when no timer is left. */
  whenIdle(action: () => void): void {
    this.#whenIdle.push(action);
  }

  /** No further timer of the test fires, and `play` rejects with `error` unless it has an earlier one. */
  fail(error: unknown): void {
    this.#failures.push(error);
  }

  async play(test: () => unknown, assert?: Assert): Promise<void> {
    await this.#runTest(test, assert).catch((error) => this.fail(error));
    await this.#windDown().finally(() => this.clock.uninstall());
    if (this.#failures.length) throw explainMissingFrames(this.#failures[0]);
  }

  async #runTest(test: () => unknown, assert?: Assert): Promise<void> {
    const { clock, expectations, limit } = this;
    Promise.resolve(test()).then(
      () => (this.#hasTestReturned = true),
      (error) => this.fail(error),
    );
    await clock.real.runEarlierTimers();
    for (let steps = 0; ; steps++) {
      await this.#settle();
      if (this.#failures.length) return;
      if (expectations.recorded > limit || (steps >= limit && !clock.isIdle)) {
        throw new Error(
          `A source seems endless: more than ${limit} timers or notifications by frame ${clock.now}. ` +
            "End it, destroy its fixture, unsubscribe as in expectObservable(source, '^---!'), or set the option maxFrames or limit.",
        );
      }
      if (!this.#step()) break;
    }
    if (!this.#hasTestReturned) {
      const why = clock.hasStopped ? 'maxFrames has stopped the time' : 'no timer is left';
      throw new Error(`The test still awaits something at frame ${clock.now}, and ${why}`);
    }
    if (expectations.fault) throw expectations.fault;
    this.pauses.verify();
    verify(expectations.checks, assert);
  }

  /**
   * Unsubscribes the expectations, and gives the clean-ups that this starts their time. On the real clock they
   * would be taken for leaks, and their errors would fail the next test. One that never ends is left to the
   * leak check.
   */
  async #windDown(): Promise<void> {
    this.#whenIdle.length = this.#beforeNextTimer.length = 0;
    this.#attempt(this.#cancelFrameWork);
    this.clock.clear();
    this.#attempt(() => this.expectations.subscriptions.unsubscribe());
    for (let steps = 0; steps < DEFAULT_LIMIT; steps++) {
      await this.#settle();
      if (this.clock.isIdle && !this.#whenIdle.length) break;
      this.#attempt(() => this.#step());
    }
    this.#attempt(this.#cancelFrameWork);
  }

  async #settle(): Promise<void> {
    await this.clock.real.runMicrotasks();
    for (const action of this.#beforeNextTimer.splice(0)) action();
  }

  /** Fires the next timer, or else ends a wait for the last. Gives whether there was either. */
  #step(): boolean {
    const action = this.clock.isIdle ? this.#whenIdle.shift() : () => this.clock.step();
    action?.();
    return action !== undefined;
  }

  #attempt(action: () => unknown): void {
    try {
      action();
    } catch (error) {
      this.fail(error);
    }
  }
}
