import { computed, signal } from '@angular/core';
import { QPromiseUndefinedException } from '../errors/exceptions';

/** What stands for a failure wherever it is shown. It is never falsy, so that `@if (task.error())` is right. */
export const shownAs = (error: unknown): unknown =>
  error || new QPromiseUndefinedException('The work failed without a reason', { cause: error });

/** The failures that one `injectTask` shows: the last of each key, and the last of all. */
export class Failures {
  readonly #byKey = new Map<unknown, unknown>();
  /** Changes whenever `#byKey` does. */
  readonly #version = signal(0);
  readonly #last = signal<{ key: unknown; error: unknown } | undefined>(undefined);
  /** Whether the user has ever read `error` or `errorOf`. */
  wereRead = false;

  readonly error = computed(() => {
    this.wereRead = true;
    return this.#last()?.error;
  });

  readonly errorOf = (key: unknown): unknown => {
    this.wereRead = true;
    this.#version();
    return this.#byKey.get(key);
  };

  /** Whether `error` is set. Asking this is not reading it. */
  get hasError(): boolean {
    return this.#last() !== undefined;
  }

  add(key: unknown, error: unknown): void {
    this.#byKey.set(key, error);
    this.#last.set({ key, error });
    this.#changed();
  }

  forgetLast(): void {
    this.#last.set(undefined);
  }

  forget(key: unknown): void {
    if (!this.#byKey.delete(key)) return;
    // The last failure is its key's last too, so this compares the keys as the map does.
    if (!this.#byKey.has(this.#last()?.key)) this.forgetLast();
    this.#changed();
  }

  forgetAll(): void {
    this.#byKey.clear();
    this.forgetLast();
    this.#changed();
  }

  #changed(): void {
    this.#version.update((version) => version + 1);
  }
}
