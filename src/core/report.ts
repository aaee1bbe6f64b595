import { throwError } from 'rxjs';

/** Reports an error that has no receiver as RxJS does: to `config.onUnhandledError`, or else to the host. */
export function report(error: unknown): void {
  throwError(() => error).subscribe();
}

/** Runs code that must not stop its caller, and reports what it throws. */
export function guard(action: () => unknown): void {
  try {
    action();
  } catch (error) {
    report(error);
  }
}
