import { Observable, type Subscriber } from 'rxjs';
import { isThenable } from '../errors/checks';
import { listen } from '../source/listen';
import { asObservable } from '../source/source';
import { follow } from '../util/follow';
import type { Call } from './call';
import type { Dispatcher } from './dispatcher';
import { SKIP } from './job';

/**
 * One inner of `mergeMap`. It runs calls, and emits each when it has finished, or has a value of its
 * Observable. The first failure is its error. Unsubscribing aborts what it is running.
 */
export class Lane {
  readonly #dispatcher: Dispatcher;
  /** The calls in flight. Always `#calls[call.place] === call`. */
  readonly #calls: Call[] = [];
  #output!: Subscriber<Call>;

  constructor(dispatcher: Dispatcher) {
    this.#dispatcher = dispatcher;
  }

  get isFree(): boolean {
    return this.#calls.length === 0;
  }

  /** The lane as an Observable, which begins with `first` when it is subscribed. */
  startingWith(first: Call): Observable<Call> {
    return new Observable((output) => {
      this.#output = output;
      output.add(() => this.#abortAll());
      this.run(first);
    });
  }

  run(call: Call): void {
    call.lane = this;
    call.place = this.#calls.push(call) - 1;
    try {
      const result = this.#dispatcher.job.call(call);
      if (isThenable(result)) return this.#await(call, result);
      const source = asObservable(result);
      if (source) this.#subscribe(call, source);
      else this.finish(call, result);
    } catch (error) {
      this.fail(call, error);
    }
  }

  finish(call: Call, result: unknown): void {
    if (this.#dispatcher.isStopped) return;
    call.end();
    if (this.#dispatcher.isStopped) return;
    const activity = call.activityInUse;
    if (!activity?.hasCleanups) return this.#passOn(call, result);
    call.state = 'cleaning';
    activity.afterCleanups(() => this.#dispatcher.isStopped || this.#passOn(call, result));
  }

  fail(call: Call, error: unknown): void {
    if (this.#dispatcher.isStopped) return;
    call.end();
    call.state = 'failed';
    this.#output.error(error);
  }

  /** No more calls will come. */
  close(): void {
    this.#output.complete();
  }

  #passOn(call: Call, result: unknown): void {
    call.state = 'finished';
    call.output = this.#dispatcher.job.pick(result, call.item, call);
    this.#remove(call);
    this.#dispatcher.onFinished(this);
    this.#output.next(call);
  }

  #await(call: Call, promise: PromiseLike<unknown>): void {
    call.promise = promise;
    // The fast path. An aborted call holds nothing, so a native promise may keep it.
    if (promise instanceof Promise) promise.then(call.fulfilled.bind(call), call.rejected.bind(call));
    else call.following = follow(promise, call);
    // The function may have stopped the pass itself.
    if (call.state === 'aborted') this.#abandon(call);
  }

  #subscribe(call: Call, result: Observable<unknown>): void {
    const { take } = this.#dispatcher.job;
    listen(result, (subscription) => call.activity.lifetime.onDestroy(() => subscription.unsubscribe()), {
      owner: this.#output,
      next: (value) => {
        if (take === 'first') this.finish(call, value);
        else if (take === 'all') {
          call.values ??= [];
          call.values.push(value);
          this.#output.next(call);
        }
      },
      error: (error) => this.fail(call, error),
      complete: () => {
        if (take !== 'first') this.finish(call, SKIP);
        else this.fail(call, new Error(`The Observable for index ${call.index} had no value`));
      },
    });
  }

  /** The last call moves into the gap. */
  #remove(call: Call): void {
    const last = this.#calls.pop()!;
    if (last !== call) {
      this.#calls[call.place] = last;
      last.place = call.place;
    }
    call.lane = undefined;
    call.promise = undefined;
    call.following = undefined;
    call.item = undefined;
  }

  #abortAll(): void {
    for (const call of this.#calls.splice(0)) {
      call.lane = undefined;
      if (call.state === 'running' || call.state === 'cleaning') call.abort(this.#dispatcher.abortReason);
      this.#abandon(call);
    }
  }

  #abandon(call: Call): void {
    const onReturned = this.#dispatcher.job.onLeft?.(call);
    if (call.following) call.following.letGo(onReturned);
    else if (call.promise && onReturned) call.promise.then(onReturned, onReturned);
    else onReturned?.();
  }
}
