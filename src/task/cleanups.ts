import { noop } from 'rxjs';
import { Cell, cellOfRun } from '../cell/cell';
import { resolve } from '../cell/resolution';
import { isThenable } from '../errors/checks';
import { isFailure, named } from '../errors/exceptions';
import { report } from '../errors/report';
import { Busy } from '../lifetime/busy';
import type { Unhook } from '../lifetime/scope';
import { tracker } from '../lifetime/tracking';
import { listen } from '../source/listen';
import { asObservable } from '../source/source';

/** One clean-up: a function of `ensure`, or a write that is to finish. It is over when its cell is settled. */
export type Step = () => Cell;

/** What a task does after its end. It is busy from the first step that is added until the last is over. */
export class Cleanups extends Busy {
  /** The steps that wait for the end, oldest first. */
  #due?: Set<Step>;

  add(step: Step): Unhook {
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
  take(steps: Step[]): void {
    const goOn = (): void => {
      while (steps.length) {
        const cell = steps.pop()!();
        if (cell.isPending) return cell.onSettled(goOn);
      }
      this.leave();
    };
    this.enter();
    goOn();
  }
}

/** A refused wait and an aborted signal give teardown errors, which would hide that the clean-up was not done. */
function reportFailure(error: unknown, label?: string): void {
  if (isFailure(error)) report(error);
  else console.warn(named("A clean-up was cut short. It cannot use its task's wait or signal.", label));
}

/** Calls a function of `ensure`. A promise or an Observable that it returns is waited for, and a failure reported. */
function callCleanup(cleanup: () => unknown, label?: string): Cell {
  const cell = new Cell();
  cell.markHandled();
  cell.onSettled(() => cell.state === 'rejected' && reportFailure(cell.value, label));
  const complete = (): void => resolve(cell, undefined);
  try {
    const result = cleanup();
    const source = !isThenable(result) && asObservable(result);
    const run = cellOfRun(result);
    if (run) run.onSettled(complete);
    else if (source)
      listen(source, noop, {
        owner: cleanup,
        error: (error) => cell.reject(error),
        complete,
      });
    else resolve(cell, result);
  } catch (error) {
    cell.reject(error);
  }
  return cell;
}

/** The step for a function of `ensure`. A leak check lists it while it is pending, at the line of the `ensure`. */
export function stepOf(cleanup: () => unknown, label?: string): Step {
  let call: Cell | undefined;
  tracker?.add('wait', { label, id: cleanup }, () => !!call?.isPending);
  return () => (call = callCleanup(cleanup, label));
}
