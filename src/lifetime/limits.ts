import type { Caller } from '../errors/caller';
import { check, checkDuration, checkString } from '../errors/checks';
import { contextEnded, timedOut } from '../errors/exceptions';
import { reasonOf } from '../util/abort';
import { after } from '../util/timer';
import { checkOptions, isAbortSignal, onEnd, type ContextOptions } from './lifetime';
import type { Unhook } from './scope';

/**
 * What ends work early. A promise rejects as each option says. A future is canceled by `context` and
 * `signal`, and failed by `timeout`.
 */
export interface WaitOptions extends ContextOptions {
  /**
   * Rejects after this many milliseconds: `firstValue` and `lastValue` with RxJS's `TimeoutError`, and all else
   * with `QPromiseTimeoutException`. The error's stack names the call that was given this option.
   */
  timeout?: number;
  /** Rejects with the signal's reason when it is aborted. */
  signal?: AbortSignal;
  /** Names the work in the messages of its exceptions, and in reports of leaks. */
  label?: string;
}

/** The options of one call. */
export interface Limits extends WaitOptions {
  /** What the error of its `timeout` names. */
  caller?: Caller;
}

/** The option that has ended the work. */
export type Cause = 'context' | 'signal' | 'timeout';

/** A call that got no options need not check or apply them. */
export const NO_OPTIONS = {};

export const checkSignal = (signal: unknown): void =>
  check(signal === undefined || isAbortSignal(signal), 'signal', 'an AbortSignal', signal);

export function checkWaitOptions(options: WaitOptions): void {
  if (options === NO_OPTIONS) return;
  checkOptions(options);
  const { timeout = 0, signal, label = '' } = options;
  checkDuration(timeout, 'timeout');
  checkSignal(signal);
  checkString(label, 'label');
}

/** Checks and gives the options of a function that may be a callback, as in `lists.map(QPromise.all)`. */
export function optionsUnlessIndex(options: WaitOptions | number | undefined): WaitOptions {
  if (options === undefined || typeof options === 'number') return NO_OPTIONS;
  checkWaitOptions(options);
  return options;
}

/**
 * Notes the present stack, if there is a `timeout` and no stack yet. V8 keeps ten frames, so this has to be
 * called within a few of the user's.
 */
export function withCaller(options: Limits): Limits {
  const { context, signal, timeout = Infinity, label, caller } = options;
  return caller || timeout === Infinity ? options : { context, signal, timeout, label, caller: new Error() };
}

/** For what lasts and serves many waits: the stack as text, which holds no object of its frames. */
export const lasting = (limits: Limits): Limits =>
  limits.caller ? { ...limits, caller: { stack: limits.caller.stack } } : limits;

/**
 * The one place that wires `context`, `signal` and `timeout`. It calls `stop` when one of them ends
 * the work, which may be at once. Returns what releases the hooks and the timer.
 */
export function limit({ context, signal, timeout }: WaitOptions, stop: (cause: Cause) => void): Unhook {
  const leaveSignal = signal && onEnd(signal, () => stop('signal'));
  const leaveContext = context && onEnd(context, () => stop('context'));
  const stopTimer = timeout === undefined ? undefined : after(timeout, () => stop('timeout'));
  return () => {
    leaveSignal?.();
    leaveContext?.();
    stopTimer?.();
  };
}

/** What a wait is rejected with when its `context` or `signal` ends. */
export const ownersReason = (cause: Cause, { signal, label }: WaitOptions): unknown =>
  cause === 'signal' ? reasonOf(signal!) : contextEnded(label);

/** What a wait is rejected with. */
export const reasonFor = (cause: Cause, limits: Limits): unknown =>
  cause === 'timeout' ? timedOut(limits) : ownersReason(cause, limits);
