/** The host's own `Date`, although a runner may have put a subclass in its place, as `vi.setSystemTime` does. */
function realDate(): DateConstructor {
  let prototype = Object.getPrototypeOf(new Date(0));
  while ('getTime' in Object.getPrototypeOf(prototype)) prototype = Object.getPrototypeOf(prototype);
  return prototype.constructor;
}

/**
 * A `Date` that reads the time from `now`, and makes ordinary dates. Those of fake-timers have a class of
 * their own, so a strict comparison tells them from the dates that were made before the run.
 */
export function virtualDate(now: () => number): DateConstructor {
  const Real = realDate();
  function Date(...args: unknown[]): unknown {
    if (!new.target) return String(new Real(now()));
    return Reflect.construct(Real, args.length ? args : [now()], new.target);
  }
  return Object.setPrototypeOf(Object.assign(Date, { now, prototype: Real.prototype }), Real);
}
