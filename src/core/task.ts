/** The last argument of a callback that may do long work. */
export interface TaskContext {
  /** Aborted when the result of this one call is no longer wanted. It is made when first read. */
  readonly signal: AbortSignal;
}

/** Arranges the abort, or aborts at once if the work was given up before its signal was read. */
export type OnRead = (controller: AbortController, index: number) => void;

/** A signal that costs nothing until it is read. Nobody needs to hold a task in order to abort it. */
export class Task implements TaskContext {
  #controller?: AbortController;
  readonly #onRead: OnRead;
  readonly #index: number;

  /** @param index Tells apart the tasks that share one `onRead`. */
  constructor(onRead: OnRead, index = 0) {
    this.#onRead = onRead;
    this.#index = index;
  }

  get signal(): AbortSignal {
    if (!this.#controller) this.#onRead((this.#controller = new AbortController()), this.#index);
    return this.#controller.signal;
  }
}
