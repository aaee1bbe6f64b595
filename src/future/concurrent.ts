import { Subscription, type Observable } from 'rxjs';
import { checkWaitOptions, NO_OPTIONS, type WaitOptions } from '../lifetime/limits';
import { reductionOf } from '../promise/q-promise';
import type { Call } from '../sequence/call';
import { runOrdered } from '../sequence/engine';
import { fold, type Reduction } from '../sequence/fold';
import { deadlineGates, demandGate, type Gate, type Pass } from '../sequence/gates';
import { checkSequence, discard } from '../sequence/input';
import { gated, SKIP, type Job } from '../sequence/job';
import type { Reducer } from '../promise/task-types';
import type { Sequence, SequenceOptions } from '../sequence/types';
import { listen } from '../source/listen';
import { enqueue } from '../util/enqueue';
import { Computation } from './computation';
import { withRange, withValue } from './progress';

type Options = SequenceOptions & WaitOptions;

function sizeOf(values: Sequence<unknown>): number {
  const { length, size } = values as { length?: number; size?: number };
  return (Array.isArray(values) || ArrayBuffer.isView(values) ? length : size) ?? 0;
}

const suspensionGate = (computation: Computation<unknown>): Gate => ({
  admits: () => computation.state === 'running',
  watch(pass) {
    const watching = new Subscription();
    const states = computation.changes.watch(() => computation.state);
    listen(states, (subscription) => watching.add(subscription), { next: () => pass.wake() });
    return () => watching.unsubscribe();
  },
});

/** Runs of the engine, one behind the other, as the work of one computation. */
export class Stages<T> {
  readonly computation: Computation<T>;
  readonly #values: Sequence<unknown>;
  readonly #options: Options;
  #first?: Pass;
  #second?: Pass;

  constructor(values: Sequence<unknown>, options: Options = NO_OPTIONS) {
    checkSequence(values);
    checkWaitOptions(options);
    this.#values = values;
    this.#options = options;
    this.computation = new Computation(options);
  }

  /** Does `job` for each of the values. Its finished calls are the progress. */
  map(job: Job): Observable<unknown> {
    const { computation } = this;
    const onChange = (pass: Pass): void => {
      this.#first = pass;
      computation.setProgress(withValue(computation.progress, pass.finished));
      this.#restIfAsked();
    };
    const suspendable = gated(job, suspensionGate(computation), ...deadlineGates(this.#options));
    return runOrdered(this.#values, { ...suspendable, onChange, onLeft: this.#onLeft });
  }

  /** `map`, and a reduction of its results. An item leaves the window only when the reducer is done with it. */
  mapAndReduce(job: Job, reduction: Reduction): Observable<T> {
    // An item that a filter drops never reaches the reducer, and is done with at once.
    let dropped = 0;
    const pick: Job['pick'] = (...args) => {
      const output = job.pick(...args);
      if (output === SKIP) dropped++;
      return output;
    };
    const demand = demandGate(
      this.#options.window ?? Infinity,
      () => dropped + (this.#second?.finished ?? 0),
    );
    const onChange = (pass: Pass): void => {
      this.#second = pass;
      this.#first?.wake();
      this.#restIfAsked();
    };
    const gates = [suspensionGate(this.computation)];
    const extras = { gates, label: job.label, onChange, onLeft: this.#onLeft };
    return fold(this.map(gated({ ...job, pick }, demand)), reduction, extras);
  }

  /** Starts the work, with what `results` emits as the results. */
  start(results: Observable<unknown>): Computation<T> {
    const { computation } = this;
    computation.setProgress(withRange(computation.progress, 0, sizeOf(this.#values)));
    if (!computation.start()) {
      discard(this.#values);
      return computation;
    }
    // A function that ends the future itself is left behind only when it has returned its promise.
    computation.cleanups.enter();
    computation.lifetime.onDestroy(() => enqueue(() => computation.cleanups.leave()));
    listen(results, (subscription) => computation.workBy(subscription), {
      next: (value) => computation.addResult(value as T),
      error: (error) => computation.fail(error),
      complete: () => computation.finish(),
    });
    return computation;
  }

  /** A call that is left behind counts as a clean-up, until it has returned or is halted, and has cleaned up. */
  readonly #onLeft = (call: Call): (() => void) => {
    const { cleanups } = this.computation;
    let hasReturned = false;
    cleanups.enter();
    call.onHalted = () => {
      if (hasReturned) return;
      hasReturned = true;
      if (call.activityInUse) call.activityInUse.afterCleanups(() => cleanups.leave());
      else cleanups.leave();
    };
    return call.onHalted;
  };

  #restIfAsked(): void {
    const isBusy = (pass?: Pass): boolean => !!pass && pass.started > pass.delivered;
    if (!isBusy(this.#first) && !isBusy(this.#second)) this.computation.move('suspending', 'suspended');
  }
}

export function runJob<T>(values: Sequence<unknown>, job: Job, options?: Options): Computation<T> {
  const stages = new Stages<T>(values, options);
  return stages.start(stages.map(job));
}

/** @param rest The arguments `initial?, options?`. */
export function runReducedJob<A>(
  values: Sequence<unknown>,
  job: Job,
  reducer: Reducer<never, A>,
  rest: [unknown?, Options?],
): Computation<A> {
  const reduction = reductionOf(reducer, rest);
  const stages = new Stages<A>(values, rest[1]);
  return stages.start(stages.mapAndReduce(job, reduction));
}
