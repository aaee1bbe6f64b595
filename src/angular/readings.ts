import { effect, untracked, type Injector } from '@angular/core';
import { Observable } from 'rxjs';
import { onEnd, type Lifetime } from '../lifetime/lifetime';

/** `T` without the values that `if` takes for false. */
export type Truthy<T> = Exclude<T, false | 0 | 0n | '' | null | undefined>;

/** A required input, model or query throws one of these until Angular has set it. */
const isUnsetError = (error: unknown): boolean => /NG095[012]/.test(String(error));

/**
 * Calls `read` during `subscribe`, and then in each run of an effect, and emits the results that pass. What
 * `read` and `passes` read is tracked by that effect, and nothing else is tracked by any.
 *
 * @param lifetime Its end completes the subscriber.
 * @param injector Decides where the effect runs: in a view, or in the application. It is not asked once
 * `lifetime` has ended.
 */
export function readings<T>(
  read: () => T,
  passes: (value: T) => unknown,
  lifetime: Lifetime,
  injector: Injector | undefined,
): Observable<T> {
  return new Observable((subscriber) => {
    const look = (): void => {
      // Angular 19 still runs an effect that was destroyed while it was due.
      if (subscriber.closed) return;
      try {
        const value = read();
        if (passes(value)) untracked(() => subscriber.next(value));
      } catch (error) {
        if (!isUnsetError(error)) untracked(() => subscriber.error(error));
      }
    };
    untracked(() => {
      subscriber.add(onEnd(lifetime, () => subscriber.complete()));
      look();
      if (subscriber.closed) return;
      const watcher = effect(look, { injector, manualCleanup: true });
      subscriber.add(() => watcher.destroy());
    });
  });
}
