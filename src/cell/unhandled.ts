import { noop } from 'rxjs';

/** Tells the host of a rejection that nobody has handled. A rejected native promise leaves the timing to it. */
export class Report {
  #isWithdrawn = false;
  readonly #rejection: Promise<void>;

  constructor(reason: unknown) {
    this.#rejection = this.#raise(reason);
  }

  withdraw(): void {
    this.#isWithdrawn = true;
    this.#rejection.catch(noop);
  }

  /** It is `async` because zone.js replaces `Promise` with one that reports before an `await` attaches. */
  async #raise(reason: unknown): Promise<void> {
    await undefined; // The links that were just woken run first.
    if (!this.#isWithdrawn) throw reason;
  }
}
