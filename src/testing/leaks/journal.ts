import { Observable, Subscriber, Subscription } from 'rxjs';
import { isFunction, type AnyFunction } from '../../errors/checks';
import type { Lifetime } from '../../lifetime/lifetime';
import { Scope } from '../../lifetime/scope';
import { setTracker, type LeakKind, type Tracker } from '../../lifetime/tracking';
import { Patches } from './patch';
import { captureStack } from './stack';

/** Something that was made while a leak check ran. */
export interface Entry {
  kind: LeakKind;
  label?: string;
  context?: Lifetime;
  /** What a connection listens to. */
  source?: unknown;
  isLive(): boolean;
  /** Where it was made. The library's own subscriptions have none, and are never listed. */
  stack?: Error;
  /** Whether it is a plain call of `subscribe`, which may be a framework's own business. */
  isPlain?: boolean;
  /** The subscription whose pipe has made it. */
  parent?: Entry;
}

/** One call of `subscribe`: at the end of a pipe, or by one of its operators. */
export interface Step {
  source: Observable<unknown>;
  observer: unknown;
  /** The subscription at the end of the pipe. */
  entry?: Entry;
  /** The call during which this one is made. */
  outer?: Step;
}

/** A leak check that is running. */
export interface Journal {
  entries: Entry[];
  /** Hears of each step before it is taken. */
  onStep?(step: Step): void;
}

/** Where each owner that stands for a component or a service was made. */
export const ownerStacks = /* @__PURE__ */ new WeakMap<object, Error>();

const journals = /* @__PURE__ */ new Set<Journal>();
const patches = /* @__PURE__ */ new Patches();
/** The entry of each subscription that is the end of a pipe. */
const entries = /* @__PURE__ */ new WeakMap<Subscription, Entry>();
/** The subscription to which each subscriber within a pipe was added. */
const holders = /* @__PURE__ */ new WeakMap<Subscription, Subscription>();

/** The innermost call of `subscribe` that has not returned. */
export let currentStep: Step | undefined;
let isNextOurs = false;

function record(entry: Entry): void {
  for (const { entries } of journals) entries.push(entry);
}

function within<R>(step: Step | undefined, action: () => R): R {
  const outer = currentStep;
  currentStep = step;
  try {
    if (step) for (const journal of journals) journal.onStep?.(step);
    return action();
  } finally {
    currentStep = outer;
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

function trackSubscribe(subscribe: AnyFunction, self: unknown, [observer, ...rest]: unknown[]): unknown {
  const [source, outer] = [self as Observable<unknown>, currentStep];
  // A subscriber that nothing holds is the end of a pipe too, as that of `share` or `firstValueFrom` is.
  if (observer instanceof Subscriber && (holders.has(observer) || entries.has(observer))) {
    const step = { source, observer, entry: entryAtEndOf(observer) ?? outer?.entry, outer };
    return within(step, () => subscribe.call(source, observer, ...rest));
  }

  const isOurs = isNextOurs;
  isNextOurs = false;
  let subscription: Subscription | undefined = undefined;
  const isLive = (): boolean => subscription?.closed === false;
  const entry: Entry = { kind: 'subscription', isLive, isPlain: true, parent: outer?.entry };
  if (!isOurs) {
    entry.stack = captureStack();
    record(entry);
  }
  subscription = within({ source, observer, entry, outer }, () =>
    subscribe.call(source, isOurs ? observer : apart(observer), ...rest),
  ) as Subscription;
  entries.set(subscription, entry);
  return subscription;
}

const TRACKER: Tracker = {
  add(kind, { label, context, source }, isLive) {
    // What has a task's lifetime as its context ends with that task, which is listed itself.
    if (!(context instanceof Scope)) record({ kind, label, context, source, isLive, stack: captureStack() });
  },
  expectOwnSubscription: () => (isNextOurs = true),
  nameAfterCaller: (owner) => ownerStacks.set(owner, captureStack()),
};

/** Writes what is made into `journal`, until the returned function is called. */
export function keepJournal(journal: Journal): () => void {
  if (journals.size === 0) {
    setTracker(TRACKER);
    patches.add(Observable.prototype, 'subscribe', trackSubscribe);
    patches.add(Subscription.prototype, 'add', (add, holder, [added]) => {
      if (added instanceof Subscriber && added !== holder && !holders.has(added))
        holders.set(added, holder as Subscription);
      return add.call(holder, added);
    });
  }
  journals.add(journal);
  return () => {
    if (!journals.delete(journal) || journals.size) return;
    setTracker(undefined);
    patches.restore();
  };
}
