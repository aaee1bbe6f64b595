import { scopeOf, sharedScopes, type Lifetime } from './lifetime';
import type { Scope, Unhook } from './scope';

let dropped: FinalizationRegistry<Unhook> | undefined;

/**
 * A scope that learns of the end of `context` even while it has no hooks. So `user` needs a hook only
 * while it has work, and can be collected when it has none.
 */
export function lastingScopeOf(context: Lifetime, user: object): Scope {
  const scope = scopeOf(context);
  const detach = scope.onEmpty;
  scope.onEmpty = undefined;
  // A shared listener is one for all users and stays. One that serves `user` alone goes with it.
  if (detach && sharedScopes.get(context) !== scope) {
    dropped ??= new FinalizationRegistry((leave) => leave());
    dropped.register(user, detach);
  }
  return scope;
}
