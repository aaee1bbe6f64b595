import type { DestroyRef } from '@angular/core';
import { onEnd, saysEnded, type Lifetime } from '../lifetime/lifetime';
import { enqueue } from '../util/enqueue';

/**
 * Calls `hook` when a component or service is destroyed, after its `ngOnDestroy` and the hooks that are
 * added in the rest of its construction. For that it has a listener of its own, which it adds anew a
 * microtask from now.
 */
export function afterDestroyHooks(lifetime: Lifetime, hook: () => void): void {
  if (saysEnded(lifetime)) return hook();
  let hasEnded = false;
  const add = (): (() => void) =>
    onEnd({ onDestroy: (end: () => void) => (lifetime as DestroyRef).onDestroy(end) }, () => {
      hasEnded = true;
      hook();
    });
  const remove = add();
  enqueue(() => {
    if (hasEnded) return;
    remove();
    add();
  });
}
