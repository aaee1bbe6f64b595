import { noop, Subscription } from 'rxjs';
import { Busy } from './busy';
import { scopeOf, type Lifetime } from './lifetime';
import type { Scope } from './scope';

/** The users of each scope. One hook keeps its listener for all of them. */
const usersOf = /* @__PURE__ */ new WeakMap<Scope, Busy>();
let dropped: FinalizationRegistry<Subscription> | undefined;

/**
 * A scope that learns of the end of `context` even while it has no hooks. So `user` needs a hook only
 * while it has work, and can be collected when it has none. That, or closing `use`, lets go of `context`.
 */
export function lastingScopeOf(context: Lifetime, user: object, use = new Subscription()): Scope {
  const scope = scopeOf(context);
  if (!scope.onEmpty) return scope;
  const users = usersOf.get(scope) ?? new Busy();
  usersOf.set(scope, users);
  users.enter();
  if (users.count === 1) users.onIdle(scope.onDestroy(noop));
  use.add(() => users.leave());
  (dropped ??= new FinalizationRegistry((unused) => unused.unsubscribe())).register(user, use);
  return scope;
}
