import { isThenable } from '../errors/checks';
import { isFailure, isLetdown } from '../errors/exceptions';
import * as hearing from '../errors/hearing';
import { report } from '../errors/report';
import { Computation } from '../future/computation';
import { QFuture } from '../future/q-future';
import type { Lifetime } from '../lifetime/lifetime';
import type { WaitOptions } from '../lifetime/limits';
import { awaitReturned } from '../task/cleanups';
import { enqueue } from '../util/enqueue';
import type { Ticket } from './schedule';
import type { TaskRunner } from './task-runner';
import type { TaskRun } from './types';

/** One run, as its runner holds it. */
export class Entry<Input, Result> extends Computation<Result> implements Ticket {
  readonly run: TaskRun<Input, Result>;
  key: unknown;
  place = -1;
  older?: this;
  newer?: this;
  isHeld = false;
  /** Ends its wait for a place. */
  wake?: (entry: Entry<Input, Result>) => void;
  /** Unset for a run that was refused. */
  runner?: TaskRunner<Input, Result, unknown, unknown>;

  constructor(
    readonly input: Input,
    readonly serial: number,
    options: WaitOptions,
    owner?: Lifetime,
  ) {
    super(options, owner, 'run');
    hearing.isRunOrWrite(this.outcome);
    this.run = new Run(this);
  }

  /** Whether it has failed or timed out, or its work has thrown a teardown error that the asker has to learn of. */
  get hasFailed(): boolean {
    if (!this.run.isRejected()) return false;
    return (this.phase === 'failed' ? isLetdown : isFailure)(this.outcome.value);
  }

  /** A hook or a clean-up keeps this run's place. So it is not held by a run that it makes, and that waits for a place. */
  override hold(callback: () => unknown, letGo: () => void): void {
    const made: Entry<Input, Result>[] = [];
    const result = this.runner!.collectRuns(made, callback);
    if (made.length === 0 || !isThenable(result)) return;
    const isStuck = (entry: Entry<Input, Result>): boolean => entry === this || entry.phase === 'waiting';
    if (made.some((entry) => entry.run === result && isStuck(entry))) letGo();
    // An `await` attaches its handler a microtask later.
    else enqueue(() => made.some((entry) => entry.outcome.isAwaited && isStuck(entry)) && letGo());
  }

  /** With an `onSuccess`, the run stays unfinished until that is done, and can no longer be rejected. */
  protected override succeed(): void {
    const onSuccess = this.runner!.runnerOptions.onSuccess;
    if (!onSuccess) return super.succeed();
    const fulfil = (): void => {
      if (this.phase !== 'succeeding') return;
      this.outcome.insteadOfRejecting = undefined;
      super.succeed();
    };
    const fail = (error: unknown): void => {
      report(error);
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

/** One run, as its caller holds it. */
class Run<Input, Result> extends QFuture<Result> implements TaskRun<Input, Result> {
  readonly input: Input;

  constructor(entry: Entry<Input, Result>) {
    super(entry);
    this.input = entry.input;
  }
}
