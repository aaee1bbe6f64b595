import { asyncScheduler } from 'rxjs';

/** Reading the clock is slow beside a short step of work. */
const STEPS_PER_READING = 16;

/** A clock that gains more than this many ms on `performance.now()` between two readings has been set. */
const LARGEST_DRIFT = 100;

/**
 * No timer fires while microtasks keep running. So work that goes in steps asks the returned function
 * at each step whether `timeout`, counted from now, has passed. The scheduler's clock follows virtual
 * time, but is otherwise the wall clock, whose jumps do not count.
 */
export function deadlineOf(timeout: number): () => boolean {
  let [steps, elapsed] = [0, 0];
  let [clock, steadyClock] = [asyncScheduler.now(), performance.now()];
  return () => {
    if (++steps % STEPS_PER_READING > 0) return false;
    const [step, steadyStep] = [asyncScheduler.now() - clock, performance.now() - steadyClock];
    clock += step;
    steadyClock += steadyStep;
    elapsed += step < 0 || step > steadyStep + LARGEST_DRIFT ? steadyStep : step;
    return elapsed > timeout;
  };
}
