import { limit, NO_OPTIONS, reasonFor, type Limits } from '../lifetime/limits';
import type { Unhook } from '../lifetime/scope';
import { tracker } from '../lifetime/tracking';
import { Queue } from '../util/queue';

type Reading<T> = IteratorResult<T, undefined>;

/** What one loop reads from. */
export interface Supply<T> {
  /** Connects. `wake` is to be called whenever `take` may have something new. */
  open(wake: () => void): void;
  /** True if `take` is sure to give a value. */
  readonly hasValue?: boolean;
  /** The next step, or nothing if there is none yet. It throws the failure when that is next. */
  take(): Reading<T> | Promise<Reading<T>> | undefined;
  /** Disconnects, and drops what is unread. A loop that is left waits for the promise, if there is one. */
  close(): Promise<unknown> | void;
}

/** A call of `next` that has no answer yet. */
interface Request<T> {
  resolve(step: Reading<T> | Promise<Reading<T>>): void;
  reject(error: unknown): void;
  stopTimer?: Unhook;
}

export const done = (): Reading<never> => ({ value: undefined, done: true });

/**
 * The iterator of one `for await`. Unlike a generator, it can be left while a `next` is pending.
 * `context` and `signal` hold for the whole loop, and `timeout` for each wait.
 */
export class Reader<T> implements AsyncIterableIterator<T> {
  readonly #supply: Supply<T>;
  readonly #options: Limits;
  readonly #requests = new Queue<Request<T>>();
  #phase: 'new' | 'open' | 'closed' = 'new';
  /** Why the loop was ended while its body ran. The next step throws it. */
  #failure?: { error: unknown };
  #release?: Unhook;
  #isServing = false;

  constructor(supply: Supply<T>, options: Limits = NO_OPTIONS) {
    this.#supply = supply;
    this.#options = options;
  }

  [Symbol.asyncIterator](): this {
    return this;
  }

  next(): Promise<Reading<T>> {
    return this.#readBuffered() ?? this.#request();
  }

  async return(): Promise<Reading<T>> {
    this.#failure = undefined;
    const closing = this.#close();
    this.#serve();
    await closing;
    return done();
  }

  async throw(error: unknown): Promise<Reading<T>> {
    await this.return();
    throw error;
  }

  /** The fast path: a value that is there needs no request. */
  #readBuffered(): Promise<Reading<T>> | undefined {
    if (this.#phase !== 'open' || this.#requests.size || !this.#supply.hasValue) return undefined;
    return Promise.resolve(this.#supply.take()!);
  }

  #request(): Promise<Reading<T>> {
    return new Promise((resolve, reject) => {
      const request: Request<T> = { resolve, reject };
      this.#requests.push(request);
      if (this.#phase === 'new') this.#open();
      this.#serve();
      const { timeout } = this.#options;
      if (timeout !== undefined && this.#requests.size)
        request.stopTimer = limit({ timeout }, (cause) => this.#fail(reasonFor(cause, this.#options)));
    });
  }

  #open(): void {
    const { context, signal } = this.#options;
    this.#phase = 'open';
    tracker?.add('subscription', this.#options, () => this.#phase === 'open');
    this.#release = limit({ context, signal }, (cause) => this.#fail(reasonFor(cause, this.#options)));
    if (this.#phase === 'open') this.#supply.open(() => this.#serve());
    else this.#release(); // It had ended before, and was closed with the hooks half made.
  }

  #close(): Promise<unknown> | void {
    const wasOpen = this.#phase === 'open';
    this.#phase = 'closed';
    if (!wasOpen) return;
    this.#release?.();
    return this.#supply.close();
  }

  #fail(error: unknown): void {
    if (this.#phase === 'closed') return;
    this.#failure = { error };
    void this.#close();
    this.#serve();
  }

  /** Answers the requests in their order. Taking a value may run a mapper that leads back here. */
  #serve(): void {
    if (this.#isServing) return;
    this.#isServing = true;
    while (this.#requests.size) {
      try {
        const step = this.#nextStep();
        if (!step) break;
        this.#takeRequest().resolve(step);
      } catch (error) {
        void this.#close();
        this.#takeRequest().reject(error);
      }
    }
    this.#isServing = false;
  }

  #nextStep(): ReturnType<Supply<T>['take']> {
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
    if (this.#phase === 'closed') return done();
    const step = this.#supply.take();
    if ((step as Reading<T> | undefined)?.done) void this.#close();
    return step;
  }

  #takeRequest(): Request<T> {
    const request = this.#requests.shift();
    request.stopTimer?.();
    return request;
  }
}
