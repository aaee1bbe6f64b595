import type { WaitOptions } from '../lifetime/limits';
import type { DefaultValue } from '../source/listen-for-first';
import { promiseOfFirst } from '../source/native-wait';
import type { SignalSource, ValueOf } from '../source/source';
import { withSourceOrInPipe } from '../source/source-or-pipe';
import type { Terminal } from '../source/terminal';

/**
 * A native promise of the first value: `firstValueFrom` with an owner and a deadline. It subscribes at
 * once, and every outcome releases every subscription, hook and timer.
 *
 * It rejects with RxJS's `EmptyError` if the source completes with no value and there is no `defaultValue`,
 * with RxJS's `TimeoutError` after `timeout`, and with a teardown error when `context` ends.
 *
 * @throws A `TypeError` or a `RangeError` if `source` is no source, or an option is bad.
 * @example
 * ```ts
 * const text = await socket.received.pipe(rejectOn(socket.failed), firstValue({ context: view, timeout: 5000 }));
 * ```
 * @see {@link lastValue}
 * @see {@link toQPromise}
 */
export function firstValue<T, D>(
  source: SignalSource<T>,
  options: WaitOptions & DefaultValue<D>,
): Promise<Awaited<T | D>>;
export function firstValue<Source extends SignalSource<unknown>, D>(
  source: Source,
  options: WaitOptions & DefaultValue<D>,
): Promise<Awaited<ValueOf<Source> | D>>;
export function firstValue<T>(source: SignalSource<T>, options?: WaitOptions): Promise<Awaited<T>>;
export function firstValue<Source extends SignalSource<unknown>>(
  source: Source,
  options?: WaitOptions,
): Promise<Awaited<ValueOf<Source>>>;
export function firstValue<T, D>(
  options: WaitOptions & DefaultValue<D>,
): Terminal<T, Promise<Awaited<T | D>>>;
export function firstValue<T>(options?: WaitOptions): Terminal<T, Promise<Awaited<T>>>;
export function firstValue(first?: unknown, second?: WaitOptions): unknown {
  return withSourceOrInPipe(
    first,
    second,
    (options, limits) => (source) => promiseOfFirst(source, options, limits),
  );
}
