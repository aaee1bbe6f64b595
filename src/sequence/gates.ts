import { timedOut } from '../errors/exceptions';
import { deadlineOf } from '../lifetime/deadline';
import { withCaller, type WaitOptions } from '../lifetime/limits';
import type { Unhook } from '../lifetime/scope';
import { follow } from '../util/follow';

/** One pass of the engine over its input, as gates and onlookers see it. Always `delivered <= finished <= started`. */
export interface Pass {
  readonly started: number;
  /** The calls that have succeeded, in any order. */
  readonly finished: number;
  /** The calls whose results have been passed on, in input order. */
  readonly delivered: number;
  /** Starts what may start now. */
  wake(): void;
  fail(error: unknown): void;
}

/** Something that holds starts back. A call starts, and an item is pulled, only if every gate admits it. */
export interface Gate {
  /** Calls start in order, so `index` is also the number of those that have started. */
  admits(index: number, pass: Pass): boolean;
  /** For a gate that opens by itself: arranges to wake the pass then, until the returned function is called. */
  watch?(pass: Pass): Unhook;
}

export const concurrencyGate = (bound: number): Gate => ({
  admits: (index, pass) => index - pass.finished < bound,
});

export const windowGate = (bound: number): Gate => ({
  admits: (index, pass) => index - pass.delivered < bound,
});

/** Keeps a pass at most `window` items ahead of whoever takes its results. That one has to wake it. */
export const demandGate = (window: number, countTaken: () => number): Gate => ({
  admits: (index) => index - countTaken() < window,
});

/** Shut until `promise` is fulfilled, and `take` has its value. A rejection fails the pass. */
export function promiseGate(promise: PromiseLike<unknown>, take: (value: unknown) => void): Gate {
  let isOpen = false;
  return {
    admits: () => isOpen,
    watch(pass) {
      const following = follow(promise, {
        fulfilled(value) {
          take(value);
          isOpen = true;
          pass.wake();
        },
        rejected: (error) => pass.fail(error),
      });
      return () => following.letGo();
    },
  };
}

/** Fails a pass that is past its `timeout`, and so busy with microtasks that the timer cannot fire. */
export function deadlineGates(options: WaitOptions): Gate[] {
  if (options.timeout === undefined) return [];
  const limits = withCaller(options);
  const hasPassed = deadlineOf(options.timeout);
  const admits = (_: number, pass: Pass): boolean => {
    if (!hasPassed()) return true;
    pass.fail(timedOut(limits));
    return false;
  };
  return [{ admits }];
}
