import { computed, signal } from '@angular/core';
import type { RunView } from './run-view';

function give(failure: RunView | undefined): unknown {
  if (failure) failure.wasGiven = true;
  return failure?.error;
}

/** The failures that one `injectTask` shows: the last of each key, and the last of all. */
export class Failures {
  readonly #byKey = new Map<unknown, RunView>();
  /** Changes whenever `#byKey` does. */
  readonly #version = signal(0);
  readonly #last = signal<RunView | undefined>(undefined);
  /** Whether the user has ever read `error` or `errorOf`. */
  wereRead = false;

  readonly error = computed(() => {
    this.wereRead = true;
    return give(this.#last());
  });

  readonly errorOf = (key: unknown): unknown => {
    this.wereRead = true;
    this.#version();
    return give(this.#byKey.get(key));
  };

  /** Whether `error` is set. Asking this is not reading it. */
  get hasError(): boolean {
    return this.#last() !== undefined;
  }

  add(key: unknown, failure: RunView): void {
    this.passOn(key);
    this.#byKey.set(key, failure);
    this.#last.set(failure);
    this.#changed();
  }

  /** The failure of `key` is about to be forgotten, perhaps before anybody has seen it. */
  passOn(key: unknown): void {
    this.#byKey.get(key)?.passOn?.();
  }

  passOnAll(): void {
    this.#byKey.forEach((failure) => failure.passOn?.());
  }

  forgetLast(): void {
    this.#last.set(undefined);
  }

  forget(key: unknown): void {
    const failure = this.#byKey.get(key);
    if (!this.#byKey.delete(key)) return;
    if (failure === this.#last()) this.forgetLast();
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
