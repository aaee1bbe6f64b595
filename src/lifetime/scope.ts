import { noop } from 'rxjs';
import { guard } from '../errors/report';

export type Unhook = () => void;

/**
 * The key under which one of the package's own lifetimes keeps its scope. The ESM and the CJS copy
 * share it, and so do other versions: its number must change when the members of `Scope` do.
 */
export const SCOPE = /* @__PURE__ */ Symbol.for('rxjs-qt.scope.1');

interface HookNode {
  previous: HookNode;
  next: HookNode;
  /** Unset once it has run or was removed. */
  hook?: () => void;
}

/**
 * The hooks on one lifetime, and itself a lifetime. They form a ring through the scope, since a `Set`
 * is slow to fill and empty often. A node that was taken out is a ring of its own.
 *
 *     ┌─► scope ◄─► oldest ◄─► … ◄─► newest ◄─┐
 *     └───────────────────────────────────────┘
 */
export class Scope implements HookNode {
  previous: HookNode = this;
  next: HookNode = this;
  ended = false;
  /** Runs when the last hook is removed before the end. */
  onEmpty?: () => void;

  get [SCOPE](): Scope {
    return this;
  }

  /** On an ended scope, the hook runs at once. */
  onDestroy(hook: () => void): Unhook {
    if (this.ended) {
      hook();
      return noop;
    }
    const node: HookNode = { previous: this.previous, next: this, hook };
    this.previous.next = node;
    this.previous = node;
    return () => {
      const wasLast = take(node) && this.next === this;
      // Nothing is detached after the end: Angular skips the hook after one that removes itself.
      if (wasLast && !this.ended) this.onEmpty?.();
    };
  }

  /** Runs the hooks, oldest first. One that throws is reported, and stops no other. */
  end(): void {
    this.ended = true;
    while (this.next !== this) guard(take(this.next)!);
  }
}

/** Takes a node out of its ring, and gives its hook if it was still there. */
function take(node: HookNode): HookNode['hook'] {
  const { previous, next, hook } = node;
  previous.next = next;
  next.previous = previous;
  node.previous = node;
  node.next = node;
  node.hook = undefined;
  return hook;
}
