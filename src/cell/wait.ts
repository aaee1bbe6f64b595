import type { Observable } from 'rxjs';
import { senderEnded } from '../errors/exceptions';
import { limit, NO_OPTIONS, reasonFor, withCaller, type Limits, type WaitOptions } from '../lifetime/limits';
import { tracker } from '../lifetime/tracking';
import { listenForFirst, type FirstValueOptions } from '../source/listen-for-first';
import { Cell } from './cell';
import { madeCells } from './made-cells';
import { resolve } from './resolution';

/** Rejects `cell` when one of the options says so, and releases the hooks and the timer with it. */
export function bounded<C extends Cell>(cell: C, options: WaitOptions): C {
  if (options === NO_OPTIONS) return cell;
  if (options.context) madeCells?.noteContext(cell, options.context);
  const limits = withCaller(options);
  cell.onSettled(limit(limits, (cause) => cell.abort(reasonFor(cause, limits))));
  return cell;
}

/** `bounded`, for a wait that the user has asked for, and which a leak check lists while it is pending. */
export function asWait<C extends Cell>(cell: C, options: WaitOptions): C {
  tracker?.add('wait', options, () => cell.isPending);
  return bounded(cell, options);
}

/** Settles `cell` by the first value of `source`. It stays subscribed no longer than `cell` is pending. */
export function takeFirst(cell: Cell, source: Observable<unknown>, options: FirstValueOptions): Cell {
  listenForFirst(source, options, {
    onEnd: (disconnect) => cell.onSettled(disconnect),
    accept: (value) => resolve(cell, value),
    refuse: (error) => cell.reject(error),
    lack: () => cell.reject(senderEnded(options.label)),
  });
  return cell;
}

/** A cell of the first value of `source`. */
export const waitFor = (
  source: Observable<unknown>,
  options: FirstValueOptions = NO_OPTIONS,
  limits: Limits = options,
): Cell => takeFirst(asWait(new Cell(), limits), source, options);
