import { guard } from './report';

export type Unhook = () => void;

/** The key under which a `QObject` keeps its scope. */
export const SCOPE = /* @__PURE__ */ Symbol();

/** The hooks on one lifetime. Adding and removing one costs O(1). */
export class Scope {
  readonly hooks = new Set<() => void>();
  ended = false;
  /** Runs when the last hook is removed before the end. */
  onEmpty?: () => void;

  /** On an ended scope, the hook runs at once. */
  add(hook: () => void): Unhook {
    if (this.ended) hook();
    else this.hooks.add(hook);
    return () => {
      // Nothing is detached after the end: Angular skips the hook after one that removes itself.
      if (this.hooks.delete(hook) && !this.hooks.size && !this.ended) this.onEmpty?.();
    };
  }

  end(): void {
    this.ended = true;
    this.hooks.forEach(guard);
    this.hooks.clear();
  }
}
