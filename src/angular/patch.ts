import { untracked, type WritableSignal } from '@angular/core';

/**
 * Changes some fields of a signal's value, from any context. If none of them differs, the value stays
 * the same.
 */
export function patch<T extends object>(state: WritableSignal<T>, change: object): void {
  const now = untracked(state);
  const differs = Object.entries(change).some(([key, value]) => !Object.is(Reflect.get(now, key), value));
  if (differs) untracked(() => state.set({ ...now, ...change }));
}
