import { waitFor } from '../cell/wait';
import type { WaitOptions } from '../lifetime/limits';
import type { DefaultValue } from '../source/listen-for-first';
import type { SignalSource, ValueOf } from '../source/source';
import { withSourceOrInPipe } from '../source/source-or-pipe';
import type { Terminal } from '../source/terminal';
import { QPromise } from './q-promise';

/**
 * Subscribes at once, disconnects at the first value and fulfils with it. A source that completes
 * first rejects it with `QPromiseContextException`, unless there is a `defaultValue`. Every outcome
 * releases every subscription, hook and timer.
 *
 * @throws A `TypeError` or a `RangeError` if `source` is no source, or an option is bad.
 * @example
 * ```ts
 * const text = await socket.received.pipe(toQPromise({ context: view, timeout: 5000 }));
 * ```
 * @see {@link firstValue}
 * @see {@link rejectOn}
 */
export function toQPromise<T, D>(
  source: SignalSource<T>,
  options: WaitOptions & DefaultValue<D>,
): QPromise<Awaited<T | D>>;
export function toQPromise<Source extends SignalSource<unknown>, D>(
  source: Source,
  options: WaitOptions & DefaultValue<D>,
): QPromise<Awaited<ValueOf<Source> | D>>;
export function toQPromise<T>(source: SignalSource<T>, options?: WaitOptions): QPromise<Awaited<T>>;
export function toQPromise<Source extends SignalSource<unknown>>(
  source: Source,
  options?: WaitOptions,
): QPromise<Awaited<ValueOf<Source>>>;
export function toQPromise<T, D>(
  options: WaitOptions & DefaultValue<D>,
): Terminal<T, QPromise<Awaited<T | D>>>;
export function toQPromise<T>(options?: WaitOptions): Terminal<T, QPromise<Awaited<T>>>;
export function toQPromise(first?: unknown, second?: WaitOptions): unknown {
  return withSourceOrInPipe(
    first,
    second,
    (options, limits) => (source) => new QPromise(waitFor(source, options, limits)),
  );
}
