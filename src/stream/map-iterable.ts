import { checkBound } from '../errors/checks';
import { canceled } from '../errors/exceptions';
import { checkWaitOptions, lasting, withCaller, type WaitOptions } from '../lifetime/limits';
import { mapJob } from '../promise/q-promise';
import { runOrdered } from '../sequence/engine';
import { demandGate, type Pass } from '../sequence/gates';
import { checkSequence, discard } from '../sequence/input';
import { gated, type Job } from '../sequence/job';
import type { Mapper } from '../promise/task-types';
import type { AnySequence, ItemOf, ResultOf, SequenceOptions } from '../sequence/types';
import { Reader } from '../source/reader';
import type { Activity } from '../task/activity';
import { Buffer } from './buffer';

/** The results of one pass of the engine, which goes no further ahead of the loop than `window`. */
class ResultBuffer<R> extends Buffer<R> {
  readonly #values: AnySequence;
  readonly #pace: Pace;

  constructor(values: AnySequence, job: Job, window: number) {
    const pace: Pace = { taken: 0, unread: new Map() };
    const pacedJob: Job = {
      ...gated(
        job,
        demandGate(window, () => pace.taken),
      ),
      pick(result, _, { index, activityInUse }) {
        if (activityInUse) pace.unread.set(index, activityInUse);
        return result;
      },
      onChange: (pass) => (pace.pass = pass),
      onInputClosing: (closing) => (pace.closing = closing),
    };
    super(runOrdered(values, pacedJob));
    this.#values = values;
    this.#pace = pace;
  }

  override take(): IteratorResult<R, undefined> | undefined {
    const step = super.take();
    if (step && !step.done) {
      this.#pace.unread.delete(this.#pace.taken++);
      this.#pace.pass!.wake();
    }
    return step;
  }

  override close(): Promise<unknown> | void {
    super.close();
    this.#pace.unread.forEach((activity) => activity.abort(canceled()));
    this.#pace.unread.clear();
    if (!this.#pace.pass) discard(this.#values);
    return this.#pace.closing;
  }
}

/** What the loop and its pass know of each other. */
interface Pace {
  taken: number;
  /** The calls whose results the loop has not read, by index. Each may hold a `Response` by its signal. */
  unread: Map<number, Activity>;
  pass?: Pass;
  /** The clean-up of the input, which a loop that is left waits for. */
  closing?: Promise<unknown>;
}

/**
 * The ordered map as an async iterable. It starts with the loop, runs at most `window` items ahead of
 * it, and keeps no result that it has delivered. Leaving the loop aborts the calls and closes the input.
 *
 * @param options `concurrency` defaults to 1, and `window` to twice that. `timeout` bounds each wait
 * for a result.
 * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `mapper` is no function, or an
 * option is bad.
 * @example
 * ```ts
 * const texts = mapIterable(paths, (path, _, { signal }) => load(path, signal), { concurrency: 8 });
 * for await (const text of texts) show(text);
 * ```
 */
export function mapIterable<S extends AnySequence, R>(
  values: S,
  mapper: Mapper<ItemOf<S>, R>,
  options: SequenceOptions & WaitOptions = {},
): AsyncIterable<ResultOf<R>> {
  checkSequence(values);
  checkWaitOptions(options);
  const { concurrency = 1, window = 2 * concurrency } = options;
  const job = { ...mapJob(mapper, { concurrency }), label: options.label };
  checkBound(window, 'window');
  const limits = lasting(withCaller(options));
  return {
    [Symbol.asyncIterator]: () => new Reader(new ResultBuffer<ResultOf<R>>(values, job, window), limits),
  };
}
