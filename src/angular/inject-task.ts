import { computed, signal, untracked, type Signal } from '@angular/core';
import { check } from '../core/checks';
import { onEnd, type Lifetime } from '../core/lifetime';
import { tracker } from '../core/tracking';
import { NO_PROGRESS } from '../future/progress';
import type { Progress, ProgressTask } from '../future/types';
import { onSettled } from '../promise';
import { TaskRunner } from '../runner/task-runner';
import type { RunnerOptions, TaskRun } from '../runner/types';
import type { Eventual } from '../sequence/types';
import { injectorOf, lifetimeOf, type InjectorOptions } from './injector';
import { pendingSwitch, type HoldOptions } from './pending';
import { stateOf, type RunState } from './run-state';

/** The options of a `TaskRunner`, and those for Angular. */
export interface InjectTaskOptions<Input, Key = unknown>
  extends RunnerOptions<Input, Key>, InjectorOptions, HoldOptions {
  /** What the end of the component or service does to the runs that it has accepted. Default: `'cancel'`. */
  onDestroy?: 'cancel' | 'finish';
}

/** One run of `injectTask`. */
export interface InjectedRun<Input, Result> extends TaskRun<Input, Result> {
  /** Its status, value, error and progress. */
  readonly state: Signal<RunState<Result>>;
}

/** A `TaskRunner` that ends with its component or service, and shows how it stands as signals. */
export interface InjectedTask<Input = void, Result = unknown, Key = unknown> extends TaskRunner<
  Input,
  Result,
  Key
> {
  /** Makes a run, and clears `error`. One that need not wait has started when this returns. */
  run(input: Input): InjectedRun<Input, Result>;
  /** The number of runs that are running. */
  readonly running: Signal<number>;
  /** The number of runs that wait. */
  readonly waiting: Signal<number>;
  /** Whether a run of that key, or without a key any run, is unfinished. It is tracked as a signal is. */
  readonly isRunning: (key?: Key) => boolean;
  /** The result of the run that fulfilled last. */
  readonly value: Signal<Result | undefined>;
  /** The failure of the run that failed last, until the next `run`. This counts as handling it. */
  readonly error: Signal<unknown>;
  /** The progress of the newest run that was accepted. */
  readonly progress: Signal<Progress>;
}

class SignalRunner<Input, Result, Key>
  extends TaskRunner<Input, Result, Key>
  implements InjectedTask<Input, Result, Key>
{
  /** Changes whenever a run comes, starts or settles. */
  readonly #version = signal(0);
  readonly #newest = signal<Signal<RunState<Result>> | undefined>(undefined);
  readonly #value = signal<Result | undefined>(undefined);
  readonly #error = signal<unknown>(undefined);
  readonly #setPending: (isOn: boolean) => void;
  #isDestroyed = false;

  readonly running = computed(() => this.#tracked().running);
  readonly waiting = computed(() => this.#tracked().waiting);
  readonly isRunning = (key?: Key): boolean => {
    this.#version();
    return this.hasUnfinished(key);
  };
  readonly value = this.#value.asReadonly();
  readonly error = this.#error.asReadonly();
  readonly progress = computed(() => this.#newest()?.().progress ?? NO_PROGRESS);

  constructor(
    work: (input: Input, task: ProgressTask) => Eventual<Result>,
    options: InjectTaskOptions<Input, Key>,
    lifetime: Lifetime,
    setPending: (isOn: boolean) => void,
  ) {
    const finishes = options.onDestroy === 'finish';
    super(work, options, finishes ? undefined : lifetime);
    this.#setPending = setPending;
    onEnd(lifetime, () => {
      this.#isDestroyed = true;
      if (finishes) this.close();
    });
  }

  override run(input: Input): InjectedRun<Input, Result> {
    return untracked(() => {
      this.#error.set(undefined);
      const newest = this.#newest();
      const run = super.run(input);
      const state = stateOf(run);
      const wasDropped = !run.isStarted() && !run.isPending();
      // The function may itself have made a newer run.
      if (!wasDropped && this.#newest() === newest) this.#newest.set(state);
      onSettled(run, () => untracked(() => this.#takeOutcome(run, state())));
      return Object.assign(run, { state });
    });
  }

  override cancel(key?: Key): void {
    untracked(() => super.cancel(key));
  }

  protected override onChange(): void {
    untracked(() => {
      this.#version.update((version) => version + 1);
      this.#setPending(this.hasUnfinished());
    });
  }

  #tracked(): TaskRunner['counts'] {
    this.#version();
    return this.counts;
  }

  #takeOutcome(run: TaskRun<Input, Result>, state: RunState<Result>): void {
    if (state.status === 'fulfilled') this.#value.set(state.value);
    if (state.status !== 'rejected') return;
    this.#error.set(state.error);
    // After the end nobody shows `error`, so the failure of a run that was left to finish goes to the host.
    if (!this.#isDestroyed) run.wait();
  }
}

/**
 * An action of a component or service: a `TaskRunner` that ends with it, and whose state is signals.
 * What `work` reads is not tracked.
 *
 * @throws A `TypeError` or a `RangeError` if `work` is no function, `mode` is missing, or an option is bad.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * class Editor {
 *   readonly save = injectTask((text: string) => http.put('/draft', { text }), { mode: 'latest' });
 *   // In the template: (input)="save.run(area.value)", save.isRunning() and save.error().
 * }
 * ```
 */
export function injectTask<Input = void, Result = unknown, Key = unknown>(
  work: (input: Input, task: ProgressTask) => Eventual<Result>,
  options: InjectTaskOptions<Input, Key>,
): InjectedTask<Input, Result, Key> {
  check(options !== undefined, 'options', 'an object with a mode', options);
  const injector = injectorOf(options, injectTask);
  const { onDestroy = 'cancel' } = options;
  check(onDestroy === 'cancel' || onDestroy === 'finish', 'onDestroy', '"cancel" or "finish"', onDestroy);
  const lifetime = lifetimeOf(injector);
  tracker?.nameAfterCaller(lifetime);
  return new SignalRunner(work, options, lifetime, pendingSwitch(options, injector));
}
