import { SIGNAL } from '@angular/core/primitives/signals';

/** Whether an effect or a template depends on the signal. Angular's list of them was an array before 20.2. */
export function isWatched(signal) {
  const { consumers, liveConsumerNode } = signal[SIGNAL];
  return !!(consumers ?? liveConsumerNode?.length);
}
