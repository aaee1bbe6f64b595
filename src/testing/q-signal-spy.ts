import { Subject, Subscription, type Observable } from 'rxjs';
import { report } from '../errors/report';
import { NO_OPTIONS, type WaitOptions } from '../lifetime/limits';
import { tracker } from '../lifetime/tracking';
import { type QPromise } from '../promise/q-promise';
import { toQPromise } from '../promise/to-q-promise';
import { foreignArguments, type ArgsOf } from '../signal/connect';
import { listOf } from '../signal/connection-list';
import type { QSignal } from '../signal/q-signal';
import { listen } from '../source/listen';
import type { SignalSource } from '../source/source';

/**
 * Records the emissions of any source, until it is disposed of.
 *
 * @example
 * ```ts
 * using spy = new QSignalSpy(socket.received);
 * const [text] = await spy.wait({ timeout: 1000 });
 * show(spy.count);
 * ```
 */
export class QSignalSpy<S extends SignalSource<unknown>> implements Disposable {
  /** The arguments of each emission so far. */
  readonly calls: ArgsOf<S>[] = [];
  readonly #emissions = new Subject<ArgsOf<S>>();
  readonly #listening = new Subscription(() => this.#emissions.complete());

  /**
   * Connects at once.
   *
   * @throws A `TypeError` unless `source` is a source.
   */
  constructor(source: S) {
    const tuples = listOf(source) ? (source as unknown as QSignal).args : foreignArguments(source);
    tracker?.add('connection', NO_OPTIONS, () => !this.#listening.closed);
    listen(tuples as Observable<ArgsOf<S>>, (subscription) => this.#listening.add(subscription), {
      next: (args) => {
        this.calls.push(args);
        this.#emissions.next(args);
      },
      error: (error) => {
        if (!this.#emissions.observed) report(error);
        this.#emissions.error(error);
        this.disconnect();
      },
      complete: () => this.disconnect(),
    });
  }

  /** The number of emissions so far. */
  get count(): number {
    return this.calls.length;
  }

  /**
   * The arguments of the next emission. It rejects if the source or the spy ends first.
   *
   * @throws A `TypeError` or a `RangeError` for a bad option.
   */
  wait(options?: WaitOptions): QPromise<ArgsOf<S>> {
    return toQPromise(this.#emissions, options) as QPromise<ArgsOf<S>>;
  }

  /** Stops recording, and ends the waits. `calls` stays as it is. */
  disconnect(): void {
    this.#listening.unsubscribe();
  }

  /** `disconnect`, for `using`. */
  [Symbol.dispose](): void {
    this.disconnect();
  }
}
