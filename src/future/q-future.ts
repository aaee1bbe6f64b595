import { map, type Observable } from 'rxjs';
import { checkBoolean, checkFunction, checkIterable } from '../errors/checks';
import { canceled } from '../errors/exceptions';
import { checkWaitOptions, NO_OPTIONS, type WaitOptions } from '../lifetime/limits';
import { Continuations } from '../promise/continuations';
import { filterJob, mapJob, QPromise, type ChainStep } from '../promise/q-promise';
import type { Mapper, Reducer } from '../promise/task-types';
import type { AnySequence, Eventual, ItemOf, ResultOf, SequenceOptions } from '../sequence/types';
import { Computation } from './computation';
import { runJob, runReducedJob } from './concurrent';
import { inArrivalOrder, inIndexOrder, iterateResults, watch } from './result-streams';
import { allResults, idle, resultAt, takeResult, waitForFinished } from './result-waits';
import { checkIndex } from './results';
import type { FutureState, Progress, ReadyResult, Work } from './types';
import { toList, whenSettled, type AnyFuture } from './when';
import { startWork } from './work';

type Options = SequenceOptions & WaitOptions;

/** The result of `whenAny`. */
export interface WhenAnyResult<Future> {
  /** The place of `future` among the inputs. It is -1 for an empty input, whose `future` is a canceled one. */
  index: number;
  /** The input that has settled first. */
  future: Future;
}

/**
 * Long work with many results, progress, suspension and cancellation. As a promise it gives its first
 * result once it has finished, or `undefined` if there is none.
 *
 * @example
 * ```ts
 * const texts = QFuture.mapped(paths, (path) => load(path), { concurrency: 4, context: view });
 * texts.watchProgress().subscribe(({ value, maximum }) => show(`${value} of ${maximum}`));
 * show(await texts.results());
 * ```
 */
export class QFuture<T = void> extends QPromise<T> implements AsyncIterable<T> {
  readonly #computation: Computation<T>;
  #continuations?: Continuations;

  /**
   * Makes a future that `work` reports to.
   *
   * @param work Starts at once. Without it the future is empty and canceled, as in Qt.
   * @param options `context` and `signal` cancel the future. `timeout` fails it, and aborts its work.
   * @throws A `TypeError` or a `RangeError` if `work` is no function, or an option is bad.
   */
  constructor(work?: Work<T>, options?: WaitOptions);
  /** @internal */
  constructor(computation: Computation<T>);
  constructor(work?: Work<T> | Computation<T>, options: WaitOptions = NO_OPTIONS) {
    const isGiven = work instanceof Computation;
    if (!isGiven && arguments.length) checkFunction(work, 'work');
    checkWaitOptions(options);
    const computation = isGiven ? work : new Computation<T>(options);
    super(computation.outcome);
    this.#computation = computation;
    if (!isGiven) startWork(computation, work ?? cancelAtOnce, 'many');
  }

  /** A finished future with `value` as its result. */
  static makeReadyValueFuture<T>(value: T): QFuture<T> {
    return QFuture.makeReadyRangeFuture([value]);
  }

  /** A finished future with no result. */
  static makeReadyVoidFuture(): QFuture<void> {
    return QFuture.makeReadyRangeFuture([]);
  }

  /**
   * A finished future with each of `values` as a result.
   *
   * @throws A `TypeError` unless `values` is an iterable.
   */
  static makeReadyRangeFuture<T>(values: Iterable<T>): QFuture<T> {
    checkIterable(values, 'values');
    return new QFuture<T>(({ addResult }) => {
      for (const value of values) addResult(value);
    });
  }

  /** A future that has failed with `error`. */
  static makeExceptionalFuture<T = void>(error: unknown): QFuture<T> {
    return new QFuture<T>(() => {
      throw error;
    });
  }

  /**
   * `QPromise.map` with one result for each item, live progress, and suspension between calls.
   *
   * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `mapper` is no function, or an
   * option is bad.
   */
  static mapped<S extends AnySequence, R>(
    values: S,
    mapper: Mapper<ItemOf<S>, R>,
    options?: Options,
  ): QFuture<ResultOf<R>> {
    return new QFuture(runJob<ResultOf<R>>(values, mapJob(mapper, options), options));
  }

  /**
   * `QPromise.filter` with the items that pass as results, live progress, and suspension between calls.
   *
   * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `predicate` is no function, or
   * an option is bad.
   */
  static filtered<S extends AnySequence>(
    values: S,
    predicate: Mapper<ItemOf<S>, Eventual<boolean>>,
    options?: Options,
  ): QFuture<ItemOf<S>> {
    return new QFuture(runJob<ItemOf<S>>(values, filterJob(predicate, options), options));
  }

  /**
   * Maps concurrently and reduces in order to one result. `window` also bounds what waits for the reducer.
   *
   * @throws A `TypeError` or a `RangeError` for a bad argument or option.
   */
  static mappedReduced<S extends AnySequence, R>(
    values: S,
    mapper: Mapper<ItemOf<S>, R>,
    reducer: Reducer<ResultOf<R>, ResultOf<R>>,
  ): QFuture<ResultOf<R>>;
  static mappedReduced<S extends AnySequence, R, A>(
    values: S,
    mapper: Mapper<ItemOf<S>, R>,
    reducer: Reducer<ResultOf<R>, A>,
    initial: A | PromiseLike<A>,
    options?: Options,
  ): QFuture<A>;
  static mappedReduced<A>(
    values: AnySequence,
    mapper: Mapper<never, unknown>,
    reducer: Reducer<never, A>,
    ...rest: [unknown?, Options?]
  ): QFuture<A> {
    return new QFuture(runReducedJob(values, mapJob(mapper, rest[1]), reducer, rest));
  }

  /**
   * Tests concurrently, and reduces the items that pass, in order, to one result.
   *
   * @throws A `TypeError` or a `RangeError` for a bad argument or option.
   */
  static filteredReduced<S extends AnySequence>(
    values: S,
    predicate: Mapper<ItemOf<S>, Eventual<boolean>>,
    reducer: Reducer<ItemOf<S>, ItemOf<S>>,
  ): QFuture<ItemOf<S>>;
  static filteredReduced<S extends AnySequence, A>(
    values: S,
    predicate: Mapper<ItemOf<S>, Eventual<boolean>>,
    reducer: Reducer<ItemOf<S>, A>,
    initial: A | PromiseLike<A>,
    options?: Options,
  ): QFuture<A>;
  static filteredReduced<A>(
    values: AnySequence,
    predicate: Mapper<never, unknown>,
    reducer: Reducer<never, A>,
    ...rest: [unknown?, Options?]
  ): QFuture<A> {
    return new QFuture(runReducedJob(values, filterJob(predicate, rest[1]), reducer, rest));
  }

  /**
   * Succeeds with the futures themselves once all have settled, whichever way.
   *
   * @throws A `TypeError` or a `RangeError` if one of `futures` is no `QPromise`, or an option is bad.
   */
  static whenAll<Futures extends readonly AnyFuture[] | []>(
    futures: Futures,
    options?: WaitOptions,
  ): QFuture<Futures>;
  static whenAll<Future extends AnyFuture>(
    futures: Iterable<Future>,
    options: WaitOptions | undefined,
  ): QFuture<Future[]>;
  static whenAll<Future extends AnyFuture>(futures: Iterable<Future>): QFuture<Future[]>;
  static whenAll(futures: Iterable<AnyFuture>, options?: WaitOptions): QFuture<AnyFuture[]> {
    const list = toList(futures);
    return new QFuture(whenSettled(list, list.length, () => list, options));
  }

  /**
   * Succeeds with the first of the futures to settle, whichever way, and its index. The others run on.
   *
   * @throws A `TypeError` or a `RangeError` if one of `futures` is no `QPromise`, or an option is bad.
   */
  static whenAny<Futures extends readonly [AnyFuture, ...AnyFuture[]]>(
    futures: Futures,
    options?: WaitOptions,
  ): QFuture<
    {
      [K in keyof Futures]: { index: K extends `${infer N extends number}` ? N : number; future: Futures[K] };
    }[number]
  >;
  static whenAny<Future extends AnyFuture>(
    futures: Iterable<Future>,
    options: WaitOptions | undefined,
  ): QFuture<WhenAnyResult<Future>>;
  static whenAny<Future extends AnyFuture>(futures: Iterable<Future>): QFuture<WhenAnyResult<Future>>;
  static whenAny(futures: Iterable<AnyFuture>, options?: WaitOptions): QFuture<WhenAnyResult<AnyFuture>> {
    const list = toList(futures);
    const toResult = (index: number): WhenAnyResult<AnyFuture> => ({
      index,
      future: list[index] ?? new QFuture(),
    });
    return new QFuture(whenSettled(list, Math.min(list.length, 1), toResult, options));
  }

  /**
   * The first result, as soon as it is there. The options end this wait, not the future.
   *
   * @throws A `TypeError` or a `RangeError` for a bad option.
   */
  result(options?: WaitOptions): QPromise<T> {
    return resultAt(this.#computation, 0, options);
  }

  /**
   * The result at `index`, as soon as it is there. Rejects if the future ends without it.
   *
   * @throws A `RangeError` unless `index` is an integer from 0.
   */
  resultAt(index: number, options: WaitOptions | undefined): QPromise<T>;
  resultAt(index: number): QPromise<T>;
  resultAt(index: number, options?: WaitOptions): QPromise<T> {
    checkIndex(index);
    return resultAt(this.#computation, index, options);
  }

  /**
   * All results in index order, once it has finished. A failure or a cancel rejects this wait. If the
   * future is already canceled, it gives the results that were ready.
   *
   * @throws A `TypeError` or a `RangeError` for a bad option.
   */
  results(options?: WaitOptions): QPromise<T[]> {
    return allResults(this.#computation, options);
  }

  /**
   * `result`, after which the future is not valid and its other results are discarded.
   *
   * @throws A `TypeError` or a `RangeError` for a bad option.
   */
  takeResult(options?: WaitOptions): QPromise<T> {
    return takeResult(this.#computation, options);
  }

  /** The number of results from index 0 up to the first that is missing. */
  resultCount(): number {
    return this.#computation.results.count;
  }

  /**
   * Whether the result at `index` is there.
   *
   * @throws A `RangeError` unless `index` is an integer from 0.
   */
  isResultReadyAt(index: number): boolean {
    checkIndex(index);
    return this.#computation.results.has(index);
  }

  /** False after `takeResult`, and for a future that failed or was canceled before any result. */
  isValid(): boolean {
    const { isTaken, values } = this.#computation.results;
    return !isTaken && (!this.isRejected() || values.length > 0);
  }

  /**
   * Gives the results in index order, then throws if it failed or was canceled. Leaving the loop cancels
   * nothing.
   */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return iterateResults(this.#computation);
  }

  /** The start of the progress range. */
  progressMinimum(): number {
    return this.#computation.progress.minimum;
  }

  /** The end of the progress range. It equals the start while the amount of work is unknown. */
  progressMaximum(): number {
    return this.#computation.progress.maximum;
  }

  /** The amount of work that is done. */
  progressValue(): number {
    return this.#computation.progress.value;
  }

  /** What the work says that it is doing. */
  progressText(): string {
    return this.#computation.progress.text;
  }

  /** Whether the work has begun. Only the run of a `TaskRunner` may have to wait, or never start. */
  isStarted(): boolean {
    return this.#computation.hasStarted;
  }

  /** True from the start until the work is over: also while it is suspended, or winds down after a cancel. */
  isRunning(): boolean {
    return this.isStarted() && !this.isFinished();
  }

  /** Whether the work is over. */
  isFinished(): boolean {
    return this.#computation.isOver;
  }

  /** Whether a suspension was asked for, and the work has not yet come to rest. */
  isSuspending(): boolean {
    return this.#computation.state === 'suspending';
  }

  /** Whether the work is resting. */
  isSuspended(): boolean {
    return this.#computation.state === 'suspended';
  }

  /** Asks the work to rest. What is under way still reports. */
  suspend(): void {
    this.#computation.move('running', 'suspending');
  }

  /** Lets suspended work go on. */
  resume(): void {
    this.#computation.move(this.isSuspending() ? 'suspending' : 'suspended', 'running');
  }

  /**
   * `suspend` or `resume`.
   *
   * @throws A `TypeError` unless `suspend` is a boolean.
   */
  setSuspended(suspend: boolean): void {
    checkBoolean(suspend, 'suspend');
    if (suspend) this.suspend();
    else this.resume();
  }

  /** Suspends work that is running, and resumes any other. */
  toggleSuspended(): void {
    this.setSuspended(this.#computation.state === 'running');
  }

  /**
   * Aborts the work and rejects the future at once. Results that are ready stay, and no new ones come.
   * A finished future stays as it is, but a continuation of it that is executing is canceled, as in Qt.
   */
  override cancel(): void {
    if (this.isFulfilled()) this.#continuations?.cancel();
    else super.cancel();
  }

  /**
   * Fulfils when the work is over, also after a cancel. Rejects if it failed.
   *
   * @throws A `TypeError` or a `RangeError` for a bad option.
   */
  waitForFinished(options?: WaitOptions): QPromise<void> {
    return waitForFinished(this.#computation, options);
  }

  /**
   * Fulfils when every function that the future called has returned and cleaned up, also after a cancel or a
   * failure.
   *
   * @throws A `TypeError` or a `RangeError` for a bad option.
   */
  idle(options?: WaitOptions): QPromise<void> {
    return idle(this.#computation, options);
  }

  /** Every result in index order, those that are ready first. Errors if the future fails or is canceled. */
  watchResults(): Observable<T> {
    return watch(this.#computation, inIndexOrder);
  }

  /** Each result with its index, as soon as it is ready, also behind a gap. It ends as `watchResults` does. */
  watchResultsReady(): Observable<ReadyResult<T>> {
    return watch(this.#computation, inArrivalOrder);
  }

  /** The present progress, then each change. Completes when the work is over. */
  watchProgress(): Observable<Progress> {
    return this.#computation.changes.watch(() => this.#computation.progress);
  }

  /** The present state, then each change. Completes when the work is over. */
  watchState(): Observable<FutureState> {
    return this.#computation.changes.watch(() => this.#computation.state);
  }

  /** @internal `watchProgress`, which also emits at a change of any other kind, the start included. */
  watchChanges(): Observable<Progress> {
    return this.#computation.changes.ticks.pipe(map(() => this.#computation.progress));
  }

  /** @internal */
  protected override chain<R>(step: ChainStep): QPromise<R> {
    this.#continuations ??= new Continuations();
    return this.#continuations.chain(this, step);
  }
}

function cancelAtOnce(): never {
  throw canceled();
}
