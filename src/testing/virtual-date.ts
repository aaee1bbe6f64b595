import type { Replacements } from './replacements';

/** The host's own `Date`, although a runner may have put a subclass in its place, as `vi.setSystemTime` does. */
function realDate(): DateConstructor {
  let prototype = Object.getPrototypeOf(new Date(0));
  while ('getTime' in Object.getPrototypeOf(prototype)) prototype = Object.getPrototypeOf(prototype);
  return prototype.constructor;
}

/**
 * Installs a `Date` that reads the time from `virtualNow`, and makes ordinary dates. Those of fake-timers have
 * a class of their own, so a strict comparison tells them from the dates that were made before the run.
 */
export function installDate(replacements: Replacements, virtualNow: () => number): void {
  const Real = realDate();
  let readTime = virtualNow;
  // A module that is loaded during the run may keep `Date.now`.
  replacements.onRestore(() => (readTime = Real.now));
  const now = (): number => readTime();
  function VirtualDate(...args: unknown[]): unknown {
    if (!new.target) return String(new Real(now()));
    return Reflect.construct(Real, args.length ? args : [now()], new.target);
  }
  Object.assign(VirtualDate, { now, prototype: Real.prototype });
  Object.defineProperty(VirtualDate, 'name', { value: 'Date' });
  Object.setPrototypeOf(VirtualDate, Real);
  replacements.set(globalThis, 'Date', VirtualDate);
  // Libraries know a date by `constructor === Date`.
  replacements.set(Real.prototype, 'constructor', VirtualDate);
}
