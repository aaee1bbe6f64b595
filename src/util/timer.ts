import { asyncScheduler, type Subscription } from 'rxjs';

/** The host fires a longer timer at once, so longer delays are served in parts. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Calls back once after `ms`, never for `Infinity`. Returns the function that stops the timer. */
export function after(ms: number, callback: () => void): () => void {
  let part: Subscription | undefined;
  const wait = (left: number): void => {
    const next = left > LONGEST_DELAY ? () => wait(left - LONGEST_DELAY) : callback;
    part = asyncScheduler.schedule(next, Math.min(left, LONGEST_DELAY));
  };
  if (ms < Infinity) wait(ms);
  return () => part?.unsubscribe();
}
