import { isObservable, Subscription } from 'rxjs';
import { isPlatformObservable } from '../util/foreign-observable';
import { scopeOf, type Lifetime } from './lifetime';
import type { Scope } from './scope';

/** It holds each use weakly, since a use leads to its context, and that may hold the user. */
let dropped: FinalizationRegistry<WeakRef<Subscription>> | undefined;

/** Whether watching it takes a subscription, which may hold whatever its operators hold. */
export const needsSubscription = (context: Lifetime): boolean =>
  isObservable(context) || isPlatformObservable(context);

/**
 * A scope that learns of the end of `context` even while `user` has no hook on it. So `user` needs a hook only
 * while it has work, and can be collected when it has none. That, or closing `use`, unsubscribes from an
 * Observable. Any other context keeps its one listener, which serves all users and holds none.
 */
export function lastingScopeOf(context: Lifetime, user: object, use?: Subscription): Scope {
  const scope = scopeOf(context);
  if (!needsSubscription(context)) scope.onEmpty = undefined;
  else holdUntilDropped(scope, user, use ?? new Subscription());
  return scope;
}

function holdUntilDropped(scope: Scope, user: object, use: Subscription): void {
  use.add(scope.onDestroy(() => use.unsubscribe()));
  dropped ??= new FinalizationRegistry(closeUse);
  dropped.register(user, new WeakRef(use));
}

const closeUse = (use: WeakRef<Subscription>): void => use.deref()?.unsubscribe();
