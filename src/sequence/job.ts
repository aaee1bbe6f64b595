import { checkBound } from '../errors/checks';
import { checkOptions } from '../lifetime/lifetime';
import type { Call } from './call';
import { concurrencyGate, windowGate, type Gate, type Pass } from './gates';
import type { SequenceOptions } from './types';

/** What a job's `pick` returns to pass nothing on. */
export const SKIP = /* @__PURE__ */ Symbol();

/** What the engine is to do with each item. */
export interface Job {
  call: (call: Call) => unknown;
  /** What counts of an Observable that `call` returns: all values, the first, or only its end. */
  take: 'all' | 'first' | 'end';
  /** Gives the value to pass on. It runs as each call finishes, which may be out of order. */
  pick: (result: unknown, item: unknown, call: Call) => unknown;
  gates: Gate[];
  label?: string;
  /** Whether items that are promises are awaited before their call. */
  awaitsItems?: boolean;
  /** Runs whenever the counts of the pass may have changed, and before each start. */
  onChange?: (pass: Pass) => void;
  /** Gets each call that the pass's end leaves behind, and gives what to call when its function has returned. */
  onLeft?: (call: Call) => () => void;
  /** Gets the promise of an input iterator's clean-up, if that is sure to come. */
  onInputClosing?: (closing: Promise<unknown>) => void;
}

/** A copy of `job` with more gates. */
export const gated = (job: Job, ...gates: Gate[]): Job => ({ ...job, gates: [...job.gates, ...gates] });

/** A job that is bounded as the user's options say. */
export function createJob(
  call: Job['call'],
  options: SequenceOptions & { label?: string },
  take: Job['take'],
  pick: Job['pick'],
): Job {
  checkOptions(options);
  const { concurrency = Infinity, window = Infinity } = options;
  checkBound(concurrency, 'concurrency');
  checkBound(window, 'window');
  const gates: Gate[] = [];
  if (concurrency < Infinity) gates.push(concurrencyGate(concurrency));
  if (window < Infinity) gates.push(windowGate(window));
  return { call, take, pick, gates, label: options.label, awaitsItems: true };
}
