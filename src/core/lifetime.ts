import { isObservable, ReplaySubject, Subject, take, type Observable, type Subscription } from 'rxjs';
import { check, isFunction, isThenable, type Duck } from './checks';
import { guard } from './report';
import { Scope, SCOPE, type Unhook } from './scope';

/** A `QObject`, or Angular's `DestroyRef`. */
interface Destroyable {
  onDestroy(callback: () => void): unknown;
}

/** Anything that ends. An Observable ends at its first value, its completion or its error. */
export type Lifetime = Destroyable | AbortSignal | Subscription | Observable<unknown>;

export interface ContextOptions {
  /** The work ends when this does. */
  context?: Lifetime;
}

export const isAbortSignal = (value: unknown): value is AbortSignal =>
  isFunction((value as Duck)?.addEventListener) && 'aborted' in (value as object);

const isDestroyable = (value: unknown): value is Destroyable => isFunction((value as Duck)?.onDestroy);

const isLifetime = (value: unknown): boolean =>
  isDestroyable(value) ||
  isObservable(value) ||
  isAbortSignal(value) ||
  (isFunction((value as Duck)?.add) && isFunction((value as Duck)?.unsubscribe));

export const checkLifetime = (value: unknown, name = 'context'): void =>
  check(isLifetime(value), name, 'a Lifetime', value);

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
function attach(context: Lifetime, end: () => void): unknown {
  if (isDestroyable(context)) {
    try {
      return (context as { destroyed?: unknown }).destroyed === true ? end() : context.onDestroy(end);
    } catch (error) {
      if (!isDestroyedError(error)) throw error;
      return end();
    }
  }
  if (isObservable(context)) {
    const subscription = context.pipe(take(1)).subscribe({ error: end, complete: end });
    return () => subscription.unsubscribe();
  }
  if (isAbortSignal(context)) {
    if (context.aborted) return end();
    context.addEventListener('abort', end, { once: true });
    return () => context.removeEventListener('abort', end);
  }
  context.add(end);
  return () => context.remove(end);
}

/** The lifetimes' own listener lists take O(n) to change, so all hooks on one lifetime share one listener. */
const scopes = /* @__PURE__ */ new WeakMap<Lifetime, Scope>();

/** Calls `hook` when `context` ends, and at once if it has ended. */
export function onEnd(context: Lifetime, hook: () => void): Unhook {
  const known = (context as { [SCOPE]?: Scope })[SCOPE] ?? scopes.get(context);
  if (known) return known.add(hook);

  const scope = new Scope();
  const unhook = scope.add(hook);
  const isStream = isObservable(context);
  const detach = attach(context, () => {
    scope.end();
    if (isStream) scopes.delete(context);
  });
  // Any Observable but a plain Subject may end at another time for each subscriber.
  const isShared = !isStream || context.constructor === Subject || context.constructor === ReplaySubject;
  if (isShared && !scope.ended) scopes.set(context, scope);
  if (isFunction(detach)) {
    scope.onEmpty = () => {
      scopes.delete(context);
      guard(detach);
    };
  }
  return unhook;
}
