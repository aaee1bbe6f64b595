/** The last argument of a callback that may do long work. */
export interface TaskContext {
  /** Aborted when the result of this one call is no longer wanted. It is made when first read. */
  readonly signal: AbortSignal;
}

/** An `AbortController` that costs nothing until its signal is read. */
export class Task implements TaskContext {
  #controller?: AbortController;
  #reason?: Error;

  get signal(): AbortSignal {
    this.#controller ??= new AbortController();
    if (this.#reason) this.#controller.abort(this.#reason);
    return this.#controller.signal;
  }

  abort(reason: Error): void {
    this.#reason ??= reason;
    this.#controller?.abort(reason);
  }
}
