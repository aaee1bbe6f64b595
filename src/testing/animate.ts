import { animationFrameScheduler } from 'rxjs';
import { check } from '../errors/checks';
import type { Clock } from './clock';
import { isError, isObject } from './contents';
import { keepContext } from './host';
import { parseMessages } from './parse';
import { newTimerId } from './virtual-timers';

/** Makes the animation frames come at the marks of `marbles`, and at no other time. */
export function animate(clock: Clock, marbles: string): void {
  const paints = parseMessages(marbles);
  check(!/[|#]/.test(marbles), 'marbles', 'without "|" or "#" for animate', marbles);
  const requests = new Map<number, FrameRequestCallback>();
  clock.replacements.set(globalThis, 'requestAnimationFrame', (callback: FrameRequestCallback) => {
    const id = newTimerId();
    requests.set(id, keepContext(callback));
    return id;
  });
  clock.replacements.set(globalThis, 'cancelAnimationFrame', (id: number) => requests.delete(id));
  const paint = (): void => {
    for (const [id, callback] of [...requests]) if (requests.delete(id)) callback(clock.now);
  };
  for (const { frame } of paints) clock.schedule(frame, paint);
}

/**
 * `animationFrameScheduler` asks for one frame at a time, so if that never comes, it never asks again. This
 * gives a function that cancels the work that it has been given since, and with it the request.
 */
export function watchFrameScheduler(): () => void {
  const { actions } = animationFrameScheduler;
  const earlierRequests = new Map(actions.map((action) => [action, action.id]));
  return () => {
    const later = actions.filter((action) => !action.id || earlierRequests.get(action) !== action.id);
    for (const action of later) action.unsubscribe();
  };
}

/** A host without animation frames throws a `ReferenceError` that does not name the way out. */
export function explainMissingFrames(error: unknown): unknown {
  const isMissing = /^ReferenceError.*requestAnimationFrame/.test(
    isObject(error) && isError(error) ? String(error) : '',
  );
  return isMissing
    ? new Error('This host has no animation frames: call animate() first', { cause: error })
    : error;
}
