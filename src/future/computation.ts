import type { Subscription } from 'rxjs';
import { Activity } from '../core/activity';
import type { Busy } from '../core/busy';
import { Changes } from '../core/changes';
import { canceled, isCancellation, timedOut } from '../core/exceptions';
import { follow, type Follower, type Following } from '../core/follow';
import { deadlineOf, limit, NO_OPTIONS, type Cause, type WaitOptions } from '../core/limits';
import { Scope, type Unhook } from '../core/scope';
import { tracker, type LeakKind } from '../core/tracking';
import { createDeferred, type Deferred } from '../promise';
import { NO_PROGRESS } from './progress';
import { checkIndex, Results } from './results';
import type { FutureState, Progress } from './types';

/**
 * What a future and its work share. Two things move on, each by itself: `state` is what the future has
 * come to, and `phase` how far its work is. After a cancel or a timeout, the work may go on for a while.
 */
export class Computation<T> extends Activity {
  readonly outcome: Deferred;
  readonly results = new Results<T>();
  state: FutureState = 'running';
  phase: 'waiting' | 'working' | 'over' = 'waiting';
  /** Stays false for a run that was canceled while it waited. */
  hasStarted = false;
  progress: Progress = NO_PROGRESS;
  /** The aborted calls of a sequence, which may outlast the work. */
  stragglers?: Busy;
  /** Its wait for the promise of the work. */
  #following?: Following;
  readonly #options: WaitOptions;
  #changes?: Changes;
  #waitsByIndex?: Map<number, Scope>;
  #isOverdue?: () => boolean;
  /** Whether it was canceled or has timed out, after which all reports are ignored. */
  isAbandoned = false;

  /**
   * @param options They apply from the start.
   * @param owner Whose work it is.
   */
  constructor(options: WaitOptions = NO_OPTIONS, owner = options.context, kind: LeakKind = 'future') {
    super();
    this.#options = options;
    this.outcome = createDeferred(owner);
    tracker?.add(kind, { label: options.label, context: owner }, () => this.isOpen);
    this.outcome.onSettled(() => {
      this.#close();
      this.onSettled();
    });
  }

  /** Tells of every change, and ends when the work is over. */
  get changes(): Changes {
    if (!this.#changes) {
      this.#changes = new Changes();
      if (this.phase === 'over') this.#changes.end();
    }
    return this.#changes;
  }

  /** Whether the work may still report. */
  get isOpen(): boolean {
    return this.state === 'running' || this.state === 'suspending' || this.state === 'suspended';
  }

  /** True if the work is to begin, and false if its options have ended it already. */
  start(): boolean {
    const options = this.#options;
    this.hasStarted = true;
    if (options !== NO_OPTIONS) this.outcome.onSettled(limit(options, (cause) => this.#stop(cause)));
    if (!this.isOpen) return false;
    if (options.timeout !== undefined) this.#isOverdue = deadlineOf(options.timeout);
    this.phase = 'working';
    this.#changes?.notify();
    return true;
  }

  /** Goes to the state `to`, if the present one is `from`. */
  move(from: FutureState, to: FutureState): void {
    if (this.state !== from) return;
    this.state = to;
    this.#changes?.notify();
  }

  setProgress(progress: Progress): void {
    if (!this.isOpen || progress === this.progress) return;
    this.progress = progress;
    this.#changes?.notify();
  }

  addResult(value: T, index = this.results.values.length): void {
    checkIndex(index);
    if (this.isAbandoned || this.results.isTaken) return;
    if (!this.isOpen) throw new Error('A result came after the future had finished');
    this.results.add(value, index);
    this.#waitsByIndex?.get(index)?.end();
    this.#waitsByIndex?.delete(index);
    this.#changes?.notify();
  }

  /** Calls back when the result at `index` comes. */
  onResult(index: number, callback: () => void): Unhook {
    const waitsByIndex = (this.#waitsByIndex ??= new Map<number, Scope>());
    const waits = waitsByIndex.get(index) ?? new Scope();
    waitsByIndex.set(index, waits);
    waits.onEmpty = () => waitsByIndex.delete(index);
    return waits.onDestroy(callback);
  }

  /** For work that is a promise. Once the future is abandoned, only the end of that still matters. */
  awaitWork(promise: PromiseLike<unknown>, follower: Follower): void {
    this.#following = follow(promise, follower);
    if (this.isAbandoned) this.#letGoOfWork();
  }

  /** For work that is a subscription: it is unsubscribed when the future closes, and is over with that. */
  workBy(subscription: Subscription): void {
    this.lifetime.onDestroy(() => subscription.unsubscribe());
    this.lifetime.onDestroy(() => this.finish());
  }

  /** The work has returned. */
  finish(): void {
    if (this.phase === 'over') return;
    this.phase = 'over';
    if (this.isOpen) {
      this.state = 'finished';
      this.outcome.resolve(this.results.values[0]);
      this.end(); // A result that is a promise leaves the outcome pending.
      this.#changes?.notify();
    }
    this.#announceEnd();
  }

  /**
   * The work has thrown. After a cancel or a timeout the error is dropped: it is how aborted work
   * usually ends.
   */
  fail(error: unknown): void {
    if (this.phase === 'over') return;
    this.phase = 'over';
    this.outcome.reject(error);
    this.#announceEnd();
  }

  /** Throws why a closed future did not finish. Whoever gets that has it to handle. */
  throwIfRejected(): void {
    if (this.isOpen || this.state === 'finished') return;
    this.outcome.markHandled();
    throw this.outcome.value;
  }

  override beforeWait(): void {
    if (this.#isOverdue?.()) this.#stop('timeout');
  }

  /** Runs when the outcome is settled. */
  protected onSettled(): void {}

  /** Runs when the work is over, or can no longer start. */
  protected onOver(): void {}

  #letGoOfWork(): void {
    this.#following?.letGo(() => this.finish());
  }

  #announceEnd(): void {
    this.#following = undefined;
    this.#changes?.end();
    this.onOver();
  }

  #stop(cause: Cause): void {
    const { timeout, label } = this.#options;
    this.outcome.reject(cause === 'timeout' ? timedOut(timeout!, label) : canceled(label));
  }

  /** Follows the outcome. While the future is open, that can only be a rejection. */
  #close(): void {
    if (!this.isOpen) return this.end();
    const reason = this.outcome.value;
    const { phase } = this;
    this.isAbandoned = phase !== 'over' || isCancellation(reason);
    if (phase === 'waiting') this.phase = 'over';
    this.move(this.state, isCancellation(reason) ? 'canceled' : 'failed');
    if (this.isAbandoned) this.abort(reason);
    else this.end();
    if (phase === 'waiting') this.#announceEnd();
    if (phase === 'working') this.#letGoOfWork();
  }
}
