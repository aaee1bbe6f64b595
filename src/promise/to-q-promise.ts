import { isSource, toObservable, type SignalSource } from '../core/source';
import type { Terminal } from '../core/terminal';
import { QPromise } from './q-promise';
import { checkWaitOptions, waitFor, type DefaultValue, type WaitOptions } from './wait';

/**
 * Subscribes at once, disconnects at the first value and fulfils with it. A source that completes
 * first rejects it with `QPromiseContextException`, unless there is a `defaultValue`. Every outcome
 * releases every subscription, hook and timer.
 *
 * @example const reply = await socket.finished.pipe(toQPromise({ context: view, timeout: 5000 }));
 * @see {@link rejectOn}
 */
export function toQPromise<T, D>(
  source: SignalSource<T>,
  options: WaitOptions & DefaultValue<D>,
): QPromise<Awaited<T | D>>;
export function toQPromise<T>(source: SignalSource<T>, options?: WaitOptions): QPromise<Awaited<T>>;
export function toQPromise<T, D>(
  options: WaitOptions & DefaultValue<D>,
): Terminal<T, QPromise<Awaited<T | D>>>;
export function toQPromise<T>(options?: WaitOptions): Terminal<T, QPromise<Awaited<T>>>;
export function toQPromise(first?: unknown, second?: WaitOptions): unknown {
  const hasSource = second !== undefined || isSource(first);
  const given = hasSource ? second : (first as WaitOptions | undefined);
  const options = given === undefined ? {} : given;
  checkWaitOptions(options);
  const wait = (source: unknown): QPromise<unknown> =>
    new QPromise(waitFor(toObservable(source as SignalSource<unknown>, 'source'), options));
  return hasSource ? wait(first) : wait;
}
