import { asyncScheduler } from 'rxjs';

/** The host fires a longer timer at once, so longer delays are served in parts. */
const LONGEST_DELAY = 2 ** 31 - 1;

/** Calls back once after `ms`, never for `Infinity`. Returns the function that stops the timer. */
export function after(ms: number, callback: () => void): () => void {
  let stopRest: (() => void) | undefined;
  const next = ms > LONGEST_DELAY ? () => (stopRest = after(ms - LONGEST_DELAY, callback)) : callback;
  const part = ms < Infinity ? asyncScheduler.schedule(next, Math.min(ms, LONGEST_DELAY)) : undefined;
  return () => {
    part?.unsubscribe();
    stopRest?.();
  };
}
