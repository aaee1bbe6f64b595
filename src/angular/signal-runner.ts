import { computed, isDevMode, signal, untracked, type Injector } from '@angular/core';
import { isFailure, named, QPromiseUndefinedException } from '../errors/exceptions';
import { NO_PROGRESS } from '../future/progress';
import type { ProgressTask } from '../future/types';
import type { WaitOptions } from '../lifetime/limits';
import { tracker } from '../lifetime/tracking';
import type { QPromise } from '../promise/q-promise';
import { Owners } from '../runner/owners';
import { TaskRunner } from '../runner/task-runner';
import { applicationOf } from './application';
import { Failures } from './failures';
import { lifetimeOf } from './injector';
import { afterDestroyHooks } from './last-hook';
import { holdForThisTurn, pendingSwitch } from './pending';
import type { RunView } from './run-view';
import { SignalRun } from './signal-run';
import type { InjectedRun, InjectedTask, InjectTaskOptions, TaskStatus } from './task-types';
import { claimFailure } from './unheard';

const TOO_LATE = 'A run came after the destroy, and was refused. Start it in ngOnDestroy at the latest.';

/** What `injectTask` gives. It adds signals to a runner, and tracks nothing that it calls. */
export class SignalRunner<Input, Result, Key>
  extends TaskRunner<Input, Result, Key>
  implements InjectedTask<Input, Result, Key>
{
  protected override readonly RunClass = SignalRun;
  readonly #label?: string;
  readonly #injector: Injector;
  readonly #application?: Injector;
  /** The component or service, which a runner that finishes outlives. */
  readonly #host: Owners;
  readonly #setPending: (isOn: boolean) => void;
  /** Whether a key's success makes up for its earlier failure. Otherwise that would hide a lost write. */
  readonly #successMends: boolean;
  readonly #failures = new Failures();
  /** Changes whenever a run comes, starts or settles. */
  readonly #version = signal(0);
  readonly #newest = signal<RunView | undefined>(undefined);
  readonly #lastSuccess = signal<{ value: Result } | undefined>(undefined);
  readonly #isAnyRunning = computed(() => this.#isUnfinished());

  readonly running = computed(() => this.#tracked().running);
  readonly waiting = computed(() => this.#tracked().waiting);
  /** It has the members by which Angular knows a signal. */
  readonly isRunning = Object.assign(
    (key?: Key): boolean => (key === undefined ? this.#isAnyRunning() : this.#isUnfinished(key)),
    this.#isAnyRunning,
  );
  readonly value = computed(() => this.#lastSuccess()?.value);
  readonly error = this.#failures.error;
  readonly errorOf = this.#failures.errorOf;
  readonly progress = computed(() => this.#newest()?.shown().progress ?? NO_PROGRESS);
  readonly status = computed((): TaskStatus => {
    if (this.isRunning()) return 'running';
    if (this.#failures.hasError) return 'rejected';
    return this.#lastSuccess() ? 'fulfilled' : 'idle';
  });

  constructor(
    work: (input: Input, task: ProgressTask) => unknown,
    options: InjectTaskOptions<Input, Key, Result>,
    injector: Injector,
  ) {
    const lifetime = lifetimeOf(injector);
    const finishes = options.onDestroy === 'finish';
    tracker?.nameAfterCaller(lifetime);
    super(work, options, finishes ? undefined : lifetime);
    this.#label = options.label;
    this.#injector = injector;
    this.#application = applicationOf(injector);
    this.#host = new Owners([lifetime]);
    this.#setPending = pendingSwitch(options, injector);
    this.#successMends = options.mode === 'latest';
    this.#host.onEnd(() => this.#failures.passOnAll());
    if (finishes) afterDestroyHooks(lifetime, () => untracked(() => this.close()));
  }

  override run(input: Input, options?: WaitOptions): InjectedRun<Input, Result> {
    return untracked(() => {
      this.#failures.forgetLast();
      const run = super.run(input, options) as InjectedRun<Input, Result>;
      if (this.refusesRuns && run.isCanceled() && isDevMode())
        console.warn(named(TOO_LATE, options?.label ?? this.#label));
      return run;
    });
  }

  override flush(options?: WaitOptions): QPromise<void> {
    return untracked(() => super.flush(options));
  }

  reset(key?: Key): void {
    untracked(() => {
      if (key !== undefined) return this.#failures.forget(key);
      this.#failures.forgetAll();
      this.#lastSuccess.set(undefined);
    });
  }

  override get hooksAreLive(): boolean {
    return !this.#host.haveEnded && super.hooksAreLive;
  }

  protected override onAccepted(run: SignalRun): void {
    const { key, view } = run;
    run.onAnswer = () => holdForThisTurn(this.#application);
    this.#newest.set(view);
    this.#failures.passOn(key);
    this.#failures.forget(key);
  }

  protected override onChange(): void {
    this.#version.update((version) => version + 1);
    this.#setPending(this.hasUnfinished());
  }

  protected override onOutcome(run: SignalRun): void {
    if (run.future.isFulfilled()) this.#takeSuccess(run);
    else if (run.hasFailed) this.#takeFailure(run);
  }

  #tracked(): TaskRunner['counts'] {
    this.#version();
    return this.counts;
  }

  #isUnfinished(key?: Key): boolean {
    this.#version();
    return this.hasUnfinished(key);
  }

  #takeSuccess({ key, outcome }: SignalRun): void {
    this.#lastSuccess.set({ value: outcome.value as Result });
    if (this.#successMends) this.#failures.forget(key);
  }

  #takeFailure(run: SignalRun): void {
    const { key, outcome, view, isOfHandler } = run;
    // It is never falsy, so that `@if (task.error())` is right.
    view.error =
      outcome.value ||
      new QPromiseUndefinedException('The work failed without a reason', { cause: outcome.value });
    // After the end nobody shows `error`, so the failure of a run that was left to finish goes to the host.
    if (!this.#host.haveEnded && applicationOf(this.#application) && isFailure(outcome.value))
      view.passOn = claimFailure(outcome, view, this.#injector, isOfHandler);
    this.#failures.add(key, view);
    super.onOutcome(run);
    view.passOn?.(() => this.#failures.wereRead || view.wasRead);
  }
}
