import { isObservable, noop, ReplaySubject, Subject, take, type Observable, type Subscription } from 'rxjs';
import { check, isFunction, isThenable, type Duck } from '../errors/checks';
import { wayToLifetime } from '../errors/hints';
import { guard } from '../errors/report';
import { fromForeign, isPlatformObservable, type PlatformObservable } from '../util/foreign-observable';
import { Scope, SCOPE, type Unhook } from './scope';
import { tracker } from './tracking';

/** A `QObject`, or Angular's `DestroyRef`. */
export interface Destroyable {
  /** Calls back at the end. It may return a function that removes the callback. */
  onDestroy(callback: () => void): unknown;
}

/** Anything that ends. An Observable ends at its first value, its completion or its error. */
export type Lifetime =
  Destroyable | AbortSignal | Subscription | Observable<unknown> | PlatformObservable<unknown>;

/** A lifetime once the browser's Observable has been made one of RxJS. */
type Watched = Exclude<Lifetime, PlatformObservable<unknown>>;

/** The option that ties work to an owner. */
export interface ContextOptions {
  /** The work ends when this does. */
  context?: Lifetime;
}

export const isAbortSignal = (value: unknown): value is AbortSignal =>
  isFunction((value as Duck)?.addEventListener) && 'aborted' in (value as object);

const isDestroyable = (value: unknown): value is Destroyable => isFunction((value as Duck)?.onDestroy);

export const isLifetime = (value: unknown): boolean =>
  isDestroyable(value) ||
  isObservable(value) ||
  isAbortSignal(value) ||
  isPlatformObservable(value) ||
  (isFunction((value as Duck)?.add) && isFunction((value as Duck)?.unsubscribe));

export const checkLifetime = (value: unknown, name = 'context'): void =>
  check(isLifetime(value), name, 'a Lifetime', value, TypeError, wayToLifetime);

/** Also refuses a lifetime or a promise in the place of the options, where it would be ignored. */
export function checkOptions(options: object): void {
  const isRecord = options && typeof options === 'object' && !isLifetime(options) && !isThenable(options);
  check(isRecord, 'options', 'a plain object', options);
  const { context } = options as ContextOptions;
  if (context !== undefined) checkLifetime(context);
}

/** Before version 20, Angular tells of a destroyed view or injector only by these errors. */
export const isDestroyedError = (error: unknown): boolean => /NG0(911|205)/.test(String(error));

/** Puts `end` on the lifetime itself. Returns what takes it off, if the lifetime offers that. */
function attach(context: Watched, end: () => void): unknown {
  if (isDestroyable(context)) {
    try {
      return context.onDestroy(end);
    } catch (error) {
      if (!isDestroyedError(error)) throw error;
      return end();
    }
  }
  if (isObservable(context)) {
    tracker?.expectOwnSubscription();
    const subscription = context.pipe(take(1)).subscribe({ error: end, complete: end });
    return () => subscription.unsubscribe();
  }
  if (isAbortSignal(context)) {
    context.addEventListener('abort', end, { once: true });
    return () => context.removeEventListener('abort', end);
  }
  context.add(end);
  return () => context.remove(end);
}

/** What the lifetime says of itself, which it knows before it tells its listeners. Not all can say. */
export function saysEnded(context: Lifetime): unknown {
  if (isDestroyable(context)) return (context as { destroyed?: unknown }).destroyed === true;
  if (isObservable(context)) return false;
  return isAbortSignal(context) ? context.aborted : (context as Subscription).closed;
}

/**
 * Whether one listener can serve all users. Most Observables may end at another time for each
 * subscriber. A plain Subject does not, but work that an earlier subscriber starts during an emission
 * must outlive that emission, so our listener has to be the first.
 */
const isShareable = (context: Lifetime): boolean =>
  !isObservable(context) ||
  ((context.constructor === Subject || context.constructor === ReplaySubject) &&
    !(context as Subject<unknown>).observed);

/** The lifetimes' own listener lists take O(n) to change, so all hooks on one lifetime share one listener. */
const sharedScopes = /* @__PURE__ */ new WeakMap<Lifetime, Scope>();

function watch(context: Watched): Scope {
  const scope = new Scope();
  if (saysEnded(context)) {
    scope.end();
    return scope;
  }
  const isShared = isShareable(context);
  const forget = (): unknown => isShared && sharedScopes.delete(context);
  const detach = attach(context, () => {
    // A Subject can end one round of work after another, and a hook may begin the next.
    if (isObservable(context)) forget();
    scope.end();
  });
  if (isShared && !scope.ended) sharedScopes.set(context, scope);
  if (isFunction(detach)) {
    scope.onEmpty = () => {
      forget();
      guard(detach);
    };
  }
  return scope;
}

/** The scope that ends with `context`. Its listener on the context goes with the last hook. */
export function scopeOf(context: Lifetime): Scope {
  const own = (context as { [SCOPE]?: Scope })[SCOPE];
  if (own) return own;
  const shared = sharedScopes.get(context);
  if (!shared) return watch(isPlatformObservable(context) ? fromForeign(context) : context);

  // The context may have ended although our listener has not heard of it yet, or never will.
  if (saysEnded(context)) shared.end();
  else if (shared.onEmpty && isDestroyable(context) && !('destroyed' in context)) {
    // Without a flag to read, only a new hook finds out.
    const detach = attach(context, () => shared.end()) ?? noop;
    if (!shared.ended) (detach as Unhook)();
  }
  return shared;
}

/** Calls `hook` when `context` ends, and at once if it has ended. */
export const onEnd = (context: Lifetime, hook: () => void): Unhook => scopeOf(context).onDestroy(hook);
