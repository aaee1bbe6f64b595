import { isThenable } from '../errors/checks';
import { isFailure, isLetdown } from '../errors/exceptions';
import * as hearing from '../errors/hearing';
import { Computation } from '../future/computation';
import { QFuture } from '../future/q-future';
import type { Lifetime } from '../lifetime/lifetime';
import type { WaitOptions } from '../lifetime/limits';
import { awaitReturned } from '../task/cleanups';
import { enqueue } from '../util/enqueue';
import type { TaskRunner } from './task-runner';
import type { TaskRun } from './types';

/** One run, as its runner holds it. */
export class Run extends Computation<unknown> {
  /** What its caller holds. */
  readonly future: TaskRun<unknown, unknown>;
  key: unknown;
  /** Its position in the heap of the runs that wait only for a place. */
  place = -1;
  /** Its neighbours among the runs of its key. */
  older?: Run;
  newer?: Run;
  /** Ends its wait for a place. */
  wake?: (run: Run) => void;
  /** Unset for a run that was refused. */
  runner?: TaskRunner<unknown>;

  constructor(
    readonly input: unknown,
    readonly serial: number,
    options: WaitOptions,
    owner?: Lifetime,
  ) {
    super(options, owner, 'run');
    hearing.isRunOrWrite(this.outcome);
    this.future = Object.assign(new QFuture(this), { input });
  }

  /** Whether it has failed or timed out, or its work has thrown a teardown error that the asker has to learn of. */
  get hasFailed(): boolean {
    if (!this.future.isRejected()) return false;
    return (this.phase === 'failed' ? isLetdown : isFailure)(this.outcome.value);
  }

  /** A hook or a clean-up keeps this run's place. So it is not held by a run that it makes, and that waits for a place. */
  override hold(callback: () => unknown, letGo: () => void): void {
    const made: Run[] = [];
    const result = this.runner!.collectRuns(made, callback);
    if (made.length === 0 || !isThenable(result)) return;
    const isStuck = (run: Run): boolean => run === this || run.phase === 'waiting';
    if (made.some((run) => run.future === result && isStuck(run))) letGo();
    // An `await` attaches its handler a microtask later.
    else enqueue(() => made.some((run) => run.outcome.isAwaited && isStuck(run)) && letGo());
  }

  /** With an `onSuccess`, the run stays unfinished until that is done, and can no longer be rejected. */
  protected override succeed(): void {
    const { onSuccess } = this.runner!.runnerOptions;
    if (!onSuccess) return super.succeed();
    const fulfil = (): void => {
      if (this.phase !== 'succeeding') return;
      this.outcome.insteadOfRejecting = undefined;
      super.succeed();
    };
    const startedAt = hearing.now;
    const fail = (error: unknown): void => {
      hearing.hookThrew(error, startedAt);
      fulfil();
    };
    this.phase = 'succeeding';
    this.outcome.insteadOfRejecting = fulfil;
    this.end();
    try {
      this.hold(() => {
        const result = this.runner!.hooksAreLive ? onSuccess(this.results.values[0], this.input) : undefined;
        awaitReturned(result, fulfil, fail);
        return result;
      }, fulfil);
    } catch (error) {
      fail(error);
    }
  }

  /** It is counted out before any code of the user's learns of its end, and released when its clean-ups have begun. */
  protected override close(): void {
    this.runner?.countOutRun(this);
    super.close();
    this.runner?.releaseRun(this);
  }

  protected override onOver(): void {
    super.onOver();
    const busy = this.runner?.busyRuns;
    if (busy) this.afterCleanups(() => busy.leave());
  }
}
