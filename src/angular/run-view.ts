import { computed, signal } from '@angular/core';
import type { RunState } from './task-types';

/** How one run stands, as the user is shown it. It outlives the run, and does not hold it. */
export class RunView {
  /** What `error()` and `errorOf()` give, once the run has failed. */
  error: unknown;
  /** Whether a read of those or of `state()` has given the failure. */
  wasGiven = false;
  /** Whether the user has ever read `state`. */
  wasRead = false;
  /** Gives the failure to the `ErrorHandler`, unless it is heard, given or `mayBeShown` a timer's turn from now. */
  passOn?: (mayBeShown?: () => boolean) => void;
  /** For the package's own use. */
  readonly shown = signal({ value: undefined, error: undefined } as RunState<unknown>);
  readonly state = computed(() => {
    this.wasRead = true;
    this.wasGiven ||= this.shown().status === 'rejected';
    return this.shown();
  });
}
