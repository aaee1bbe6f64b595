import type { Observable, Subscription } from 'rxjs';
import { senderEnded } from '../errors/exceptions';
import { guard } from '../errors/report';
import { limit, NO_OPTIONS, reasonFor, type WaitOptions } from '../lifetime/limits';
import { tracker } from '../lifetime/tracking';
import { listen } from '../source/listen';
import { Cell } from './cell';
import { recording } from './recording';
import { resolve } from './resolution';

/** The result of a source that completes without a value. */
export interface DefaultValue<D> {
  /** The result if the source completes with no value. */
  defaultValue: D;
}

export type FirstValueOptions = WaitOptions & Partial<DefaultValue<unknown>>;

/** Rejects `cell` when one of the options says so, and releases the hooks and the timer with it. */
export function bounded<C extends Cell>(cell: C, options: WaitOptions): C {
  if (options === NO_OPTIONS) return cell;
  if (options.context) recording?.noteContext(cell, options.context);
  cell.onSettled(limit(options, (cause) => cell.abort(reasonFor(cause, options))));
  return cell;
}

/** `bounded`, for a wait that the user has asked for, and which a leak check lists while it is pending. */
export function asWait<C extends Cell>(cell: C, options: WaitOptions): C {
  tracker?.add('wait', options, () => cell.isPending);
  return bounded(cell, options);
}

/** What becomes of a source's answer. */
export interface Recipient {
  accept(cell: Cell, value: unknown): void;
  refuse(cell: Cell, error: unknown): void;
}

const AT_ONCE: Recipient = { accept: resolve, refuse: (cell, error) => cell.reject(error) };

/** Settles `cell` by the first value of `source`. It stays subscribed no longer than `cell` is pending. */
export function takeFirst(
  cell: Cell,
  source: Observable<unknown>,
  options: FirstValueOptions,
  recipient = AT_ONCE,
): Cell {
  let subscription: Subscription;
  const disconnect = (): void => subscription.unsubscribe();
  const hold = (held: Subscription): void => {
    subscription = held;
    cell.onSettled(disconnect);
  };
  listen(source, hold, {
    next(value) {
      // A value that is a promise leaves the cell pending, but the source is done with.
      guard(disconnect);
      recipient.accept(cell, value);
    },
    error: (error) => recipient.refuse(cell, error),
    complete() {
      if ('defaultValue' in options) recipient.accept(cell, options.defaultValue);
      else recipient.refuse(cell, senderEnded(options.label));
    },
  });
  return cell;
}

/** A cell of the first value of `source`. */
export const waitFor = (source: Observable<unknown>, options: FirstValueOptions = NO_OPTIONS): Cell =>
  takeFirst(asWait(new Cell(), options), source, options);
