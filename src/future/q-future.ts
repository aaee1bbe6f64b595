import { ignoreElements, type Observable } from 'rxjs';
import { checkBoolean, checkFunction, checkIterable } from '../core/checks';
import { canceled } from '../core/exceptions';
import { checkOptions, type ContextOptions } from '../core/lifetime';
import type { Cell } from '../promise/cell';
import { QPromise } from '../promise/q-promise';
import { fold } from '../sequence/fold';
import { filterJob, mapJob } from '../sequence/job';
import type {
  AnySequence,
  Eventual,
  ItemOf,
  Mapper,
  Reducer,
  ResultOf,
  SequenceOptions,
} from '../sequence/types';
import { Computation } from './computation';
import { runJob } from './concurrent';
import { runWork } from './reporter';
import { checkIndex } from './results';
import type { FutureState, Progress, Work } from './types';
import { toList, whenSettled, type AnyFuture } from './when';

type Options = SequenceOptions & ContextOptions;

export interface WhenAnyResult<Future> {
  /** -1 for an empty input, whose `future` is a canceled one. */
  index: number;
  future: Future;
}

/**
 * Long work with many results, progress, suspension and cancellation. As a promise it gives its first
 * result once it has finished, or `undefined` if there is none.
 */
export class QFuture<T = void> extends QPromise<T> implements AsyncIterable<T> {
  readonly #computation: Computation<T>;
  /** The links after this future whose handlers have begun and are not yet done. */
  readonly #executing = new Set<Cell>();

  /**
   * @param work Starts at once. Without it the future is empty and canceled, as in Qt.
   * @param options The end of the `context` cancels the future.
   */
  constructor(work?: Work<T>, options?: ContextOptions);
  /** @internal */
  constructor(computation: Computation<T>);
  constructor(work?: Work<T> | Computation<T>, options: ContextOptions = {}) {
    const isStarted = work instanceof Computation;
    if (!isStarted && arguments.length) checkFunction(work, 'work');
    checkOptions(options);
    const computation = isStarted ? work : new Computation<T>(options.context);
    super(computation.cell);
    this.#computation = computation;
    computation.cell.onLinkRun = (link) => {
      this.#executing.add(link);
      link.onSettled(() => this.#executing.delete(link));
    };
    if (!work) computation.fail(canceled());
    else if (!isStarted) runWork(computation, work);
  }

  static makeReadyValueFuture<T>(value: T): QFuture<T> {
    return QFuture.makeReadyRangeFuture([value]);
  }

  static makeReadyVoidFuture(): QFuture<void> {
    return QFuture.makeReadyRangeFuture([]);
  }

  /** A finished future with each of `values` as a result. */
  static makeReadyRangeFuture<T>(values: Iterable<T>): QFuture<T> {
    checkIterable(values, 'values');
    return new QFuture<T>(({ addResult }) => {
      for (const value of values) addResult(value);
    });
  }

  static makeExceptionalFuture<T = void>(error: unknown): QFuture<T> {
    return new QFuture<T>(() => {
      throw error;
    });
  }

  /** `QPromise.map` with one result for each item, live progress, and suspension between calls. */
  static mapped<S extends AnySequence, R>(
    values: S,
    mapper: Mapper<ItemOf<S>, R>,
    options?: Options,
  ): QFuture<ResultOf<R>> {
    return new QFuture(runJob<ResultOf<R>>(values, mapJob(mapper, options), options));
  }

  /** `QPromise.filter` with the items that pass as results, live progress, and suspension between calls. */
  static filtered<S extends AnySequence>(
    values: S,
    predicate: Mapper<ItemOf<S>, Eventual<boolean>>,
    options?: Options,
  ): QFuture<ItemOf<S>> {
    return new QFuture(runJob<ItemOf<S>>(values, filterJob(predicate, options), options));
  }

  /** Maps concurrently and reduces in order to one result. `window` also bounds what waits for the reducer. */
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
    const [, options] = rest;
    const job = mapJob(mapper, options);
    checkFunction(reducer, 'reducer');
    const seed = rest.slice(0, 1);
    return new QFuture(
      runJob<A>(values, job, options, (results, throttle) => fold(results, reducer, seed, { throttle })),
    );
  }

  /** Succeeds with the futures themselves once all have settled, whichever way. */
  static whenAll<Futures extends readonly AnyFuture[] | []>(futures: Futures): QFuture<Futures>;
  static whenAll<Future extends AnyFuture>(futures: Iterable<Future>): QFuture<Future[]>;
  static whenAll(futures: Iterable<AnyFuture>): QFuture<AnyFuture[]> {
    const list = toList(futures);
    return new QFuture(whenSettled(list, list.length, () => list));
  }

  /** Succeeds with the first of the futures to settle, whichever way, and its index. The others run on. */
  static whenAny<Futures extends readonly [AnyFuture, ...AnyFuture[]]>(
    futures: Futures,
  ): QFuture<
    {
      [K in keyof Futures]: { index: K extends `${infer N extends number}` ? N : number; future: Futures[K] };
    }[number]
  >;
  static whenAny<Future extends AnyFuture>(futures: Iterable<Future>): QFuture<WhenAnyResult<Future>>;
  static whenAny(futures: Iterable<AnyFuture>): QFuture<WhenAnyResult<AnyFuture>> {
    const list = toList(futures);
    return new QFuture(
      whenSettled(list, list.length && 1, (index) => ({ index, future: list[index] ?? new QFuture() })),
    );
  }

  /** The first result, as soon as it is there. */
  result(): QPromise<T> {
    return this.resultAt(0);
  }

  /** The result at `index`, as soon as it is there. Rejects if the future ends without it. */
  resultAt(index: number): QPromise<T> {
    checkIndex(index);
    const { results } = this.#computation;
    return results.when(index, () => results.at(index));
  }

  /**
   * All results in index order, once it has finished. A failure or a cancel rejects this wait. Called
   * on a future that is canceled already, it gives the results that were ready.
   */
  results(): QPromise<T[]> {
    return this.#computation.results.all();
  }

  /** `result`, after which the future is not valid and its other results are discarded. */
  takeResult(): QPromise<T> {
    const { results } = this.#computation;
    return results.when(0, () => results.take());
  }

  /** The number of results from index 0 up to the first that is missing. */
  resultCount(): number {
    return this.#computation.results.count;
  }

  isResultReadyAt(index: number): boolean {
    checkIndex(index);
    return this.#computation.results.has(index);
  }

  /** False after `takeResult`, and for a future that failed or was canceled before any result. */
  isValid(): boolean {
    const { taken, values } = this.#computation.results;
    return !taken && (!this.isRejected() || values.length > 0);
  }

  /** Gives the results in index order, then throws if it failed or was canceled. Leaving the loop cancels nothing. */
  [Symbol.asyncIterator](): AsyncIterableIterator<T> {
    return this.#computation.results.iterate();
  }

  progressMinimum(): number {
    return this.#computation.progress.minimum;
  }

  progressMaximum(): number {
    return this.#computation.progress.maximum;
  }

  progressValue(): number {
    return this.#computation.progress.value;
  }

  progressText(): string {
    return this.#computation.progress.text;
  }

  /** Work starts when its future is made, so this is true of every future. */
  isStarted(): boolean {
    return true;
  }

  /** True until the work is over: also while it is suspended, and while it winds down after a cancel. */
  isRunning(): boolean {
    return !this.isFinished();
  }

  isFinished(): boolean {
    return this.#computation.finished;
  }

  isSuspending(): boolean {
    return this.#computation.state === 'suspending';
  }

  isSuspended(): boolean {
    return this.#computation.state === 'suspended';
  }

  /** Asks the work to rest. What is under way still reports. */
  suspend(): void {
    this.#computation.move('running', 'suspending');
  }

  resume(): void {
    this.#computation.move(this.isSuspending() ? 'suspending' : 'suspended', 'running');
  }

  setSuspended(suspend: boolean): void {
    checkBoolean(suspend, 'suspend');
    if (suspend) this.suspend();
    else this.resume();
  }

  toggleSuspended(): void {
    this.setSuspended(this.#computation.state === 'running');
  }

  /**
   * Aborts the work and rejects the future at once. Results that are ready stay, and no new ones come.
   * A finished future stays as it is, but a continuation of it that is executing is canceled, as in Qt.
   */
  override cancel(): void {
    if (this.isFulfilled()) this.#executing.forEach((link) => link.cancel(canceled()));
    else super.cancel();
  }

  /** Fulfils when the work is over, also after a cancel. Rejects if it failed. */
  waitForFinished(): QPromise<void> {
    const computation = this.#computation;
    const over = QPromise.connect(computation.changes.ticks.pipe(ignoreElements()), null, {
      defaultValue: undefined,
    });
    return over.then(() => {
      if (!this.isCanceled()) computation.throwIfRejected();
    });
  }

  /** Every result in index order, those that are ready first. Errors if the future fails or is canceled. */
  watchResults(): Observable<T> {
    return this.#computation.results.watch();
  }

  /** The present progress, then each change. Completes when the work is over. */
  watchProgress(): Observable<Progress> {
    return this.#computation.changes.watch(() => this.#computation.progress);
  }

  /** The present state, then each change. Completes when the work is over. */
  watchState(): Observable<FutureState> {
    return this.#computation.changes.watch(() => this.#computation.state);
  }
}
