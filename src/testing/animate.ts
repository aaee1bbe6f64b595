import { check } from '../errors/checks';
import type { Clock } from './clock';
import { isError, isObject } from './contents';
import { keepContext } from './host';
import { parseMessages } from './parse';

/** Makes the animation frames come at the marks of `marbles`, and at no other time. */
export function animate(clock: Clock, marbles: string): void {
  const paints = parseMessages(marbles);
  check(!/[|#]/.test(marbles), 'marbles', 'without "|" or "#" for animate', marbles);
  const requests = new Map<number, FrameRequestCallback>();
  let lastId = 0;
  clock.replace(globalThis, 'requestAnimationFrame', (callback: FrameRequestCallback) => {
    requests.set(++lastId, keepContext(callback));
    return lastId;
  });
  clock.replace(globalThis, 'cancelAnimationFrame', (id: number) => requests.delete(id));
  const paint = (): void => {
    for (const [id, callback] of [...requests]) if (requests.delete(id)) callback(clock.now);
  };
  for (const { frame } of paints) clock.schedule(frame, paint);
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
