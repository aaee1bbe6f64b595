import { Observable, type Subscriber } from 'rxjs';
import { isThenable } from '../errors/checks';
import { canceled } from '../errors/exceptions';
import { Scope } from '../lifetime/scope';
import { follow, type Follower, type Following } from '../util/follow';
import { Queue } from '../util/queue';
import { Call } from './call';
import type { Pass } from './gates';
import { openInput, type Input, type Sink } from './input';
import type { Job } from './job';
import { Lane } from './lane';
import type { Sequence } from './types';

/**
 * `mergeMap` needs O(n) to end one of n live inners, and recurses through its waiting list. So beyond
 * this many calls in flight the lanes are shared, and the waiting list is the dispatcher's own.
 */
const MOST_LANES = 64;

/** Stands in the waiting list for an item that is a promise. */
class PromisedItem implements Follower {
  isReady = false;
  value: unknown;
  readonly following: Following;
  readonly #pass: Pass;

  constructor(promise: PromiseLike<unknown>, pass: Pass) {
    this.#pass = pass;
    this.following = follow(promise, this);
  }

  fulfilled(value: unknown): void {
    this.isReady = true;
    this.value = value;
    this.#pass.wake();
  }

  rejected(error: unknown): void {
    this.#pass.fail(error);
  }
}

/** The first stage of one pass. It takes in items, and gives each to a lane when the gates admit it. */
export class Dispatcher implements Pass, Sink {
  started = 0;
  finished = 0;
  delivered = 0;
  /** Set from the moment at which it begins to stop. */
  isStopped = false;
  #arrived = 0;

  /** The items whose calls have not started, in input order. */
  readonly #waiting = new Queue<unknown>();
  readonly #lanes: Lane[] = [];
  readonly #freeLanes: Lane[] = [];
  /** Ends with the pass, and holds the input and the gates' watches. */
  readonly #scope = new Scope();
  #output!: Subscriber<Observable<Call>>;
  #input?: Input;
  #hasInputEnded = false;
  #isDispatching = false;
  #abortReason?: Error;

  constructor(readonly job: Job) {}

  /** Emits each new lane, which is needed when all others are busy. Completes when every result is delivered, and errors with the input. */
  dispatch(values: Sequence<unknown>): Observable<Observable<Call>> {
    return new Observable((output) => {
      this.#output = output;
      output.add(() => this.#stop());
      for (const gate of this.job.gates) if (gate.watch) this.#scope.onDestroy(gate.watch(this));
      this.#input = openInput(values, this, this.#scope, this.job.onInputClosing);
      this.wake();
    });
  }

  get abortReason(): Error {
    this.#abortReason ??= canceled();
    return this.#abortReason;
  }

  takeItem(item: unknown): void {
    this.#arrived++;
    try {
      this.#waiting.push(this.job.awaitsItems && isThenable(item) ? new PromisedItem(item, this) : item);
    } catch (error) {
      return this.fail(error);
    }
    // Behind other items it cannot start, but it may be time for the next pull.
    if (this.#waiting.size === 1 || this.#input) this.wake();
  }

  endInput(): void {
    this.#hasInputEnded = true;
    this.wake();
  }

  fail(error: unknown): void {
    this.#output.error(error);
  }

  /** One of the lane's calls has succeeded, and is about to be emitted. */
  onFinished(lane: Lane): void {
    this.finished++;
    if (lane.isFree) this.#freeLanes.push(lane);
  }

  /** It refuses to nest, which keeps the stack flat and starts no call inside another. */
  wake(): void {
    if (this.#isDispatching) return;
    this.#isDispatching = true;
    while (this.#advance());
    this.#isDispatching = false;
    if (!this.#hasInputEnded || this.#waiting.size) return;
    while (this.#freeLanes.length) this.#freeLanes.pop()!.close();
    if (this.delivered === this.#arrived) this.#output.complete();
  }

  /** Starts one call or pulls one item. False if neither is possible now. */
  #advance(): boolean {
    this.job.onChange?.(this);
    if (this.isStopped) return false;
    if (this.#waiting.size && this.#admits(this.started) && this.#isNextReady) {
      const item = this.#waiting.shift();
      this.#start(new Call(this.started++, item instanceof PromisedItem ? item.value : item, this.job.label));
      return true;
    }
    // The first item is pulled whatever the gates say, since only then does a stream hand over its error.
    if (this.#input?.canPull && (this.#arrived === 0 || this.#admits(this.#arrived))) {
      this.#input.pull();
      return true;
    }
    return false;
  }

  get #isNextReady(): boolean {
    const item = this.#waiting.oldest;
    return !(item instanceof PromisedItem) || item.isReady;
  }

  #admits(index: number): boolean {
    const { gates } = this.job;
    for (let at = 0; at < gates.length; at++) if (!gates[at].admits(index, this)) return false;
    return true;
  }

  #start(call: Call): void {
    const freeLane = this.#freeLanes.pop();
    if (freeLane) freeLane.run(call);
    else if (this.#lanes.length === MOST_LANES) this.#lanes[call.index % MOST_LANES].run(call);
    else {
      const lane = new Lane(this);
      this.#lanes.push(lane);
      this.#output.next(lane.startingWith(call));
    }
  }

  #stop(): void {
    this.isStopped = true;
    this.#scope.end();
    while (this.#waiting.size) {
      const item = this.#waiting.shift();
      if (item instanceof PromisedItem) item.following.letGo();
    }
  }
}
