import { computed, signal } from '@angular/core';
import { consumerPollProducersForChange, SIGNAL, type ReactiveNode } from '@angular/core/primitives/signals';

/**
 * Runs `action` once. Gives a tracked function that is true until one of the signals that `action` has read
 * changes. It turns false with that change, and not only when effects next run. The effect that calls this
 * then runs again.
 */
export function runTracked(action: () => void): () => boolean {
  const isSpoilt = signal(false);
  let hasRun = false;
  const isUnchanged = computed(() => {
    if (hasRun) return false;
    hasRun = true;
    action();
    return true;
  });
  const node = isUnchanged[SIGNAL] as ReactiveNode;
  // It stands in for the body of an effect, which may write signals.
  node.consumerAllowSignalWrites = true;
  const isFresh = (): boolean => !isSpoilt() && isUnchanged();
  isFresh();
  // Unlike an effect, a computed does not notice that it has itself changed what it had read.
  if (consumerPollProducersForChange(node)) isSpoilt.set(true);
  return isFresh;
}
