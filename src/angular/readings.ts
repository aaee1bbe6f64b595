import { effect, untracked, type Injector } from '@angular/core';
import { Observable } from 'rxjs';
import { onEnd, type Lifetime } from '../lifetime/lifetime';

/** `T` without the values that `if` takes for false. */
export type Truthy<T> = Exclude<T, false | 0 | 0n | '' | null | undefined>;

/** A required input, model or query throws one of these until Angular has set it. */
const isUnsetError = (error: unknown): boolean => /NG095[012]/.test(String(error));

/** Makes the function with which one subscriber reads signals, and emits what it finds. */
export type Reader<T> = (emit: (value: T) => void) => () => void;

/**
 * Reads for each subscriber during `subscribe`, and then in each run of an effect of its own. That effect
 * tracks what the reader reads, and nothing else is tracked by any. The leak check knows by this class that
 * signals hold the subscribers.
 */
export class Readings<T> extends Observable<T> {
  /**
   * @param lifetime Its end completes the subscribers.
   * @param injector Decides where the effect runs: in a view, or in the application. It is not asked once
   * `lifetime` has ended.
   */
  constructor(reader: Reader<T>, lifetime: Lifetime, injector: Injector | undefined) {
    super((subscriber) => {
      const read = reader((value) => untracked(() => subscriber.next(value)));
      const look = (): void => {
        // Angular 19 still runs an effect that was destroyed while it was due.
        if (subscriber.closed) return;
        try {
          read();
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
}
