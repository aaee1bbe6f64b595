import { enqueue } from '../util/enqueue';
import { Queue } from '../util/queue';

/** A rejection takes about five to end a function, and up to three more for each `async` function between. */
const MICROTASKS_TO_REACT = 40;

/**
 * `Promise.all` swallows each rejection after the first. So once a wait of a task is rejected, failures that
 * must be heard are held back while its function reacts. If the task ends by that, they were never handed over.
 */
export class Turns {
  readonly #due = new Queue<() => void>();
  #microtasksLeft = 0;

  pause(): void {
    if (this.#microtasksLeft === 0) enqueue(this.#countDown);
    this.#microtasksLeft = MICROTASKS_TO_REACT;
  }

  take(handOver: () => void): void {
    if (this.#microtasksLeft > 0) this.#due.push(handOver);
    else handOver();
  }

  readonly #countDown = (): void => {
    if (--this.#microtasksLeft > 0) enqueue(this.#countDown);
    while (this.#microtasksLeft === 0 && this.#due.size > 0) this.#due.shift()();
  };
}
