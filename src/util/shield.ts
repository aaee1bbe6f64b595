/** Runs code where a framework does not see what it reads, as Angular's `untracked` does. */
export type Shield = <R>(action: () => R) => R;

export const unshielded: Shield = (action) => action();

let current = unshielded;

/** Runs `action`. The subscriptions and the work that it starts through the library run in `shield`. */
export function withShield<R>(shield: Shield, action: () => R): R {
  const outer = current;
  current = shield;
  try {
    return action();
  } finally {
    current = outer;
  }
}

export const shielded: Shield = (action) => current(action);
