import { enqueue } from './enqueue';

/** How many starts, hooks and clean-ups may be on the stack, each set off by the one before. */
const DEEPEST_NESTING = 64;
let nesting = 0;

export const mayNest = (): boolean => nesting < DEEPEST_NESTING;

/** Runs `action` at once, or in a microtask if the stack has grown too deep. */
export function nest(action: () => void): void {
  if (!mayNest()) return enqueue(() => nest(action));
  nesting++;
  try {
    action();
  } finally {
    nesting--;
  }
}
