import type { MonoTypeOperatorFunction } from 'rxjs';
import { takeCalls } from './take-calls';

/**
 * Disconnects at the first value, then delivers it and completes: Qt's single-shot connection.
 *
 * @example socket.connected.pipe(once()).subscribe(greet);
 * @see {@link takeCalls}
 */
export function once<T>(): MonoTypeOperatorFunction<T> {
  return takeCalls(1);
}
