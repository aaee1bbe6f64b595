import { Observable, Subscriber, Subscription } from 'rxjs';
import { isFunction, type AnyFunction } from '../../core/checks';
import type { Lifetime } from '../../core/lifetime';
import { Scope } from '../../core/scope';
import { setTracker, type LeakKind, type Tracker } from '../../core/tracking';
import { captureStack } from './stack';

/** Something that was made while a leak check ran. */
export interface Entry {
  kind: LeakKind;
  label?: string;
  context?: Lifetime;
  isLive(): boolean;
  /** Where it was made. The library's own subscriptions have none, and are never listed. */
  stack?: Error;
  /** Whether it is a plain call of `subscribe`, which may be a framework's own business. */
  isPlain?: boolean;
  /** The subscription whose pipe has made it. */
  parent?: Entry;
}

/** Where each owner that stands for a component or a service was made. */
export const ownerStacks = /* @__PURE__ */ new WeakMap<object, Error>();

/** The entries of each leak check that is running. */
const journals = /* @__PURE__ */ new Set<Entry[]>();
/** The entry of each subscription that is the end of a pipe. */
const entries = /* @__PURE__ */ new WeakMap<Subscription, Entry>();
/** The subscription to which each subscriber within a pipe was added. */
const holders = /* @__PURE__ */ new WeakMap<Subscription, Subscription>();

/** The subscription whose pipe is being put together. */
let building: Entry | undefined;
let isNextOurs = false;
let restores: (() => void)[] = [];

function record(entry: Entry): void {
  for (const journal of journals) journal.push(entry);
}

function within<R>(entry: Entry | undefined, action: () => R): R {
  const outer = building;
  building = entry;
  try {
    return action();
  } finally {
    building = outer;
  }
}

function entryAtEndOf(subscriber: Subscription): Entry | undefined {
  const passed = new Set<Subscription>();
  for (let at: Subscription | undefined = subscriber; at && !passed.has(at); at = holders.get(at)) {
    if (entries.has(at)) return entries.get(at);
    passed.add(at);
  }
  return undefined;
}

/**
 * What a subscriber's own callback subscribes to is a leak of its own, even if that runs during
 * `subscribe`.
 */
function apart(observer: unknown): unknown {
  if (isFunction(observer)) return (value: unknown) => within(undefined, () => observer(value));
  const next = (observer as { next?: unknown } | undefined)?.next;
  const isPlain = isFunction(next) && Object.getPrototypeOf(observer) === Object.prototype;
  return isPlain ? { ...(observer as object), next: apart(next.bind(observer)) } : observer;
}

function trackSubscribe(subscribe: AnyFunction, source: unknown, [observer, ...rest]: unknown[]): unknown {
  // A subscriber that nothing holds is the end of a pipe too, as that of `share` or `firstValueFrom` is.
  if (observer instanceof Subscriber && (holders.has(observer) || entries.has(observer)))
    return within(entryAtEndOf(observer) ?? building, () => subscribe.call(source, observer, ...rest));

  const isOurs = isNextOurs;
  isNextOurs = false;
  let subscription: Subscription | undefined = undefined;
  const isLive = (): boolean => subscription?.closed === false;
  const entry: Entry = { kind: 'subscription', isLive, isPlain: true, parent: building };
  if (!isOurs) {
    entry.stack = captureStack();
    record(entry);
  }
  subscription = within(entry, () =>
    subscribe.call(source, isOurs ? observer : apart(observer), ...rest),
  ) as Subscription;
  entries.set(subscription, entry);
  return subscription;
}

/**
 * Wraps a method until the last check stops. A wrapper that somebody has wrapped in turn stays, and does
 * nothing.
 */
function patch(
  prototype: object,
  name: string,
  wrap: (original: AnyFunction, self: unknown, args: unknown[]) => unknown,
): void {
  const methods = prototype as Record<string, AnyFunction>;
  const original = methods[name];
  let isActive = true;
  function wrapper(this: unknown, ...args: unknown[]): unknown {
    return isActive ? wrap(original, this, args) : original.apply(this, args);
  }
  methods[name] = wrapper;
  restores.push(() => {
    isActive = false;
    if (methods[name] === wrapper) methods[name] = original;
  });
}

const TRACKER: Tracker = {
  add(kind, { label, context }, isLive) {
    // What has a task's lifetime as its context ends with that task, which is listed itself.
    if (!(context instanceof Scope)) record({ kind, label, context, isLive, stack: captureStack() });
  },
  expectOwnSubscription: () => (isNextOurs = true),
  nameAfterCaller: (owner) => ownerStacks.set(owner, captureStack()),
};

/** Writes what is made into `journal`, until the returned function is called. */
export function keepJournal(journal: Entry[]): () => void {
  if (journals.size === 0) {
    setTracker(TRACKER);
    patch(Observable.prototype, 'subscribe', trackSubscribe);
    patch(Subscription.prototype, 'add', (add, holder, [added]) => {
      if (added instanceof Subscriber && added !== holder && !holders.has(added))
        holders.set(added, holder as Subscription);
      return add.call(holder, added);
    });
  }
  journals.add(journal);
  return () => {
    if (!journals.delete(journal) || journals.size) return;
    setTracker(undefined);
    restores.forEach((restore) => restore());
    restores = [];
  };
}
