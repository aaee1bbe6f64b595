import { takeLast } from 'rxjs';
import type { WaitOptions } from '../lifetime/limits';
import type { DefaultValue } from '../source/listen-for-first';
import { promiseOfFirst } from '../source/native-wait';
import type { SignalSource, ValueOf } from '../source/source';
import { withSourceOrInPipe } from '../source/source-or-pipe';
import type { Terminal } from '../source/terminal';

/**
 * A native promise of the last value before the source completes: `lastValueFrom` with an owner and a
 * deadline. It rejects as `firstValue` does, also after some values have come. `timeout` covers the whole wait.
 *
 * @throws A `TypeError` or a `RangeError` if `source` is no source, or an option is bad.
 * @example
 * ```ts
 * const text = await lastValue(socket.received, { context: view, timeout: 60_000 });
 * ```
 * @see {@link firstValue}
 */
export function lastValue<T, D>(
  source: SignalSource<T>,
  options: WaitOptions & DefaultValue<D>,
): Promise<Awaited<T | D>>;
export function lastValue<Source extends SignalSource<unknown>, D>(
  source: Source,
  options: WaitOptions & DefaultValue<D>,
): Promise<Awaited<ValueOf<Source> | D>>;
export function lastValue<T>(source: SignalSource<T>, options?: WaitOptions): Promise<Awaited<T>>;
export function lastValue<Source extends SignalSource<unknown>>(
  source: Source,
  options?: WaitOptions,
): Promise<Awaited<ValueOf<Source>>>;
export function lastValue<T, D>(options: WaitOptions & DefaultValue<D>): Terminal<T, Promise<Awaited<T | D>>>;
export function lastValue<T>(options?: WaitOptions): Terminal<T, Promise<Awaited<T>>>;
export function lastValue(first?: unknown, second?: WaitOptions): unknown {
  return withSourceOrInPipe(
    first,
    second,
    (options, limits) => (source) => promiseOfFirst(source.pipe(takeLast(1)), options, limits),
  );
}
