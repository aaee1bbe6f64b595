import { noop } from 'rxjs';
import { named } from '../errors/exceptions';
import { Scope, type Unhook } from '../lifetime/scope';
import { abortWith } from '../util/abort';
import { Cleanups, type CleanupStep } from './cleanups';
import type { Turns } from './turns';

/** A function that has had this many waits refused, and asks for another, is in a loop that swallows its cancel. */
const MOST_REFUSALS = 1000;

/** What a task is made from. */
export interface HasActivity {
  readonly activity: Activity;
}

/**
 * One call of a user's function, as the library holds it. The function sees it as a `Task`. The signal
 * and the lifetime are made when they are first read, and catch up with what has happened by then.
 *
 *     abort ─► the signal is aborted ─┐
 *     end ────────────────────────────┴─► the lifetime ends, and with it each wait ─► the clean-ups run
 */
export class Activity implements HasActivity {
  hasEnded = false;
  /** Set once it has waited for a run or a write. */
  turns?: Turns;
  #abortReason: unknown;
  #controller?: AbortController;
  #lifetime?: Scope;
  #cleanups?: Cleanups;
  #refusals = 0;

  constructor(readonly label?: string) {}

  get activity(): Activity {
    return this;
  }

  get signal(): AbortSignal {
    if (!this.#controller) {
      this.#controller = new AbortController();
      if (this.isAborted) abortWith(this.#controller, this.#abortReason);
    }
    return this.#controller.signal;
  }

  get lifetime(): Scope {
    if (!this.#lifetime) {
      this.#lifetime = new Scope();
      if (this.hasEnded) this.#lifetime.end();
    }
    return this.#lifetime;
  }

  get isAborted(): boolean {
    return this.#abortReason !== undefined;
  }

  /** Whether the function can have noticed an abort. */
  get isWatched(): boolean {
    return this.#controller !== undefined || this.#lifetime !== undefined;
  }

  /** Whether it has clean-ups that are not over. */
  get hasCleanups(): boolean {
    return !!this.#cleanups?.count;
  }

  /** The call has succeeded or failed. Its signal stays as it is, since a `Response` may depend on it. */
  end(): void {
    this.hasEnded = true;
    this.#lifetime?.end();
    this.#cleanups?.begin();
  }

  /** The result is no longer wanted. */
  abort(reason: unknown): void {
    if (this.isAborted) return;
    this.#abortReason = reason;
    if (this.#controller) abortWith(this.#controller, reason);
    this.end();
  }

  /** What goes on after its end. */
  get cleanups(): Cleanups {
    return (this.#cleanups ??= new Cleanups());
  }

  /** Takes `step` at the end, or at once if that is past. Gives what withdraws it before the end. */
  addCleanup(step: CleanupStep): Unhook {
    if (!this.hasEnded) return this.cleanups.add(step);
    this.cleanups.take([step]);
    return noop;
  }

  /** Runs `hook` when the clean-ups are over, and at once if there are none. */
  afterCleanups(hook: () => void): Unhook {
    if (this.#cleanups) return this.#cleanups.onIdle(hook);
    hook();
    return noop;
  }

  /** Runs before each wait. False if the wait must never settle, which is the one way to stop a loop. */
  admitWait(label?: string): boolean {
    if (!this.hasEnded || ++this.#refusals <= MOST_REFUSALS) return true;
    if (this.#refusals === MOST_REFUSALS + 1) {
      const advice =
        'A loop went on after its task had ended, and was stopped. Rethrow if isTeardown(error).';
      console.warn(named(advice, this.label ?? label));
      this.onHalted();
    }
    return false;
  }

  /** Calls a clean-up or a hook. A run calls `letGo` if that has returned what could never end. */
  hold(callback: () => unknown, letGo: () => void): void;
  hold(callback: () => unknown): void {
    callback();
  }

  /** Runs when a source has answered one of its waits. */
  onAnswer(): void {}

  /** Runs when the function is stopped for good, and so counts as returned. */
  onHalted(): void {}
}
