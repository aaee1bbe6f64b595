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
  /** The step of the pipe that has made it. */
  madeIn?: Pick<Step, 'entry'>;
  /** For one of the library's own subscriptions: the run or the clean-up that it serves. */
  owner?: Entry;
  /** For a run: where its runner was made. */
  runnerStack?: Error;
}

/** The subscription whose pipe has made it. */
export const parentOf = ({ madeIn }: Pick<Entry, 'madeIn'>): Entry | undefined => madeIn?.entry;

/** One call of `subscribe`: at the end of a pipe, or by one of its operators. */
export interface Step {
  source: Observable<unknown>;
  observer: unknown;
  /** The subscription at the end of the pipe. It is certain only once that has been made. */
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
/** The entries that the library has given an `id`. */
const entriesById = /* @__PURE__ */ new WeakMap<object, Entry>();
const runnerStacks = /* @__PURE__ */ new WeakMap<object, Error>();
/**
 * The steps whose pipe ends in a subscription that is still being made. Each has the entry of the step around
 * it for now, which is wrong if a value has come at once, and a later operator subscribes in answer.
 */
const unplaced: Step[] = [];
let subscribesUnderWay = 0;

/** The innermost call of `subscribe` that has not returned. */
export let currentStep: Step | undefined;
/** Set if the next `subscribe` is the library's own. */
let expected: { owner?: object } | undefined;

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

/** Gives `entry` those of the unplaced steps, from `first` on, that have turned out to be in its pipe. */
function place(entry: Entry, first: number): void {
  for (const step of unplaced.splice(first)) {
    if (entryAtEndOf(step.observer as Subscription) === entry) step.entry = entry;
    else unplaced.push(step);
  }
}

/** The pipe, or the run or clean-up, for which the library subscribes. */
function linksTo(owner: object): Partial<Entry> {
  if (!(owner instanceof Subscriber)) return { owner: entriesById.get(owner) };
  const entry = entryAtEndOf(owner);
  return entry ? { madeIn: { entry } } : {};
}

function trackSubscribe(subscribe: AnyFunction, self: unknown, [observer, ...rest]: unknown[]): unknown {
  const [source, outer] = [self as Observable<unknown>, currentStep];
  // A subscriber that nothing holds is the end of a pipe too, as that of `share` or `firstValueFrom` is.
  if (observer instanceof Subscriber && (holders.has(observer) || entries.has(observer))) {
    const entry = entryAtEndOf(observer);
    const step = { source, observer, entry: entry ?? outer?.entry, outer };
    if (!entry && subscribesUnderWay) unplaced.push(step);
    return within(step, () => subscribe.call(source, observer, ...rest));
  }

  const ours = expected;
  expected = undefined;
  let subscription: Subscription | undefined = undefined;
  const isLive = (): boolean => subscription?.closed === false;
  const entry: Entry = { kind: 'subscription', isLive, isPlain: true, madeIn: outer };
  if (ours?.owner) Object.assign(entry, linksTo(ours.owner));
  if (!ours) {
    entry.stack = captureStack();
    record(entry);
  }
  const first = unplaced.length;
  subscribesUnderWay++;
  try {
    subscription = within({ source, observer, entry, outer }, () =>
      subscribe.call(source, ours ? observer : apart(observer), ...rest),
    ) as Subscription;
    entries.set(subscription, entry);
    place(entry, first);
    return subscription;
  } finally {
    if (!--subscribesUnderWay) unplaced.length = 0;
  }
}

const TRACKER: Tracker = {
  add(kind, { label, context, source, id }, isLive) {
    // What has a task's lifetime as its context ends with that task, which is listed itself.
    if (context instanceof Scope) return;
    const entry = { kind, label, context, source, isLive, stack: captureStack() };
    if (id) entriesById.set(id, entry);
    record(entry);
  },
  expectOwnSubscription: (owner) => (expected = { owner }),
  addRunner: (runner) => runnerStacks.set(runner, captureStack()),
  addRunOf(runner, id) {
    const run = entriesById.get(id);
    if (run) run.runnerStack = runnerStacks.get(runner);
  },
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
