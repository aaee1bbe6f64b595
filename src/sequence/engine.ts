import {
  identity,
  isObservable,
  mergeMap,
  Observable,
  type OperatorFunction,
  type Subscriber,
  type Subscription,
} from 'rxjs';
import { isThenable } from '../core/checks';
import { canceled } from '../core/exceptions';
import { listen } from '../core/listen';
import { guard } from '../core/report';
import { Scope, type Unhook } from '../core/scope';
import { Task, type OnRead } from '../core/task';
import { feed } from './feed';
import { CALLS_PER_BATCH, inBatches } from './in-batches';
import { SKIP, type Job, type RunHandle } from './job';
import { Slots } from './slots';
import type { Sequence } from './types';

/**
 * `mergeMap` needs O(n) to end one of n live inners, and recurses through its waiting list. So an
 * inner is a lane that carries this many calls, and the waiting list is the engine's own.
 */
const CALLS_PER_LANE = 1024;

/** Stands in the slot of an item that is a pending promise, or whose call is in flight. */
const PENDING = /* @__PURE__ */ Symbol();

/** What only a call has that read its signal or returned an Observable. */
interface Extras {
  /** Takes back the abort of its signal. */
  unhook?: Unhook;
  /** The values of the Observable that are not yet delivered. */
  values?: unknown[];
}

/**
 * One subscription to the engine. Both of its loops refuse to nest, which keeps the stack flat.
 *
 * A call is only an index, whose slot holds first the item and last what to pass on. With objects for
 * each, 200,000 calls in flight would spend most of their time in the garbage collector.
 */
class Run implements RunHandle {
  readonly #job: Job;
  readonly #output: Subscriber<Observable<unknown>>;
  /** The live inners of `mergeMap`, oldest first. */
  readonly #lanes: Subscriber<unknown>[] = [];
  readonly #slots = new Slots();
  readonly #extras = new Map<number, Extras>();
  /** Its end stops the run: it holds every subscription, and the abort of every signal that was read. */
  readonly #scope = new Scope();
  #pull?: () => void;
  #abortReason?: Error;

  #arrived = 0;
  #started = 0;
  finished = 0;
  #delivered = 0;

  #starting = false;
  #delivering = false;
  #inputEnded = false;

  constructor(values: Sequence<unknown>, job: Job, output: Subscriber<Observable<unknown>>) {
    this.#job = job;
    this.#output = output;
    output.add(() => this.#scope.end());
    job.throttle?.attach(this);
    if (job.ready) {
      // `startCalls` does nothing while this is set.
      this.#starting = true;
      job.ready.then(() => {
        this.#starting = false;
        this.startCalls();
      }, this.#fail);
    }
    const items = feed(values, (pull) => (this.#pull = pull));
    listen(items, this.#hold, {
      next: (item) => this.#admit(item),
      error: this.#fail,
      complete: () => {
        this.#inputEnded = true;
        this.startCalls();
      },
    });
    this.startCalls();
  }

  get busy(): boolean {
    return this.#delivering || this.#started > this.finished;
  }

  #admit(item: unknown): void {
    const index = this.#arrived++;
    if (this.#job.awaitsItems && isThenable(item)) {
      Promise.resolve(item).then(this.#fill.bind(this, index), this.#fail);
      item = PENDING;
    }
    this.#fill(index, item);
  }

  #fill(index: number, item: unknown): void {
    this.#slots.set(index, item);
    this.startCalls();
  }

  /** Calls start in order, so an index is also the number of calls that started before. */
  #hasRoomFor(index: number): boolean {
    const { concurrency, window, throttle } = this.#job;
    return (
      index - this.finished < concurrency &&
      index - this.#delivered < window &&
      (!throttle || throttle.allows(index))
    );
  }

  startCalls(): void {
    if (this.#starting) return;
    this.#starting = true;
    for (;;) {
      this.#job.throttle?.update();
      const index = this.#started;
      const pull = this.#pull;
      if (this.#scope.ended) return;
      if (index < this.#arrived && this.#slots.get(index) !== PENDING && this.#hasRoomFor(index)) {
        this.#start(this.#started++);
      } else if (pull && this.#hasRoomFor(this.#arrived)) {
        this.#pull = undefined;
        pull();
      } else break;
    }
    this.#starting = false;
    if (this.#inputEnded && this.#delivered === this.#arrived) {
      this.#lanes[0]?.complete();
      this.#output.complete();
    }
  }

  #start(index: number): void {
    if (index % CALLS_PER_LANE === 0)
      this.#output.next(new Observable((lane) => void this.#lanes.push(lane)));
    const { call } = this.#job;
    const item = this.#slots.get(index);
    this.#slots.set(index, PENDING);
    try {
      const result = call(item as never, index, new Task(this.#onRead, index));
      if (isThenable(result)) {
        const wait = index - this.finished < CALLS_PER_BATCH ? this.#await : this.#awaitSoon;
        wait(index, item, Promise.resolve(result));
      } else if (isObservable(result)) this.#follow(index, item, result);
      else this.#finish(index, item, result);
    } catch (error) {
      this.#fail(error, index);
    }
  }

  readonly #await = (index: number, item: unknown, promise: Promise<unknown>): void => {
    promise.then(
      (result) => this.#finish(index, item, result),
      (error) => this.#fail(error, index),
    );
  };

  /** For a burst of calls, whose handlers would otherwise all wait in the microtask queue at once. */
  readonly #awaitSoon = inBatches(this.#await);

  /** A result such as a Response still depends on its signal, so a call that has ended is never aborted. */
  readonly #onRead: OnRead = (controller, index) => {
    const isInFlight = (): boolean => index >= this.#delivered && this.#slots.get(index) === PENDING;
    const abort = (): unknown => isInFlight() && controller.abort((this.#abortReason ??= canceled()));
    if (isInFlight()) this.#extrasOf(index).unhook = this.#scope.add(abort);
  };

  readonly #hold = (subscription: Subscription): void =>
    subscription.add(this.#scope.add(() => subscription.unsubscribe()));

  #extrasOf(index: number): Extras {
    if (!this.#extras.has(index)) this.#extras.set(index, {});
    return this.#extras.get(index)!;
  }

  #follow(index: number, item: unknown, result: Observable<unknown>): void {
    const { take } = this.#job;
    let subscription: Subscription;
    listen(result, (held) => this.#hold((subscription = held)), {
      next: (value) => {
        if (take === 'first') {
          guard(() => subscription.unsubscribe());
          this.#finish(index, item, value);
        } else if (take === 'all') {
          (this.#extrasOf(index).values ??= []).push(value);
          this.#deliver();
        }
      },
      error: (error) => this.#fail(error, index),
      complete: () => {
        if (take === 'first') this.#fail(new Error(`The Observable for index ${index} had no value`), index);
        else this.#finish(index, item, SKIP);
      },
    });
  }

  #finish(index: number, item: unknown, result: unknown): void {
    if (this.#scope.ended) return;
    this.#slots.set(index, this.#job.pick(result, item));
    this.finished++;
    this.#deliver();
  }

  #deliver(): void {
    if (this.#delivering) return;
    this.#delivering = true;
    while (this.#delivered < this.#started && !this.#scope.ended) {
      const index = this.#delivered;
      const lane = this.#lanes[0];
      const extras = this.#extras.get(index);
      if (extras?.values) {
        for (const value of extras.values) lane.next(value);
        extras.values = undefined;
      }
      const value = this.#slots.get(index);
      if (value === PENDING) break;
      if (value !== SKIP) lane.next(value);
      this.#slots.drop(index);
      if (extras) {
        this.#extras.delete(index);
        extras.unhook?.();
      }
      if (++this.#delivered % CALLS_PER_LANE === 0) this.#lanes.shift()!.complete();
    }
    this.#delivering = false;
    this.startCalls();
  }

  /** Everything stops before the error is out, so that a retry does not overlap the failed run. */
  readonly #fail = (error: unknown, index?: number): void => {
    if (this.#scope.ended) return;
    if (index !== undefined) this.#slots.set(index, SKIP);
    this.#scope.end();
    this.#output.error(error);
  };
}

/** Does `job` for each item. Calls start and results come out in input order. */
export function runOrdered<R>(values: Sequence<unknown>, job: Job): Observable<R> {
  const lanes = new Observable<Observable<unknown>>((subscriber) => void new Run(values, job, subscriber));
  return lanes.pipe(mergeMap(identity)) as Observable<R>;
}

/** The job as an operator, which takes a stream's values as they are. */
export const asOperator =
  <T, R>(job: Job): OperatorFunction<T, R> =>
  (source) =>
    runOrdered(source, { ...job, awaitsItems: false });
