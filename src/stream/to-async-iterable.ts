import type { Observable } from 'rxjs';
import { check, checkBound } from '../errors/checks';
import { named } from '../errors/exceptions';
import { lasting, type WaitOptions } from '../lifetime/limits';
import { Reader } from '../source/reader';
import type { SignalSource, ValueOf } from '../source/source';
import { withSourceOrInPipe } from '../source/source-or-pipe';
import type { Terminal } from '../source/terminal';
import { Buffer } from './buffer';

/** How a loop reads a source. `context` and `signal` hold for the whole loop, and `timeout` for each wait. */
export interface AsyncIterableOptions extends WaitOptions {
  /** The most values that may wait unread. Default: 10,000. */
  buffer?: number;
  /**
   * What one more value does. With `'error'`, the default, the source is disconnected, and a `RangeError`
   * follows the buffered values.
   */
  overflow?: 'error' | 'dropOldest' | 'dropNewest';
}

type Bounds = Required<Pick<AsyncIterableOptions, 'buffer' | 'overflow' | 'label'>>;

class BoundedBuffer<T> extends Buffer<T> {
  readonly #bounds: Bounds;

  constructor(source: Observable<T>, bounds: Bounds) {
    super(source);
    this.#bounds = bounds;
  }

  protected override add(value: T): void {
    const { buffer, overflow, label } = this.#bounds;
    if (this.unread.size < buffer) this.unread.push(value);
    else if (overflow === 'error')
      this.fail(new RangeError(named(`More than ${buffer} values are unread: the buffer is full`, label)));
    else if (overflow === 'dropOldest') {
      this.unread.shift();
      this.unread.push(value);
    }
  }
}

function boundsOf({ buffer = 10_000, overflow = 'error', label = '' }: AsyncIterableOptions): Bounds {
  checkBound(buffer, 'buffer');
  const isKnown = ['error', 'dropOldest', 'dropNewest'].includes(overflow);
  check(isKnown, 'overflow', '"error", "dropOldest" or "dropNewest"', overflow);
  return { buffer, overflow, label };
}

/**
 * A source for `for await`. Each loop subscribes when it starts, and disconnects when it is left. The
 * source's error follows the buffered values. The end of `context` or `signal` drops them, and throws.
 *
 * @throws A `TypeError` or a `RangeError` if `source` is no source, or an option is bad.
 * @example
 * ```ts
 * for await (const text of toAsyncIterable(socket.received, { context: view })) show(text);
 * ```
 */
export function toAsyncIterable<T>(source: SignalSource<T>, options?: AsyncIterableOptions): AsyncIterable<T>;
export function toAsyncIterable<Source extends SignalSource<unknown>>(
  source: Source,
  options?: AsyncIterableOptions,
): AsyncIterable<ValueOf<Source>>;
export function toAsyncIterable<T>(options?: AsyncIterableOptions): Terminal<T, AsyncIterable<T>>;
export function toAsyncIterable(first?: unknown, second?: AsyncIterableOptions): unknown {
  return withSourceOrInPipe(first, second, (options, limitsOfCall) => {
    const bounds = boundsOf(options);
    const limits = lasting(limitsOfCall);
    return (source) => ({
      [Symbol.asyncIterator]: () => new Reader(new BoundedBuffer(source, bounds), limits),
    });
  });
}
