import { noop } from 'rxjs';
import { Cell, CELL } from '../cell/cell';
import { isThenable } from '../errors/checks';
import { isFailure, named } from '../errors/exceptions';
import * as hearing from '../errors/hearing';
import { Busy } from '../lifetime/busy';
import type { Unhook } from '../lifetime/scope';
import { tracker } from '../lifetime/tracking';
import { listen } from '../source/listen';
import { asObservable } from '../source/source';
import { follow } from '../util/follow';
import { nest } from '../util/nesting';
import type { Activity } from './activity';

/** One clean-up: a function of `ensure`, or a write that is to finish. It is over when its cell is settled. */
export type CleanupStep = () => Cell;

/** What a task does after its end. It is busy from the first step that is added until the last is over. */
export class Cleanups extends Busy {
  /** The steps that wait for the end, oldest first. */
  #due?: Set<CleanupStep>;

  add(step: CleanupStep): Unhook {
    if (!this.#due) this.enter();
    const due = (this.#due ??= new Set());
    due.add(step);
    return () => due.delete(step);
  }

  begin(): void {
    const due = this.#due;
    if (!due) return;
    this.#due = undefined;
    this.take([...due]);
    this.leave();
  }

  /** Takes the steps from last to first, one at a time. Those that are over at once cost no microtask. */
  take(steps: CleanupStep[]): void {
    const goOn = (): void => {
      while (steps.length) {
        const cell = steps.pop()!();
        if (cell.isPending) return cell.onSettled(() => nest(goOn));
      }
      this.leave();
    };
    this.enter();
    nest(goOn);
  }
}

/** Waits for what a hook or a clean-up has returned. The failure of a run stays that run's own. */
export function awaitReturned(result: unknown, done: () => void, fail: (error: unknown) => void): void {
  const cell = (result as { [CELL]?: Cell } | undefined)?.[CELL];
  if (cell && hearing.answersForItself(cell)) cell.onSettled(() => nest(done));
  else if (isThenable(result)) follow(result, { fulfilled: done, rejected: fail });
  else done();
}

/** Calls a function of `ensure`. A promise or an Observable that it returns is waited for, and a failure reported. */
function callCleanup(cleanup: () => unknown, activity: Activity): Cell {
  const cell = new Cell();
  const startedAt = hearing.now;
  const done = (): void => cell.settle('fulfilled', undefined);
  const fail = (error: unknown): void => {
    // A refused wait and an aborted signal give teardown errors, which would hide that it was not done.
    if (isFailure(error)) hearing.hookThrew(error, startedAt);
    else
      console.warn(
        named("A clean-up was cut short. It cannot use its task's wait or signal.", activity.label),
      );
    done();
  };
  try {
    activity.hold(() => {
      const result = cleanup();
      const source = !isThenable(result) && asObservable(result);
      if (source) listen(source, noop, { owner: cleanup, error: fail, complete: done });
      else awaitReturned(result, done, fail);
      return result;
    }, done);
  } catch (error) {
    fail(error);
  }
  return cell;
}

/** The step for a function of `ensure`. A leak check lists it while it is pending, at the line of the `ensure`. */
export function stepOf(cleanup: () => unknown, activity: Activity): CleanupStep {
  let call: Cell | undefined;
  tracker?.add('wait', { label: activity.label, id: cleanup }, () => !!call?.isPending);
  return () => (call = callCleanup(cleanup, activity));
}
