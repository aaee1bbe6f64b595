import { isThenable } from '../errors/checks';
import { isFailure, isLetdown } from '../errors/exceptions';
import { report } from '../errors/report';
import { Computation } from '../future/computation';
import { QFuture } from '../future/q-future';
import type { Lifetime } from '../lifetime/lifetime';
import type { WaitOptions } from '../lifetime/limits';
import { cellOfRun } from '../promise';
import { follow } from '../util/follow';
import type { Ticket } from './schedule';
import type { TaskRun } from './types';

/** What a run tells the runner that has accepted it. */
export interface Dispatch<E> {
  /** Calls `onSuccess`, and gives what that returns. Unset if there is no such hook. */
  succeeded?(entry: E): unknown;
  /** It has settled, and no code of the user's has learnt of that yet. */
  closing(entry: E): void;
  /** Its task has ended, and its clean-ups have begun. */
  closed(entry: E): void;
  /** Its function has returned and cleaned up, or will never be called. */
  left(): void;
  /** A source has answered its work. */
  answered(): void;
}

/** One run, as its runner holds it. */
export class Entry<Input, Result> extends Computation<Result> implements Ticket {
  readonly run: Run<Input, Result>;
  key: unknown;
  place = -1;
  older?: this;
  newer?: this;
  isHeld = false;
  /** Ends its wait for a place. */
  wake?: (entry: this) => void;
  /** Unset for a run that was refused. */
  runner?: Dispatch<Entry<Input, Result>>;

  constructor(
    readonly input: Input,
    readonly serial: number,
    options: WaitOptions,
    owner?: Lifetime,
  ) {
    super(options, owner, 'run');
    this.run = new Run(this);
  }

  /** Whether it has failed or timed out, or its work has thrown a teardown error that the asker has to learn of. */
  get hasFailed(): boolean {
    if (!this.run.isRejected()) return false;
    return (this.phase === 'failed' ? isLetdown : isFailure)(this.outcome.value);
  }

  override onAnswer(): void {
    this.runner?.answered();
  }

  /** With an `onSuccess`, the run stays unfinished until that is done, and can no longer be rejected. */
  protected override succeed(): void {
    if (!this.runner?.succeeded) return super.succeed();
    const fulfil = (): void => {
      if (this.phase !== 'succeeding') return;
      this.outcome.insteadOfRejecting = undefined;
      super.succeed();
    };
    const reportAndFulfil = (error: unknown): void => {
      report(error);
      fulfil();
    };
    this.phase = 'succeeding';
    this.outcome.insteadOfRejecting = fulfil;
    this.end();
    try {
      const result = this.runner.succeeded(this);
      const run = cellOfRun(result);
      if (run) run.onSettled(fulfil);
      else if (isThenable(result)) follow(result, { fulfilled: fulfil, rejected: reportAndFulfil });
      else fulfil();
    } catch (error) {
      reportAndFulfil(error);
    }
  }

  protected override close(): void {
    this.runner?.closing(this);
    super.close();
    this.runner?.closed(this);
  }

  protected override onOver(): void {
    super.onOver();
    if (this.runner) this.afterCleanups(this.runner.left);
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
