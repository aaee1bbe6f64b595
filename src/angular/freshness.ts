import { computed, type Signal } from '@angular/core';
import { SIGNAL, type ReactiveNode } from '@angular/core/primitives/signals';

/**
 * Runs `action` once. Gives a signal that is true until one of the signals that `action` has read
 * changes. It turns false with that change, and not only when effects next run.
 */
export function runTracked(action: () => void): Signal<boolean> {
  let hasRun = false;
  const isFresh = computed(() => {
    if (hasRun) return false;
    hasRun = true;
    action();
    return true;
  });
  // It stands in for the body of an effect, which may write signals.
  (isFresh[SIGNAL] as ReactiveNode).consumerAllowSignalWrites = true;
  isFresh();
  return isFresh;
}
