import type { MonoTypeOperatorFunction } from 'rxjs';
import { takeCalls } from './take-calls';

/**
 * Disconnects at the first value, then delivers it and completes.
 *
 * @example
 * ```ts
 * socket.connected.pipe(once()).subscribe(() => show('Hello'));
 * ```
 * @see {@link takeCalls}
 */
export function once<T>(): MonoTypeOperatorFunction<T> {
  return takeCalls(1);
}
