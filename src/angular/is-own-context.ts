import type { Lifetime } from '../lifetime/lifetime';
import type { QObject } from '../object/q-object';

/** The `DestroyRef` behind each owner that `injectOwner` has made. */
export const lifetimesOfOwners = /* @__PURE__ */ new WeakMap<object, Lifetime>();

/** A component gets a new `DestroyRef` each time that it asks. Those of one view have the same fields. */
function isSameRef(a: object, b: object): boolean {
  if (a === b) return true;
  const fields = Object.entries(a);
  return a.constructor === b.constructor && fields.every(([key, value]) => Reflect.get(b, key) === value);
}

/** Whether `context` is that `DestroyRef`, an owner that was injected with it, or a descendant of one. */
export function isOwnContext(context: Lifetime, destroyRef: Lifetime): boolean {
  for (let owner: object | null | undefined = context; owner; owner = (owner as QObject).parent) {
    const lifetime = lifetimesOfOwners.get(owner);
    if (lifetime) return isSameRef(lifetime, destroyRef);
  }
  return isSameRef(context, destroyRef);
}
