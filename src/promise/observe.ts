import { cancelChain } from '../cell/cancellation';
import { CELL, type Cell } from '../cell/cell';
import { Recording } from '../cell/recording';
import { Watcher } from '../cell/watcher';
import type { Lifetime } from '../lifetime/lifetime';
import type { Unhook } from '../lifetime/scope';
import type { QPromise } from './q-promise';

type AnyPromise = QPromise<unknown>;
type Reaction = (valueOrReason: unknown) => void;

/** Reacts at the moment of settling. This neither waits on `promise` nor handles a rejection. */
export function onSettled(promise: AnyPromise, react: Reaction): void {
  const cell = promise[CELL];
  cell.onSettled(() => react(cell.value));
}

/** Until it has come, the failure of a run is not handled. */
function watch(promise: AnyPromise, react: Reaction): Watcher {
  const cell = promise[CELL];
  if (!cell.mustBeHeard) cell.markHandled();
  return new Watcher().watch(cell, () => {
    cell.markHandled();
    react(cell.value);
  });
}

/** Reacts at the moment of settling, and handles a rejection as a wait does. It counts as waiting until it is stopped. */
export function observe(promise: AnyPromise, react: Reaction): Unhook {
  const watcher = watch(promise, react);
  return () => watcher.stopWatching();
}

/** `observe`, which handles any rejection, also one that comes after it was stopped. */
export function observeOutcome(promise: AnyPromise, react: Reaction): Unhook {
  promise[CELL].markHandled();
  return observe(promise, react);
}

/** The promises that one function makes. */
export class OwnedPromises {
  readonly #recording: Recording;

  /** @param isOwn A promise whose `context` fails this test is left to that owner. */
  constructor(isOwn: (context: Lifetime) => boolean) {
    this.#recording = new Recording(isOwn);
  }

  collect<R>(make: () => R): R {
    return this.#recording.during(make);
  }

  /** `observe`, whose stop also cancels the chain as far as it was collected and nobody else waits on it. */
  observe(promise: AnyPromise, react: Reaction): Unhook {
    const watcher = watch(promise, react);
    return () => {
      const mayCancel = (cell: Cell): boolean => this.#recording.owns(cell);
      const last = watcher.input;
      const isOnlyOurs = last && !last.isShared && mayCancel(last);
      watcher.stopWatching();
      if (isOnlyOurs) cancelChain(last, mayCancel);
    };
  }
}
