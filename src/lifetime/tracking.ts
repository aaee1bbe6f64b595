import type { Lifetime } from './lifetime';

/** What can leak. A loop over an async iterable counts as a subscription. */
export type LeakKind = 'wait' | 'connection' | 'future' | 'run' | 'timer' | 'subscription';

/** What the core tells the leak check of `rxjs-qt/testing`. */
export interface Tracker {
  /**
   * Something was made that has to end. `source` is what a connection listens to, and `id` what the calls
   * below know it by.
   */
  add(
    kind: LeakKind,
    about: { label?: string; context?: Lifetime; source?: unknown; id?: object },
    isLive: () => boolean,
  ): void;
  /**
   * The next `subscribe` is the library's own, and belongs to something that is tracked by itself. If that
   * may no longer be on the stack, `owner` is its `id`, or a subscriber in its pipe.
   */
  expectOwnSubscription(owner?: object): void;
  /** The caller makes `runner`, and answers for those of its runs that no line of the app has asked for. */
  addRunner(runner: object): void;
  /** What was added as `id` is a run of `runner`. */
  addRunOf(runner: object, id: object): void;
  /** `owner` stands for the object that is being constructed. */
  nameAfterCaller(owner: Lifetime): void;
}

/** Unset outside a leak check. An application's bundle holds at most the tests for it, and never the check. */
export let tracker: Tracker | undefined;

export function setTracker(next: Tracker | undefined): void {
  tracker = next;
}
