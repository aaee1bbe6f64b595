import { Busy } from '../lifetime/busy';
import type { Call } from '../sequence/call';

/** Counts the calls that a future's end has left behind, until they have returned and cleaned up. */
export class Stragglers extends Busy {
  /** Gives the function that says that `call` has returned. A call that is halted says so itself. */
  readonly add = (call: Call): (() => void) => {
    const leave = (): void => this.leave();
    let hasReturned = false;
    this.enter();
    call.onHalted = () => {
      if (hasReturned) return;
      hasReturned = true;
      if (call.activityInUse) call.activityInUse.afterCleanups(leave);
      else leave();
    };
    return call.onHalted;
  };
}
