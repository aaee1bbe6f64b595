import type { Observable, Subscription } from 'rxjs';
import { check, checkDuration, checkString } from '../core/checks';
import { contextEnded, named, QPromiseContextException, QPromiseTimeoutException } from '../core/exceptions';
import { checkOptions, isAbortSignal, onEnd, type ContextOptions } from '../core/lifetime';
import { listen } from '../core/listen';
import { guard } from '../core/report';
import { after } from '../core/timer';
import { Cell } from './cell';

/** What ends a wait early. The end of the `context` rejects it with `QPromiseContextException`. */
export interface WaitOptions extends ContextOptions {
  /** Rejects with `QPromiseTimeoutException` after this many milliseconds. */
  timeout?: number;
  /** Rejects with the signal's reason when it is aborted. */
  signal?: AbortSignal;
  /** Names the wait in the messages of its exceptions. */
  label?: string;
}

/** The result of a source that completes without a value. */
export interface DefaultValue<D> {
  defaultValue: D;
}

export function checkWaitOptions(options: WaitOptions): void {
  checkOptions(options);
  const { timeout = 0, signal, label = '' } = options;
  checkDuration(timeout, 'timeout');
  check(signal === undefined || isAbortSignal(signal), 'signal', 'an AbortSignal', signal);
  checkString(label, 'label');
}

export const timedOut = (ms: number, label?: string): Error =>
  new QPromiseTimeoutException(named(`Timed out after ${ms} ms`, label));

/** Rejects `cell` when one of the options says so, and releases the hooks and the timer with it. */
export function limit(cell: Cell, { context, timeout, signal, label }: WaitOptions): Cell {
  if (signal) cell.onSettled(onEnd(signal, () => cell.reject(signal.reason)));
  if (context) cell.onSettled(onEnd(context, () => cell.reject(contextEnded(label))));
  if (timeout !== undefined) cell.onSettled(after(timeout, () => cell.reject(timedOut(timeout, label))));
  return cell;
}

/** A cell of the first value of `source`, which stays subscribed no longer than the cell is pending. */
export function waitFor(
  source: Observable<unknown>,
  options: WaitOptions & Partial<DefaultValue<unknown>>,
): Cell {
  const cell = limit(new Cell(), options);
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
      cell.resolve(value);
    },
    error: (error) => cell.reject(error),
    complete() {
      if ('defaultValue' in options) cell.resolve(options.defaultValue);
      else
        cell.reject(new QPromiseContextException(named('The sender ended without a value', options.label)));
    },
  });
  return cell;
}
