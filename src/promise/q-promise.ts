import { noop, Observable, observable } from 'rxjs';
import { cancelChain } from '../cell/cancellation';
import { Cell, CELL } from '../cell/cell';
import { finallyChain } from '../cell/finally';
import { followCell } from '../cell/follow-cell';
import { Link } from '../cell/link';
import { madeCells } from '../cell/made-cells';
import { resolve, resolversOf } from '../cell/resolution';
import { asWait, waitFor } from '../cell/wait';
import { receive, Watcher } from '../cell/watcher';
import { checkDuration, checkFunction, isThenable, type Class } from '../errors/checks';
import { canceled, isCancellation, timedOut, type QPromiseCanceledException } from '../errors/exceptions';
import * as hearing from '../errors/hearing';
import { checkOptions, type ContextOptions, type Lifetime } from '../lifetime/lifetime';
import {
  checkWaitOptions,
  limit,
  NO_OPTIONS,
  optionsUnlessIndex,
  withCaller,
  type WaitOptions,
} from '../lifetime/limits';
import { Scope } from '../lifetime/scope';
import { tracker } from '../lifetime/tracking';
import { rejectOn } from '../operators/reject-on';
import type { Reduction } from '../sequence/fold';
import { createJob, SKIP, type Job } from '../sequence/job';
import type { AnySequence, Eventual, ItemOf, ResultOf, SequenceOptions } from '../sequence/types';
import type { DefaultValue } from '../source/listen-for-first';
import { toObservable, type SignalSource, type ValueOf } from '../source/source';
import type { HasActivity } from '../task/activity';
import { asTask, TaskMembers } from '../task/members';
import type { Mapper, Reducer, Task } from './task-types';
import { FOLLOW, takeIn, type Follower, type Following } from '../util/follow';
import { after } from '../util/timer';
import { allSettled, any, combine, race } from './combinators';
import { ExecutorCell } from './executor';
import { filterRejections } from './rejection-filter';
import { carryOut, collectPlan, eachPlan, reducePlan, type Plan } from './sequence-plans';

/** RxJS types its key as any string or symbol, which would give the class an index signature. */
const OBSERVABLE: unique symbol = observable as never;

type Executor<T> = (
  resolve: (value: T | PromiseLike<T>) => void,
  reject: (reason?: unknown) => void,
  task: Task,
) => void;
type Handler<T, R> = (value: T) => R | PromiseLike<R>;
/** The reason of a native promise's handler, which lets the handler name any type. */
type Reason = PromiseRejectedResult['reason'];
type AnyMapper = Mapper<never, unknown>;
type Options = SequenceOptions & WaitOptions;
/** What `each` gives back: the same array, or else the items. */
type Original<S> = S extends readonly unknown[] ? S : ItemOf<S>[];

/** What one of the inputs of `race`, `any` or `allSettled` gives. */
type Outcome<Inputs> = Inputs extends Iterable<infer Input> ? Awaited<ResultOf<Input>> : never;
type Outcomes<Inputs> = { -readonly [K in keyof Inputs]: PromiseSettledResult<Awaited<ResultOf<Inputs[K]>>> };

/** A pending promise, and the functions that settle it. */
export interface QPromiseWithResolvers<T> {
  /** The promise. */
  promise: QPromise<T>;
  /** Resolves it, unless it is decided already. */
  resolve: (value: T | PromiseLike<T>) => void;
  /** Rejects it, unless it is decided already. */
  reject: (reason?: unknown) => void;
}

/** What a new link is to do. */
export interface ChainStep {
  onFulfilled: unknown;
  onRejected: unknown;
  context?: Lifetime;
  /** Whether its handler only looks on, and the outcome is passed on as it was. */
  passesOn?: boolean;
}

/**
 * A promise that can be canceled, timed out and tied to an owner. It follows Promises/A+. Handlers run
 * as microtasks, in the zone and async context in which they were attached.
 *
 * @example
 * ```ts
 * const text = new QPromise<string>((resolve, _reject, { signal }) => resolve(load('a.txt', signal)));
 * text.then(show, { context: view });
 * text.cancel(); // Aborts the signal.
 * ```
 */
export class QPromise<T> implements Promise<T> {
  /** @internal */
  readonly [CELL]: Cell;

  /**
   * Makes a promise that `executor` settles.
   *
   * @param executor Runs at once. Its task ends when the promise settles, and its `signal` is aborted
   * if the promise is canceled, or ended by one of the options.
   * @throws A `TypeError` or a `RangeError` if `executor` is no function, or an option is bad.
   */
  constructor(executor: Executor<T>, options?: WaitOptions);
  /** @internal */
  constructor(cell: Cell);
  constructor(executor: Executor<T> | Cell, options: WaitOptions = NO_OPTIONS) {
    if (executor instanceof Cell) this[CELL] = executor;
    else {
      checkFunction(executor, 'executor');
      checkWaitOptions(options);
      const cell = new ExecutorCell(options.label);
      if (options !== NO_OPTIONS) asWait(cell, options);
      this[CELL] = cell;
      cell.execute(({ resolve, reject }) => executor(resolve, reject, createTask(cell)));
    }
    madeCells?.notePromise(this[CELL]);
  }

  /** A promise of `value`. A `QPromise` is returned as it is. */
  static resolve(): QPromise<void>;
  static resolve<T>(value: T): QPromise<Awaited<T>>;
  static resolve(value?: unknown): QPromise<unknown> {
    if (value instanceof QPromise) return value;
    const cell = new Cell();
    resolve(cell, value);
    return new QPromise(cell);
  }

  /** A promise that is rejected with `reason`. */
  static reject<T = never>(reason?: unknown): QPromise<T> {
    const cell = new Cell();
    cell.reject(reason);
    return new QPromise(cell);
  }

  /**
   * A pending promise, and the functions that settle it.
   *
   * @throws A `TypeError` or a `RangeError` for a bad option.
   */
  static withResolvers<T>(options?: WaitOptions): QPromiseWithResolvers<T> {
    const cell = new Cell();
    if (options !== undefined) asWait(cell, optionsUnlessIndex(options));
    return { promise: new QPromise(cell), ...resolversOf(cell) };
  }

  /**
   * Calls `functor` at once, and gives its result or what it throws as a promise.
   *
   * @throws A `TypeError` unless `functor` is a function.
   */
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
   *
   * @throws A `TypeError` or a `RangeError` if `resolver` or `rejecter` is no source, or an option is bad.
   */
  static connect<T, D>(
    resolver: SignalSource<T>,
    rejecter: SignalSource<unknown> | null | undefined,
    options: WaitOptions & DefaultValue<D>,
  ): QPromise<Awaited<T | D>>;
  static connect<Source extends SignalSource<unknown>, D>(
    resolver: Source,
    rejecter: SignalSource<unknown> | null | undefined,
    options: WaitOptions & DefaultValue<D>,
  ): QPromise<Awaited<ValueOf<Source> | D>>;
  static connect<T>(
    resolver: SignalSource<T>,
    rejecter?: SignalSource<unknown> | null,
    options?: WaitOptions,
  ): QPromise<Awaited<T>>;
  static connect<Source extends SignalSource<unknown>>(
    resolver: Source,
    rejecter?: SignalSource<unknown> | null,
    options?: WaitOptions,
  ): QPromise<Awaited<ValueOf<Source>>>;
  static connect(
    resolver: SignalSource<unknown>,
    rejecter?: SignalSource<unknown> | null,
    options: WaitOptions = NO_OPTIONS,
  ): QPromise<unknown> {
    const source = toObservable(resolver, 'resolver');
    checkWaitOptions(options);
    return new QPromise(waitFor(rejecter == null ? source : rejectOn(rejecter)(source), options));
  }

  /**
   * The values of all items, in order. The first rejection rejects it at once, and cancels none of them.
   * An Observable among the items stays as it is.
   *
   * @throws A `TypeError` or a `RangeError` if `values` is no sequence, or an option is bad.
   */
  static all<S extends readonly unknown[] | []>(
    values: S,
    options: WaitOptions | undefined,
  ): QPromise<{ -readonly [K in keyof S]: Awaited<S[K]> }>;
  static all<S extends AnySequence>(values: S, options: WaitOptions | undefined): QPromise<ItemOf<S>[]>;
  static all<S extends readonly unknown[] | []>(
    values: S,
  ): QPromise<{ -readonly [K in keyof S]: Awaited<S[K]> }>;
  static all<S extends AnySequence>(values: S): QPromise<ItemOf<S>[]>;
  static all(values: AnySequence, options?: WaitOptions): QPromise<unknown> {
    return start(
      values,
      collectPlan(createJob(noop, NO_OPTIONS, 'end', itsItem), optionsUnlessIndex(options)),
    );
  }

  /**
   * The outcome of the first input to settle, as `Promise.race`. An Observable gives its first value, and
   * is disconnected at the outcome. No promise is canceled.
   *
   * @throws A `TypeError` or a `RangeError` if `values` is no iterable, or an option is bad.
   */
  static race<S extends Iterable<unknown>>(values: S, options: WaitOptions | undefined): QPromise<Outcome<S>>;
  static race<S extends Iterable<unknown>>(values: S): QPromise<Outcome<S>>;
  static race(values: Iterable<unknown>, options?: WaitOptions): QPromise<unknown> {
    return new QPromise(combine(values, optionsUnlessIndex(options), race));
  }

  /**
   * The value of the first input to fulfil, or else an `AggregateError`. It takes the inputs that `race` does.
   *
   * @throws A `TypeError` or a `RangeError` if `values` is no iterable, or an option is bad.
   */
  static any<S extends Iterable<unknown>>(values: S, options: WaitOptions | undefined): QPromise<Outcome<S>>;
  static any<S extends Iterable<unknown>>(values: S): QPromise<Outcome<S>>;
  static any(values: Iterable<unknown>, options?: WaitOptions): QPromise<unknown> {
    return new QPromise(combine(values, optionsUnlessIndex(options), any));
  }

  /**
   * How each input has ended, in order, as `Promise.allSettled`. It takes the inputs that `race` does.
   *
   * @throws A `TypeError` or a `RangeError` if `values` is no iterable, or an option is bad.
   */
  static allSettled<S extends readonly unknown[] | []>(
    values: S,
    options?: WaitOptions,
  ): QPromise<Outcomes<S>>;
  static allSettled<S extends Iterable<unknown>>(
    values: S,
    options: WaitOptions | undefined,
  ): QPromise<PromiseSettledResult<Outcome<S>>[]>;
  static allSettled<S extends Iterable<unknown>>(values: S): QPromise<PromiseSettledResult<Outcome<S>>[]>;
  static allSettled(values: Iterable<unknown>, options?: WaitOptions): QPromise<unknown> {
    return new QPromise(combine(values, optionsUnlessIndex(options), allSettled));
  }

  /**
   * Maps concurrently, and gives one result for each item, in order. A failure or `cancel()` aborts the calls.
   *
   * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `mapper` is no function, or an
   * option is bad.
   */
  static map<S extends AnySequence, R>(
    values: S,
    mapper: Mapper<ItemOf<S>, R>,
    options?: Options,
  ): QPromise<ResultOf<R>[]> {
    return start(values, collectPlan(mapJob(mapper, options), options));
  }

  /**
   * Tests concurrently, and gives the items that pass, in order.
   *
   * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `predicate` is no function, or
   * an option is bad.
   */
  static filter<S extends AnySequence>(
    values: S,
    predicate: Mapper<ItemOf<S>, Eventual<boolean>>,
    options?: Options,
  ): QPromise<ItemOf<S>[]> {
    return start(values, collectPlan(filterJob(predicate, options), options));
  }

  /**
   * Calls `functor` concurrently, and gives back the original values: for an array, the same array.
   *
   * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `functor` is no function, or an
   * option is bad.
   */
  static each<S extends AnySequence>(
    values: S,
    functor: Mapper<ItemOf<S>, unknown>,
    options?: Options,
  ): QPromise<Original<S>> {
    return start(values, eachPlan(eachJob(functor, options), options));
  }

  /**
   * Reduces, one call at a time. Without `initial`, the first item is the accumulator.
   *
   * @throws A `TypeError` or a `RangeError` if `values` is no sequence, `reducer` is no function, or an
   * option is bad.
   */
  static reduce<S extends AnySequence>(
    values: S,
    reducer: Reducer<ItemOf<S>, ItemOf<S>>,
  ): QPromise<ItemOf<S>>;
  static reduce<S extends AnySequence, A>(
    values: S,
    reducer: Reducer<ItemOf<S>, A>,
    initial: A | PromiseLike<A>,
    options?: WaitOptions,
  ): QPromise<A>;
  static reduce<A>(
    values: AnySequence,
    reducer: Reducer<never, A>,
    ...rest: [unknown?, WaitOptions?]
  ): QPromise<A> {
    return start(values, reducePlan(reductionOf(reducer, rest), rest[1]));
  }

  /**
   * Attaches handlers. With a `context` that ends before the handler has run, the new promise is canceled
   * and the handler never runs.
   *
   * @throws A `TypeError` if a lifetime stands in the place of the options, or `context` is none.
   */
  then<R = T, F = never>(
    onFulfilled?: ((value: T) => R | PromiseLike<R>) | null,
    onRejected?: ((reason: Reason) => F | PromiseLike<F>) | null,
  ): QPromise<R | F>;
  then<R = T>(onFulfilled: Handler<T, R> | null | undefined, options: ContextOptions): QPromise<R>;
  then<R = T, F = never>(
    onFulfilled?: Handler<T, R> | null,
    onRejected?: Handler<Reason, F> | null,
    options?: ContextOptions,
  ): QPromise<R | F>;
  then(onFulfilled?: unknown, onRejected?: unknown, options?: ContextOptions): QPromise<unknown> {
    const context = contextIn(onRejected) ?? contextIn(options);
    const link = this.chain({ onFulfilled, onRejected, context });
    if (context) madeCells?.noteContext(link[CELL], context);
    return link;
  }

  /**
   * Handles every rejection, a cancellation too, or those of `errorClass`.
   *
   * @throws A `TypeError` unless `handler` is a function.
   */
  fail<E, R>(errorClass: Class<E>, handler: Handler<E, R>, options?: ContextOptions): QPromise<T | R>;
  fail<R>(handler: Handler<Reason, R>, options?: ContextOptions): QPromise<T | R>;
  fail(...args: unknown[]): QPromise<unknown> {
    return this.then(null, ...filterRejections(args));
  }

  /**
   * `fail`, under the name that native promises use.
   *
   * @throws A `TypeError` unless `handler` is a function.
   */
  catch<R = never>(handler?: ((reason: Reason) => R | PromiseLike<R>) | null): QPromise<T | R>;
  catch<E, R>(errorClass: Class<E>, handler: Handler<E, R>): QPromise<T | R>;
  catch<R = never>(handler?: Handler<Reason, R> | null): QPromise<T | R>;
  catch(...args: unknown[]): QPromise<unknown> {
    return args[0] == null ? this.then() : this.then(null, ...filterRejections(args));
  }

  /**
   * Handles every rejection but a cancellation, or those of `errorClass`.
   *
   * @throws A `TypeError` unless `handler` is a function.
   */
  onFailed<E, R>(errorClass: Class<E>, handler: Handler<E, R>, options?: ContextOptions): QPromise<T | R>;
  onFailed<R>(handler: Handler<Reason, R>, options?: ContextOptions): QPromise<T | R>;
  onFailed(...args: unknown[]): QPromise<unknown> {
    return this.then(null, ...filterRejections(args, (reason) => !isCancellation(reason)));
  }

  /**
   * Handles a cancellation of this promise or of a link before it.
   *
   * @throws A `TypeError` unless `handler` is a function.
   */
  onCanceled<R>(handler: Handler<QPromiseCanceledException, R>, options?: ContextOptions): QPromise<T | R> {
    return this.then(null, ...filterRejections([handler, options], isCancellation)) as QPromise<T | R>;
  }

  /**
   * Runs `handler` on the value, waits for it, and passes the value on.
   *
   * @throws A `TypeError` unless `handler` is a function.
   */
  tap(handler: (value: T) => unknown): QPromise<T> {
    checkFunction(handler, 'handler');
    const onFulfilled = (value: T): unknown => QPromise.resolve(handler(value)).then(() => value);
    return this.chain({ onFulfilled, onRejected: null, passesOn: true });
  }

  /**
   * Runs `handler` on the reason, waits for it, and passes the rejection on.
   *
   * @throws A `TypeError` unless `handler` is a function.
   */
  tapFail<E>(errorClass: Class<E>, handler: (reason: E) => unknown): QPromise<T>;
  tapFail(handler: (reason: Reason) => unknown): QPromise<T>;
  tapFail(...args: unknown[]): QPromise<T> {
    const [handler] = filterRejections(args);
    const onRejected = (reason: unknown): unknown =>
      QPromise.resolve(handler(reason)).then(() => QPromise.reject(reason));
    return this.chain({ onFulfilled: null, onRejected, passesOn: true });
  }

  /**
   * Runs `handler` on either outcome, waits for it, and passes the outcome on.
   *
   * @throws A `TypeError` unless `handler` is a function.
   */
  finally(handler?: (() => unknown) | null): QPromise<T> {
    checkFunction((handler ??= noop), 'handler');
    const [link, outcome, last] = finallyChain(this[CELL], handler);
    madeCells?.notePromise(link);
    madeCells?.notePromise(outcome);
    return new QPromise(last);
  }

  /**
   * Passes the value on after `ms` milliseconds, and a rejection at once.
   *
   * @throws A `RangeError` unless `ms` is 0 or more.
   */
  delay(ms: number): QPromise<T> {
    checkDuration(ms, 'ms');
    const input = this[CELL];
    const cell = new Watcher();
    cell.watch(input, () => {
      const { state, value } = input;
      hearing.handedOver(input);
      if (state === 'rejected') cell.reject(value);
      else {
        tracker?.add('timer', NO_OPTIONS, () => cell.isPending);
        cell.onSettled(after(ms, () => cell.settle(state, value)));
      }
    });
    return new QPromise(cell);
  }

  /**
   * Rejects with `error` or `QPromiseTimeoutException` unless this promise settles within `ms`. This one runs on.
   *
   * @throws A `RangeError` unless `ms` is 0 or more.
   */
  timeout(ms: number, error?: unknown): QPromise<T> {
    checkDuration(ms, 'ms');
    const cell = new Cell().follow(this[CELL]);
    const limits = withCaller({ timeout: ms });
    const giveUp = (): void => {
      if (cell.input) hearing.handled(cell.input);
      cell.reject(error === undefined ? timedOut(limits) : error);
    };
    cell.onSettled(limit(limits, giveUp));
    return new QPromise(cell);
  }

  /** Fulfils once this promise is settled either way. A rejection counts as handled. */
  wait(): QPromise<void> {
    const cell = new Watcher();
    hearing.handled(this[CELL]);
    return new QPromise(cell.watch(this[CELL], () => cell.settle('fulfilled', undefined)));
  }

  /**
   * `QPromise.map` on this promise's value.
   *
   * @throws A `TypeError` or a `RangeError` if `mapper` is no function, or an option is bad.
   */
  map<S extends AnySequence, R>(
    this: QPromise<S>,
    mapper: Mapper<ItemOf<S>, R>,
    options?: Options,
  ): QPromise<ResultOf<R>[]> {
    return startAfter(this, collectPlan(mapJob(mapper, options), options));
  }

  /**
   * `QPromise.filter` on this promise's value.
   *
   * @throws A `TypeError` or a `RangeError` if `predicate` is no function, or an option is bad.
   */
  filter<S extends AnySequence>(
    this: QPromise<S>,
    predicate: Mapper<ItemOf<S>, Eventual<boolean>>,
    options?: Options,
  ): QPromise<ItemOf<S>[]> {
    return startAfter(this, collectPlan(filterJob(predicate, options), options));
  }

  /**
   * `QPromise.each` on this promise's value.
   *
   * @throws A `TypeError` or a `RangeError` if `functor` is no function, or an option is bad.
   */
  each<S extends AnySequence>(
    this: QPromise<S>,
    functor: Mapper<ItemOf<S>, unknown>,
    options?: Options,
  ): QPromise<Original<S>> {
    return startAfter(this, eachPlan(eachJob(functor, options), options));
  }

  /**
   * `QPromise.reduce` on this promise's value.
   *
   * @throws A `TypeError` or a `RangeError` if `reducer` is no function, or an option is bad.
   */
  reduce<S extends AnySequence>(
    this: QPromise<S>,
    reducer: Reducer<ItemOf<S>, ItemOf<S>>,
  ): QPromise<ItemOf<S>>;
  reduce<S extends AnySequence, A>(
    this: QPromise<S>,
    reducer: Reducer<ItemOf<S>, A>,
    initial: A | PromiseLike<A>,
    options?: WaitOptions,
  ): QPromise<A>;
  reduce<A>(
    this: QPromise<AnySequence>,
    reducer: Reducer<never, A>,
    ...rest: [unknown?, WaitOptions?]
  ): QPromise<A> {
    return startAfter(this, reducePlan(reductionOf(reducer, rest), rest[1]));
  }

  /** Rejects a pending promise with `QPromiseCanceledException`, and stops what it started itself. */
  cancel(): void {
    if (this.isPending()) this[CELL].abort(canceled());
  }

  /**
   * Cancels this promise and the pending links before it, as far as nobody else waits on them.
   * Their `onCanceled`, `fail` and `finally` handlers still run, but cannot revive the chain.
   */
  cancelChain(): void {
    if (this.isPending()) cancelChain(this[CELL]);
  }

  /** Whether it has no outcome yet. */
  isPending(): boolean {
    return this[CELL].isPending;
  }

  /** Whether it has a value. */
  isFulfilled(): boolean {
    return this[CELL].state === 'fulfilled';
  }

  /** Whether it has failed, or was canceled. */
  isRejected(): boolean {
    return this[CELL].state === 'rejected';
  }

  /** Whether it is rejected with `QPromiseCanceledException`. */
  isCanceled(): boolean {
    return this.isRejected() && isCancellation(this[CELL].value);
  }

  /** The name that `String(promise)` shows. */
  get [Symbol.toStringTag](): string {
    return 'QPromise';
  }

  /** @internal Lets `from(promise)` deliver at the moment of settling. */
  [OBSERVABLE](): Observable<T> {
    const input = this[CELL];
    return new Observable((subscriber) =>
      receive(input, () => {
        if (this.isRejected()) return subscriber.error(input.value);
        subscriber.next(input.value as T);
        subscriber.complete();
      }),
    );
  }

  /** @internal */
  [FOLLOW](follower: Follower): Following {
    return followCell(this[CELL], follower);
  }

  /** @internal Makes a link after this promise. */
  protected chain<R>({ onFulfilled, onRejected, context }: ChainStep): QPromise<R> {
    return new QPromise(new Link(this[CELL], onFulfilled, onRejected, context));
  }
}

const toPromise = (cell: Cell): QPromise<unknown> => new QPromise(cell);

/** The task that a call's function gets. `extras` become members of it. */
export function createTask<Extras extends object = object>(
  call: HasActivity,
  extras?: Extras,
): Task & Extras {
  const members = new TaskMembers(call, toPromise);
  return asTask(extras ? Object.assign(members, extras) : members) as Task & Extras;
}

// The engine knows no tasks, since their waits are promises. These give it functions that make them.

function withTask(name: string, callback: AnyMapper): Job['call'] {
  checkFunction(callback, name);
  return (call) => callback(call.item as never, call.index, createTask(call));
}

const itsItem: Job['pick'] = (_, item) => item;

export const mapJob = (mapper: AnyMapper, options: SequenceOptions = {}, take: Job['take'] = 'first'): Job =>
  createJob(withTask('mapper', mapper), options, take, (result) => result);

export const filterJob = (predicate: AnyMapper, options: SequenceOptions = {}): Job =>
  createJob(withTask('predicate', predicate), options, 'first', (keep, item) => (keep ? item : SKIP));

export const eachJob = (functor: AnyMapper, options: SequenceOptions = {}): Job =>
  createJob(withTask('functor', functor), options, 'end', itsItem);

/** @param rest The arguments `initial?, options?`. */
export function reductionOf<A>(reducer: Reducer<never, A>, rest: unknown[]): Reduction {
  checkFunction(reducer, 'reducer');
  return {
    reduce: (accumulator, call) =>
      reducer(accumulator as A, call.item as never, call.index, createTask(call)),
    seed: rest.slice(0, 1).map(takeIn),
  };
}

/**
 * The context in an argument of `then`. Promises/A+ has what is no handler ignored, and so is what is no
 * options.
 */
function contextIn(argument: unknown): Lifetime | undefined {
  if (typeof argument !== 'object' || !argument || isThenable(argument)) return undefined;
  checkOptions(argument);
  return (argument as ContextOptions).context;
}

const start = <R>(values: AnySequence, plan: Plan, options = plan.options): QPromise<R> =>
  new QPromise(carryOut(plan, values, options));

/** The link owns the work that it starts, so the work ends with it. */
function startAfter<R>(input: QPromise<AnySequence>, plan: Plan): QPromise<R> {
  const lifetime = new Scope();
  const link = input.then((values) => start<R>(values, plan, { context: lifetime }));
  link[CELL].onSettled(() => lifetime.end());
  asWait(link[CELL], plan.options);
  return link;
}
