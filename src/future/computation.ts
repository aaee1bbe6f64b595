import type { Subscription } from 'rxjs';
import { madeCells } from '../cell/made-cells';
import { resolve } from '../cell/resolution';
import { canceled, isCancellation, timedOut } from '../errors/exceptions';
import * as hearing from '../errors/hearing';
import { Changes } from '../lifetime/changes';
import { deadlineOf } from '../lifetime/deadline';
import { limit, NO_OPTIONS, withCaller, type Cause, type Limits } from '../lifetime/limits';
import { Scope, type Unhook } from '../lifetime/scope';
import { tracker, type LeakKind } from '../lifetime/tracking';
import { Activity } from '../task/activity';
import { follow, type Follower, type Following } from '../util/follow';
import { Outcome } from './outcome';
import { NO_PROGRESS } from './progress';
import { checkIndex, Results } from './results';
import type { FutureState, Progress } from './types';

/**
 *                      ┌────────────────────────┐
 *     waiting ─────► working ─► succeeding ─► finished      the work has returned
 *        │             ├────────────────────► failed        the work has thrown
 *        │             └──────► stopping ───► stopped       a cancel or a timeout came first
 *        └──────────────────────────────────────┘
 *
 * Only a run waits, or is `succeeding` while its `onSuccess` is. Work that is `stopping` has lost its say in
 * the outcome, but has not returned yet. The task ends, and its clean-ups begin, when `working` is left.
 */
type Phase = 'waiting' | 'working' | 'succeeding' | 'finished' | 'failed' | 'stopping' | 'stopped';

/** What `suspend` and `resume` change. It matters for as long as the computation is open. */
type Pace = 'running' | 'suspending' | 'suspended';

/** What a future and its work share. */
export class Computation<T> extends Activity {
  readonly outcome = new Outcome();
  phase: Phase = 'waiting';
  hasStarted = false;
  progress: Progress = NO_PROGRESS;
  #pace: Pace = 'running';
  /** Its wait for the promise of the work. */
  #following?: Following;
  /** Dropped at the close, with what its caller's stack holds. */
  #options: Limits;
  #results?: Results<T>;
  #changes?: Changes;
  #waitsByIndex?: Map<number, Scope>;
  #isOverdue?: () => boolean;

  /**
   * @param options They apply from the start.
   * @param owner Whose work it is.
   */
  constructor(options: Limits = NO_OPTIONS, owner = options.context, kind: LeakKind = 'future') {
    super(options.label);
    this.#options = withCaller(options);
    if (owner) madeCells?.noteContext(this.outcome, owner);
    tracker?.add(kind, { label: options.label, context: owner, id: this }, () => this.isOpen);
    this.outcome.onSettled(this.close.bind(this));
  }

  get results(): Results<T> {
    return (this.#results ??= new Results());
  }

  /** Tells of every change, and ends when the work is over. */
  get changes(): Changes {
    if (!this.#changes) {
      this.#changes = new Changes();
      if (this.isOver) this.#changes.end();
    }
    return this.#changes;
  }

  /** Whether the future has yet to come to anything, so that the work may still report. */
  get isOpen(): boolean {
    return this.phase === 'waiting' || this.phase === 'working' || this.phase === 'succeeding';
  }

  /** Whether the work has returned, or will never be called. */
  get isOver(): boolean {
    return !this.isOpen && this.phase !== 'stopping';
  }

  /** Whether it was canceled or has timed out, after which all reports are ignored. */
  get isAbandoned(): boolean {
    if (this.phase === 'failed') return this.state === 'canceled';
    return !this.isOpen && this.phase !== 'finished';
  }

  get state(): FutureState {
    if (this.isOpen) return this.#pace;
    if (this.phase === 'finished') return 'finished';
    return isCancellation(this.outcome.value) ? 'canceled' : 'failed';
  }

  /** True if the work is to begin, and false if its options have ended it already. */
  start(): boolean {
    const options = this.#options;
    this.phase = 'working';
    this.hasStarted = true;
    if (options !== NO_OPTIONS) this.limitBy(options);
    if (!this.isOpen) {
      this.finish();
      return false;
    }
    if (options.timeout !== undefined) this.#isOverdue = deadlineOf(options.timeout);
    this.#changes?.notify();
    return true;
  }

  /** From now on, `context` and `signal` cancel it, and `timeout` fails it. */
  limitBy(options: Limits): void {
    const stop = (cause: Cause): void =>
      this.outcome.reject(cause === 'timeout' ? timedOut(options) : canceled(this.label, 'context'));
    this.outcome.onSettled(limit(options, stop));
  }

  /** Goes to the pace `to`, if the present state is `from`. */
  move(from: Pace, to: Pace): void {
    if (this.state !== from) return;
    this.#pace = to;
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

  /** For work that is a promise. Once it is stopping, only the end of that still matters. */
  awaitWork(promise: PromiseLike<unknown>, follower: Follower): void {
    this.#following = follow(promise, follower);
    if (!this.isOpen) this.#following.letGo(() => this.finish());
  }

  /** For work that is a subscription: it is unsubscribed when the future closes, and is over with that. */
  workBy(subscription: Subscription): void {
    this.lifetime.onDestroy(() => subscription.unsubscribe());
    this.lifetime.onDestroy(() => this.finish());
  }

  /** The work has returned. */
  finish(): void {
    if (this.phase === 'working') this.succeed();
    else if (this.phase === 'stopping') {
      this.phase = 'stopped';
      this.onOver();
    }
  }

  /**
   * The work has thrown. After a cancel or a timeout the error is dropped: it is how aborted work
   * usually ends.
   */
  fail(error: unknown): void {
    if (this.phase !== 'working') return this.finish();
    this.phase = 'failed';
    this.outcome.reject(error);
    this.onOver();
  }

  /** Throws why a closed future did not finish. Whoever gets that has it to handle. */
  throwIfRejected(): void {
    if (this.isOpen || this.phase === 'finished') return;
    hearing.handedOver(this.outcome);
    throw this.outcome.value;
  }

  override admitWait(label?: string): boolean {
    if (this.#isOverdue?.()) this.outcome.reject(timedOut(this.#options));
    return super.admitWait(label);
  }

  override onHalted(): void {
    this.finish();
  }

  protected succeed(): void {
    this.phase = 'finished';
    resolve(this.outcome, this.results.values[0]);
    this.end(); // A result that is a promise leaves the outcome pending.
    this.#changes?.notify();
    this.onOver();
  }

  /** Runs as the outcome settles. If the computation is still open, that is a rejection from outside. */
  protected close(): void {
    this.#options = NO_OPTIONS;
    if (this.phase === 'finished') return this.end();
    if (this.isOpen) this.phase = this.hasStarted ? 'stopping' : 'stopped';
    this.#changes?.notify();
    if (this.isAbandoned) this.abort(this.outcome.value);
    else this.end();
    if (!this.hasStarted) this.onOver();
    else if (this.phase === 'stopping') this.#following?.letGo(() => this.finish());
  }

  /** Runs once, when the work is over. */
  protected onOver(): void {
    this.#following = undefined;
    this.#changes?.end();
  }
}
