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
import { Task } from '../core/task';
import { Backlog } from './backlog';
import { feed } from './feed';
import { SKIP, type Job, type RunHandle } from './job';
import type { Sequence } from './types';

/**
 * `mergeMap` needs O(n) to end one of n live inners, and recurses through its waiting list. So an
 * inner is a lane that carries this many calls, and the waiting list is the engine's own.
 */
const CALLS_PER_LANE = 1024;

/** Stands in the backlog for an item that is a pending promise. */
const AWAITED = /* @__PURE__ */ Symbol();

/** One call, from its start to its delivery. */
interface Call {
  readonly index: number;
  readonly lane: Subscriber<unknown>;
  item: unknown;
  /** Set while the call is in flight. */
  task: Task | undefined;
  result: unknown;
  next: Call | undefined;
  subscription?: Subscription;
  /** In place of `result`: the values of an Observable that are not yet delivered. */
  values?: unknown[];
}

/** One subscription to the engine. Both of its loops refuse to nest, which keeps the stack flat. */
class Run implements RunHandle {
  readonly #job: Job;
  readonly #lanes: Subscriber<Observable<unknown>>;
  readonly #backlog = new Backlog();
  #lane?: Subscriber<unknown>;
  #input?: Subscription;
  #pull?: () => void;

  // The undelivered calls, linked from oldest to newest.
  #oldest?: Call;
  #newest?: Call;

  #arrived = 0;
  #started = 0;
  finished = 0;
  #delivered = 0;

  #starting = false;
  #delivering = false;
  #held = false;
  #inputEnded = false;
  #stopped = false;

  constructor(values: Sequence<unknown>, job: Job, lanes: Subscriber<Observable<unknown>>) {
    this.#job = job;
    this.#lanes = lanes;
    lanes.add(() => this.#stop());
    job.throttle?.attach(this);
    if (job.ready) {
      this.#held = true;
      job.ready.then(() => {
        this.#held = false;
        this.startCalls();
      }, this.#fail);
    }
    const items = feed(values, (pull) => (this.#pull = pull));
    listen(items, (input) => lanes.add((this.#input = input)), {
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
      Promise.resolve(item).then((value) => {
        this.#backlog.set(index, value);
        this.startCalls();
      }, this.#fail);
      item = AWAITED;
    }
    this.#backlog.set(index, item);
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
    if (this.#starting || this.#held) return;
    this.#starting = true;
    for (;;) {
      this.#job.throttle?.update();
      const index = this.#started;
      const pull = this.#pull;
      if (this.#stopped) return;
      if (index < this.#arrived && this.#backlog.get(index) !== AWAITED && this.#hasRoomFor(index)) {
        this.#start(this.#started++);
      } else if (pull && this.#hasRoomFor(this.#arrived)) {
        this.#pull = undefined;
        pull();
      } else break;
    }
    this.#starting = false;
    if (this.#inputEnded && this.#delivered === this.#arrived) {
      this.#lane?.complete();
      this.#lanes.complete();
    }
  }

  #start(index: number): void {
    if (index % CALLS_PER_LANE === 0) this.#lanes.next(new Observable((lane) => void (this.#lane = lane)));
    const item = this.#backlog.get(index);
    const task = new Task();
    const call: Call = { index, lane: this.#lane!, item, task, result: undefined, next: undefined };
    this.#backlog.drop(index);
    if (this.#oldest) this.#newest!.next = call;
    else this.#oldest = call;
    this.#newest = call;
    try {
      const callback = this.#job.call;
      const result = callback(item as never, index, task);
      if (isThenable(result)) {
        Promise.resolve(result).then(
          (value) => this.#finish(call, value),
          (error) => this.#fail(error, call),
        );
      } else if (isObservable(result)) this.#follow(call, result);
      else this.#finish(call, result);
    } catch (error) {
      this.#fail(error, call);
    }
  }

  #follow(call: Call, result: Observable<unknown>): void {
    if (this.#stopped) return;
    const { take } = this.#job;
    if (take === 'all') call.values = [];
    listen(result, (subscription) => (call.subscription = subscription), {
      next: (value) => {
        if (take === 'first') {
          guard(() => call.subscription!.unsubscribe());
          this.#finish(call, value);
        } else if (call.values) {
          call.values.push(value);
          this.#deliver();
        }
      },
      error: (error) => this.#fail(error, call),
      complete: () => {
        if (take === 'first')
          this.#fail(new Error(`The Observable for index ${call.index} had no value`), call);
        else this.#finish(call);
      },
    });
  }

  #finish(call: Call, result?: unknown): void {
    call.task = undefined;
    call.result = result;
    this.finished++;
    this.#deliver();
  }

  #deliver(): void {
    if (this.#delivering) return;
    this.#delivering = true;
    for (let call; (call = this.#oldest);) {
      const { lane, values } = call;
      if (values) {
        for (const value of values) lane.next(value);
        values.length = 0;
      } else if (!call.task) {
        const value = this.#job.pick(call.result, call.item);
        if (value !== SKIP) lane.next(value);
      }
      if (call.task || this.#stopped) break;
      this.#oldest = call.next;
      call.next = call.item = call.result = undefined;
      if (++this.#delivered % CALLS_PER_LANE === 0) lane.complete();
    }
    this.#delivering = false;
    this.startCalls();
  }

  /** Everything stops before the error is out, so that a retry does not overlap the failed run. */
  readonly #fail = (error: unknown, call?: Call): void => {
    if (this.#stopped) return;
    if (call) call.task = undefined;
    this.#stop();
    (call?.lane ?? this.#lanes).error(error);
  };

  #stop(): void {
    let call = this.#oldest;
    let reason: Error | undefined;
    this.#stopped = true;
    this.#oldest = this.#newest = undefined;
    guard(() => this.#input?.unsubscribe());
    for (; call; call = call.next) {
      call.task?.abort((reason ??= canceled()));
      guard(() => call!.subscription?.unsubscribe());
    }
  }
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
