import { noop } from 'rxjs';
import { Cell } from '../cell/cell';
import { recording } from '../cell/recording';
import { resolve } from '../cell/resolution';
import { bounded } from '../cell/wait';
import { Watcher } from '../cell/watcher';
import type { Lifetime } from '../lifetime/lifetime';
import type { WaitOptions } from '../lifetime/limits';
import type { Unhook } from '../lifetime/scope';

/** The state of a promise that another folder settles. `new QPromise(deferred)` is that promise. */
export interface Deferred {
  readonly isPending: boolean;
  /** The value or the reason. */
  readonly value: unknown;
  readonly isHandled: boolean;
  /** While it is set, it is called in place of any rejection. */
  insteadOfRejecting?: () => void;
  resolve(value: unknown): void;
  reject(reason: unknown): void;
  /** Runs `cleanup` as soon as it is settled, before anything that waits on it. */
  onSettled(cleanup: () => void): void;
  markHandled(): void;
  /**
   * Counts as waiting until the returned function is called. A failure that is still unhandled by
   * then is reported then.
   */
  claim(): Unhook;
  /**
   * A promise of `read()` that counts as waiting on this one. It is read when this one settles, or
   * earlier when `onReady` calls back.
   */
  derive(read: () => unknown, options: WaitOptions, onReady: (answer: () => void) => Unhook): PromiseState;
}

/** What a `QPromise` is made from. Other folders only hand it on. */
export interface PromiseState {
  readonly isPending: boolean;
}

class DeferredCell extends Cell implements Deferred {
  insteadOfRejecting?: () => void;
  #claims = 0;

  constructor(override mustBeHeard: boolean) {
    super();
  }

  override reject(reason: unknown): void {
    if (this.insteadOfRejecting) this.insteadOfRejecting();
    else super.reject(reason);
  }

  resolve(value: unknown): void {
    resolve(this, value);
  }

  claim(): Unhook {
    const watcher = new Watcher().watch(this, noop);
    this.#claims++;
    this.withdrawReport();
    return () => {
      watcher.stopWatching();
      this.#claims--;
      if (this.state === 'rejected') this.reportUnlessHandled();
    };
  }

  derive(read: () => unknown, options: WaitOptions, onReady: (answer: () => void) => Unhook): Cell {
    const wait = bounded(new Watcher(), options);
    const answer = (): void => {
      wait.stopWatching();
      try {
        resolve(wait, read());
      } catch (error) {
        wait.reject(error);
      }
    };
    wait.watch(this, answer);
    if (wait.isWatching) wait.onSettled(onReady(() => wait.isWatching && answer()));
    return wait;
  }

  protected override reportUnlessHandled(): void {
    if (this.#claims === 0) super.reportUnlessHandled();
  }
}

/** @param context The owner of the work, if it has one. */
export function createDeferred(context: Lifetime | undefined, isRun: boolean): Deferred {
  const cell = new DeferredCell(isRun);
  if (context) recording?.noteContext(cell, context);
  return cell;
}
