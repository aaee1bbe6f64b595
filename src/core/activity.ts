import { abortWith } from './abort';
import { Scope } from './scope';

/** What a task is made from. */
export interface HasActivity {
  readonly activity: Activity;
}

/**
 * One call of a user's function, as the library holds it. The function sees it as a `Task`. The signal
 * and the lifetime are made when they are first read, and catch up with what has happened by then.
 */
export class Activity implements HasActivity {
  hasEnded = false;
  #abortReason: unknown;
  #controller?: AbortController;
  #lifetime?: Scope;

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

  /** The call has succeeded or failed. Its signal stays as it is, since a `Response` may depend on it. */
  end(): void {
    this.hasEnded = true;
    this.#lifetime?.end();
  }

  /** The result is no longer wanted. */
  abort(reason: unknown): void {
    if (this.isAborted) return;
    this.#abortReason = reason;
    if (this.#controller) abortWith(this.#controller, reason);
    this.end();
  }

  /** Runs before each wait of the task. Work that has a deadline looks at the clock here. */
  beforeWait(): void {}
}
