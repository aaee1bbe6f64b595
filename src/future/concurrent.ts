import type { Observable } from 'rxjs';
import type { ContextOptions } from '../core/lifetime';
import { listen } from '../core/listen';
import { runOrdered } from '../sequence/engine';
import { checkSequence } from '../sequence/feed';
import type { Job, RunHandle, Throttle } from '../sequence/job';
import type { Sequence } from '../sequence/types';
import { Computation } from './computation';

/** A second stage behind the job. An engine run in it must use `throttle`. */
type Stage = (results: Observable<unknown>, throttle: Throttle) => Observable<unknown>;

/** Runs `job` on the sequence engine as the work of a new computation, with progress and suspension. */
export function runJob<T>(
  values: Sequence<unknown>,
  job: Job,
  options?: ContextOptions,
  stage?: Stage,
): Computation<T> {
  checkSequence(values);
  const computation = new Computation<T>(options?.context);
  let first: RunHandle | undefined;
  let second: RunHandle | undefined;

  const isRunning = (): boolean => computation.state === 'running';
  const update = (): void => {
    if (first && first.finished > computation.progress.value)
      computation.setProgress({ value: first.finished });
    if (!first?.busy && !second?.busy) computation.move('suspending', 'suspended');
  };
  let results = runOrdered(values, {
    ...job,
    throttle: {
      attach: (run) => (first = run),
      // An item leaves the window only when the second stage is done with it, too.
      allows: (index) => isRunning() && (!second || index - second.finished < job.window),
      update,
    },
  });
  if (stage) {
    results = stage(results, {
      attach: (run) => (second = run),
      allows: isRunning,
      update() {
        first?.startCalls();
        update();
      },
    });
  }

  const { length, size } = values as { length?: number; size?: number };
  computation.setProgress({
    maximum: (Array.isArray(values) || ArrayBuffer.isView(values) ? length : size) ?? 0,
  });
  computation.changes
    .watch(() => computation.state)
    .subscribe(() => {
      if (!computation.open) return;
      second?.startCalls();
      first?.startCalls();
      update();
    });
  listen(
    results,
    (subscription) => {
      computation.work.add(subscription);
      computation.cell.onSettled(() => computation.finish());
    },
    {
      next: (value) => computation.results.add(value as T),
      error: (error) => computation.fail(error),
      complete: () => computation.finish(),
    },
  );
  return computation;
}
