import { checkFunction, checkNumber, isWhole } from '../core/checks';
import { checkOptions } from '../core/lifetime';
import type { Mapper, SequenceOptions } from './types';

/** What a job's `pick` returns to pass nothing on. */
export const SKIP = /* @__PURE__ */ Symbol();

/** A running job, as its throttle sees it. */
export interface RunHandle {
  /** The number of calls that have finished. */
  readonly finished: number;
  /** Whether a call is in flight or a result is being delivered. */
  readonly busy: boolean;
  /** Starts what may start now. Call it whenever `allows` may have changed its mind. */
  startCalls(): void;
}

/** Lets the engine's user hold back calls and follow the work. */
export interface Throttle {
  attach(run: RunHandle): void;
  allows(index: number): boolean;
  /** Called whenever `finished` or `busy` may have changed. */
  update(): void;
}

/** What the engine is to do with each item. */
export interface Job extends Required<SequenceOptions> {
  call: Mapper<never, unknown>;
  /** What counts of an Observable that `call` returns: all values, the first, or only its end. */
  take: 'all' | 'first' | 'end';
  /** Gives the value to pass on. It runs as each call finishes, which may be out of order. */
  pick: (result: unknown, item: unknown) => unknown;
  /** Whether items that are promises are awaited before their call. */
  awaitsItems?: boolean;
  /** No call starts before this is fulfilled. */
  ready?: PromiseLike<unknown>;
  throttle?: Throttle;
}

function createJob(
  name: string,
  call: Job['call'],
  options: SequenceOptions,
  take: Job['take'],
  pick: Job['pick'],
): Job {
  checkFunction(call, name);
  checkOptions(options);
  const limit = (key: keyof SequenceOptions, value = Infinity): number => {
    checkNumber(value, key, 'an integer from 1', (n) => isWhole(n) && n > 0);
    return value;
  };
  return {
    call,
    take,
    pick,
    awaitsItems: true,
    concurrency: limit('concurrency', options.concurrency),
    window: limit('window', options.window),
  };
}

export const mapJob = (
  mapper: Job['call'],
  options: SequenceOptions = {},
  take: Job['take'] = 'first',
): Job => createJob('mapper', mapper, options, take, (result) => result);

export const filterJob = (predicate: Job['call'], options: SequenceOptions = {}): Job =>
  createJob('predicate', predicate, options, 'first', (keep, item) => (keep ? item : SKIP));

export const eachJob = (functor: Job['call'], options: SequenceOptions = {}): Job =>
  createJob('functor', functor, options, 'end', (_, item) => item);
