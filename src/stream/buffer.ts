import type { Observable, Subscription } from 'rxjs';
import { guard } from '../errors/report';
import { listen } from '../source/listen';
import { done, type Supply } from '../source/reader';
import { Queue } from '../util/queue';

/** Holds what an Observable has sent until a loop reads it. Its end or its error comes after the values. */
export class Buffer<T> implements Supply<T> {
  protected unread = new Queue<T>();
  readonly #source: Observable<T>;
  #subscription?: Subscription;
  #ending?: 'complete' | { error: unknown };

  constructor(source: Observable<T>) {
    this.#source = source;
  }

  open(wake: () => void): void {
    listen(this.#source, (subscription) => (this.#subscription = subscription), {
      next: (value) => {
        this.add(value);
        wake();
      },
      error: (error) => {
        this.fail(error);
        wake();
      },
      complete: () => {
        this.#ending = 'complete';
        wake();
      },
    });
  }

  get hasValue(): boolean {
    return this.unread.size > 0;
  }

  take(): IteratorResult<T, undefined> | undefined {
    if (this.unread.size) return { value: this.unread.shift(), done: false };
    if (typeof this.#ending === 'object') throw this.#ending.error;
    return this.#ending && done();
  }

  close(): Promise<unknown> | void {
    this.unread = new Queue();
    this.#disconnect();
  }

  protected add(value: T): void {
    this.unread.push(value);
  }

  protected fail(error: unknown): void {
    this.#ending = { error };
    this.#disconnect();
  }

  #disconnect(): void {
    guard(() => this.#subscription?.unsubscribe());
  }
}
