import type { Lifetime } from './lifetime';

/** What can leak. A loop over an async iterable counts as a subscription. */
export type LeakKind = 'wait' | 'connection' | 'future' | 'run' | 'timer' | 'subscription';

/** What the core tells the leak check of `rxjs-qt/testing`. */
export interface Tracker {
  /** Something was made that has to end. `source` is what a connection listens to. */
  add(
    kind: LeakKind,
    about: { label?: string; context?: Lifetime; source?: unknown },
    isLive: () => boolean,
  ): void;
  /** The next `subscribe` is the library's own, and belongs to something that is tracked by itself. */
  expectOwnSubscription(): void;
  /** `owner` stands for the object that is being constructed. */
  nameAfterCaller(owner: Lifetime): void;
}

/** Unset outside a leak check. An application's bundle holds at most the tests for it, and never the check. */
export let tracker: Tracker | undefined;

export function setTracker(next: Tracker | undefined): void {
  tracker = next;
}
