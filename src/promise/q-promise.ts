import { noop, Observable, observable } from 'rxjs';
import { checkDuration, checkFunction, isThenable, type Class } from '../core/checks';
import { canceled, isCancellation, type QPromiseCanceledException } from '../core/exceptions';
import { checkOptions, type ContextOptions } from '../core/lifetime';
import { toObservable, type SignalSource } from '../core/source';
import { Task, type TaskContext } from '../core/task';
import { after } from '../core/timer';
import { rejectOn } from '../operators/reject-on';
import { checkSequence } from '../sequence/feed';
import { eachJob, filterJob, mapJob } from '../sequence/job';
import type {
  AnySequence,
  Eventual,
  ItemOf,
  Mapper,
  Reducer,
  ResultOf,
  SequenceOptions,
} from '../sequence/types';
import { Cell, CELL, FULFILLED, REJECTED, watch } from './cell';
import { Link } from './link';
import { filterRejections } from './rejection-filter';
import { collectPlan, eachPlan, reducePlan, type Plan } from './sequence-plans';
import { checkWaitOptions, limit, timedOut, waitFor, type DefaultValue, type WaitOptions } from './wait';

/** RxJS types its key as any string or symbol, which would give the class an index signature. */
const OBSERVABLE: unique symbol = observable as never;

type Executor<T> = (
  resolve: (value: T | PromiseLike<T>) => void,
  reject: (reason?: unknown) => void,
  context: TaskContext,
) => void;
type Handler<T, R> = (value: T) => R | PromiseLike<R>;
/** The reason of a native promise's handler, which lets the handler name any type. */
type Reason = PromiseRejectedResult['reason'];
type Options = SequenceOptions & WaitOptions;
/** What `each` gives back: the same array, or else the items. */
type Original<S> = S extends readonly unknown[] ? S : ItemOf<S>[];

/**
 * A Promises/A+ promise with QtPromise's helpers and QFuture's cancellation. Handlers run as
 * microtasks, in the zone and async context in which they were attached.
 */
export class QPromise<T> implements Promise<T> {
  /** @internal */
  readonly [CELL]: Cell;

  /** @param executor Runs at once. Its `signal` is aborted if the promise is canceled. */
  constructor(executor: Executor<T>);
  /** @internal */
  constructor(cell: Cell);
  constructor(executor: Executor<T> | Cell) {
    if (executor instanceof Cell) {
      this[CELL] = executor;
      return;
    }
    checkFunction(executor, 'executor');
    const cell = (this[CELL] = new Cell());
    const task = new Task((controller) =>
      cell.onSettled(() => this.isCanceled() && controller.abort(cell.value)),
    );
    cell.execute((resolve, reject) => executor(resolve, reject, task));
  }

  /** A promise of `value`. A `QPromise` is returned as it is. */
  static resolve(): QPromise<void>;
  static resolve<T>(value: T): QPromise<Awaited<T>>;
  static resolve(value?: unknown): QPromise<unknown> {
    return value instanceof QPromise ? value : new QPromise((resolve) => resolve(value));
  }

  static reject<T = never>(reason?: unknown): QPromise<T> {
    return new QPromise((_, reject) => reject(reason));
  }

  /** Calls `functor` at once, and gives its result or what it throws as a promise. */
  static attempt<R, Args extends unknown[]>(
    functor: (...args: Args) => R,
    ...args: Args
  ): QPromise<Awaited<R>> {
    checkFunction(functor, 'functor');
    return new QPromise((resolve) => resolve(functor(...args) as Awaited<R>));
  }

  /**
   * The first value of `resolver`, unless `rejecter` emits first: `rejectOn` and `toQPromise` in one
   * call. Every outcome disconnects from both.
   */
  static connect<T, D>(
    resolver: SignalSource<T>,
    rejecter: SignalSource<unknown> | null | undefined,
    options: WaitOptions & DefaultValue<D>,
  ): QPromise<Awaited<T | D>>;
  static connect<T>(
    resolver: SignalSource<T>,
    rejecter?: SignalSource<unknown> | null,
    options?: WaitOptions,
  ): QPromise<Awaited<T>>;
  static connect(
    resolver: SignalSource<unknown>,
    rejecter?: SignalSource<unknown> | null,
    options: WaitOptions = {},
  ): QPromise<unknown> {
    const source = toObservable(resolver, 'resolver');
    checkWaitOptions(options);
    return new QPromise(waitFor(rejecter == null ? source : rejectOn(rejecter)(source), options));
  }

  /** The values of all items, in order. The first rejection rejects it at once, and cancels none of them. */
  static all<S extends readonly unknown[] | []>(
    values: S,
  ): QPromise<{ -readonly [K in keyof S]: Awaited<S[K]> }>;
  static all<S extends AnySequence>(values: S): QPromise<ItemOf<S>[]>;
  static all(values: AnySequence): QPromise<unknown> {
    return start(values, collectPlan(eachJob(noop)));
  }

  /** Maps concurrently, and gives one result for each item, in order. A failure or `cancel()` aborts the calls. */
  static map<S extends AnySequence, R>(
    values: S,
    mapper: Mapper<ItemOf<S>, R>,
    options?: Options,
  ): QPromise<ResultOf<R>[]> {
    return start(values, collectPlan(mapJob(mapper, options)), options);
  }

  /** Tests concurrently, and gives the items that pass, in order. */
  static filter<S extends AnySequence>(
    values: S,
    predicate: Mapper<ItemOf<S>, Eventual<boolean>>,
    options?: Options,
  ): QPromise<ItemOf<S>[]> {
    return start(values, collectPlan(filterJob(predicate, options)), options);
  }

  /** Calls `functor` concurrently, and gives back the original values: for an array, the same array. */
  static each<S extends AnySequence>(
    values: S,
    functor: Mapper<ItemOf<S>, unknown>,
    options?: Options,
  ): QPromise<Original<S>> {
    return start(values, eachPlan(functor, options), options);
  }

  /** Reduces, one call at a time. Without `initial`, the first item is the accumulator. */
  static reduce<S extends AnySequence>(
    values: S,
    reducer: Reducer<ItemOf<S>, ItemOf<S>>,
  ): QPromise<ItemOf<S>>;
  static reduce<S extends AnySequence, A>(
    values: S,
    reducer: Reducer<ItemOf<S>, A>,
    initial: A | PromiseLike<A>,
  ): QPromise<A>;
  static reduce<A>(values: AnySequence, reducer: Reducer<never, A>, ...seed: unknown[]): QPromise<A> {
    return start(values, reducePlan(reducer, seed));
  }

  /** With a `context` that ends before the handler has run, the link is canceled and the handler never runs. */
  then<R = T>(onFulfilled: Handler<T, R> | null | undefined, options: ContextOptions): QPromise<R>;
  then<R = T, F = never>(
    onFulfilled?: Handler<T, R> | null,
    onRejected?: Handler<Reason, F> | null,
    options?: ContextOptions,
  ): QPromise<R | F>;
  then(onFulfilled?: unknown, onRejected?: unknown, options?: ContextOptions): QPromise<unknown> {
    if (onRejected && typeof onRejected === 'object') options = onRejected;
    if (options !== undefined) checkOptions(options);
    return new QPromise(new Link(this[CELL], onFulfilled, onRejected, options?.context));
  }

  /** Handles every rejection, a cancellation too, or those of `errorClass`. */
  fail<E, R>(errorClass: Class<E>, handler: Handler<E, R>, options?: ContextOptions): QPromise<T | R>;
  fail<R>(handler: Handler<Reason, R>, options?: ContextOptions): QPromise<T | R>;
  fail(...args: unknown[]): QPromise<unknown> {
    return this.then(null, ...filterRejections(args));
  }

  /** `fail`, under the name that native promises use. */
  catch<E, R>(errorClass: Class<E>, handler: Handler<E, R>): QPromise<T | R>;
  catch<R = never>(handler?: Handler<Reason, R> | null): QPromise<T | R>;
  catch(...args: unknown[]): QPromise<unknown> {
    return args[0] == null ? this.then() : this.then(null, ...filterRejections(args));
  }

  /** Handles every rejection but a cancellation, or those of `errorClass`. */
  onFailed<E, R>(errorClass: Class<E>, handler: Handler<E, R>, options?: ContextOptions): QPromise<T | R>;
  onFailed<R>(handler: Handler<Reason, R>, options?: ContextOptions): QPromise<T | R>;
  onFailed(...args: unknown[]): QPromise<unknown> {
    return this.then(null, ...filterRejections(args, (reason) => !isCancellation(reason)));
  }

  /** Handles a cancellation of this promise or of a link before it. */
  onCanceled<R>(handler: Handler<QPromiseCanceledException, R>, options?: ContextOptions): QPromise<T | R> {
    return this.then(null, ...filterRejections([handler, options], isCancellation)) as QPromise<T | R>;
  }

  /** Runs `handler` on the value, waits for it, and passes the value on. */
  tap(handler: (value: T) => unknown): QPromise<T> {
    checkFunction(handler, 'handler');
    return this.then((value) => QPromise.resolve(handler(value)).then(() => value));
  }

  /** Runs `handler` on the reason, waits for it, and passes the rejection on. */
  tapFail<E>(errorClass: Class<E>, handler: (reason: E) => unknown): QPromise<T>;
  tapFail(handler: (reason: Reason) => unknown): QPromise<T>;
  tapFail(...args: unknown[]): QPromise<T> {
    const [handler] = filterRejections(args);
    return this.then(null, (reason) => QPromise.resolve(handler(reason)).then(() => QPromise.reject(reason)));
  }

  /** Runs `handler` on either outcome, waits for it, and passes the outcome on. */
  finally(handler?: (() => unknown) | null): QPromise<T> {
    checkFunction((handler ??= noop), 'handler');
    const clean = (): unknown => handler();
    // The caller gets a follower of the handler's link, so that canceling it cannot drop the clean-up.
    const link = this.then(clean, clean).then(() => this);
    return new QPromise(new Cell().follow(link[CELL]));
  }

  /** Passes the value on after `ms` milliseconds, and a rejection at once. */
  delay(ms: number): QPromise<T> {
    checkDuration(ms, 'ms');
    const input = this[CELL];
    return new QPromise(
      watch(input, (cell) => {
        const pass = (): void => cell.settle(input.state, input.value);
        if (this.isRejected()) pass();
        else cell.onSettled(after(ms, pass));
      }),
    );
  }

  /** Rejects with `error` or `QPromiseTimeoutException` unless this promise settles within `ms`. This one runs on. */
  timeout(ms: number, error?: unknown): QPromise<T> {
    checkDuration(ms, 'ms');
    const cell = new Cell().follow(this[CELL]);
    cell.onSettled(after(ms, () => cell.reject(error === undefined ? timedOut(ms) : error)));
    return new QPromise(cell);
  }

  /** Fulfils once this promise is settled either way. A rejection counts as handled. */
  wait(): QPromise<void> {
    return new QPromise(watch(this[CELL], (cell) => cell.resolve(undefined)));
  }

  /** `QPromise.map` on this promise's value. */
  map<S extends AnySequence, R>(
    this: QPromise<S>,
    mapper: Mapper<ItemOf<S>, R>,
    options?: Options,
  ): QPromise<ResultOf<R>[]> {
    return startAfter(this, collectPlan(mapJob(mapper, options)), options);
  }

  /** `QPromise.filter` on this promise's value. */
  filter<S extends AnySequence>(
    this: QPromise<S>,
    predicate: Mapper<ItemOf<S>, Eventual<boolean>>,
    options?: Options,
  ): QPromise<ItemOf<S>[]> {
    return startAfter(this, collectPlan(filterJob(predicate, options)), options);
  }

  /** `QPromise.each` on this promise's value. */
  each<S extends AnySequence>(
    this: QPromise<S>,
    functor: Mapper<ItemOf<S>, unknown>,
    options?: Options,
  ): QPromise<Original<S>> {
    return startAfter(this, eachPlan(functor, options), options);
  }

  /** `QPromise.reduce` on this promise's value. */
  reduce<S extends AnySequence>(
    this: QPromise<S>,
    reducer: Reducer<ItemOf<S>, ItemOf<S>>,
  ): QPromise<ItemOf<S>>;
  reduce<S extends AnySequence, A>(
    this: QPromise<S>,
    reducer: Reducer<ItemOf<S>, A>,
    initial: A | PromiseLike<A>,
  ): QPromise<A>;
  reduce<A>(this: QPromise<AnySequence>, reducer: Reducer<never, A>, ...seed: unknown[]): QPromise<A> {
    const plan = reducePlan(reducer, seed);
    // The initial value may reject before there is anything to reduce. The result then carries that rejection.
    if (isThenable(seed[0])) (seed[0] = QPromise.resolve(seed[0])).wait();
    return startAfter(this, plan);
  }

  /** Rejects a pending promise with `QPromiseCanceledException`, and stops what it started itself. */
  cancel(): void {
    if (this.isPending()) this[CELL].cancel(canceled());
  }

  /**
   * Cancels this promise and the pending links before it, as far as nobody else waits on them.
   * Their `onCanceled`, `fail` and `finally` handlers still run, but cannot revive the chain.
   */
  cancelChain(): void {
    if (this.isPending()) this[CELL].cancelChain();
  }

  isPending(): boolean {
    return !this[CELL].state;
  }

  isFulfilled(): boolean {
    return this[CELL].state === FULFILLED;
  }

  /** Also true for a canceled promise. */
  isRejected(): boolean {
    return this[CELL].state === REJECTED;
  }

  isCanceled(): boolean {
    return this.isRejected() && isCancellation(this[CELL].value);
  }

  get [Symbol.toStringTag](): string {
    return 'QPromise';
  }

  /** @internal Lets `from(promise)` deliver at the moment of settling. */
  [OBSERVABLE](): Observable<T> {
    const input = this[CELL];
    return new Observable((subscriber) => {
      const watcher = watch(input, () => {
        if (this.isRejected()) return subscriber.error(input.value);
        subscriber.next(input.value as T);
        subscriber.complete();
      });
      return () => watcher.resolve(undefined);
    });
  }
}

function start<R>(values: AnySequence, plan: Plan, options: WaitOptions = {}): QPromise<R> {
  checkSequence(values);
  return QPromise.connect(plan(values), null, options) as QPromise<R>;
}

/** The link owns the work that it starts, so the work ends with it. */
function startAfter<R>(input: QPromise<AnySequence>, plan: Plan, options: WaitOptions = {}): QPromise<R> {
  checkWaitOptions(options);
  const link: QPromise<R> = input.then((values) => start<R>(values, plan, { context: ended }));
  const ended = { onDestroy: (end: () => void) => link[CELL].onSettled(end) };
  limit(link[CELL], options);
  return link;
}
