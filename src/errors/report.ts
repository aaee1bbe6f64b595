import { throwError } from 'rxjs';
import type { Duck } from './checks';
import { isFailure } from './exceptions';

/** Reports a failure that has no receiver as RxJS does: to `config.onUnhandledError`, or else to the host. */
export function report(error: unknown): void {
  if (isFailure(error)) throwError(() => error).subscribe();
}

/** Runs code that must not stop its caller, and reports what it throws. */
export function guard(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    report(error);
  }
}

/** True of what an `async` function returns, in any realm and also under zone.js. */
export const isNativePromise = (value: unknown): value is Promise<unknown> =>
  (value as Duck)?.[Symbol.toStringTag] === 'Promise';

/**
 * Takes what a callback has returned to a caller that does not wait for it. If that is the promise of
 * an `async` function, the host still hears of its failure, but not of a teardown.
 */
export function ignoreTeardown(result: unknown): void {
  if (!isNativePromise(result)) return;
  void result.catch((error) => {
    if (isFailure(error)) throw error;
  });
}
