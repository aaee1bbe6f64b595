import { Subject, Subscriber } from 'rxjs';
import { Readings } from '../angular/readings';
import { titleOf } from '../testing/leaks/describe';
import { parentOf, type Entry, type Step } from '../testing/leaks/journal';
import { isRxjs } from '../testing/leaks/stack';
import type { Hook } from './host-hooks';
import { directCallerOf, isMadeByPackage, isSideEffect, originOf } from './origin';
import { ownersIn, stackOfOwner } from './owners';
import type { Recording } from './recording';

/** Something that is still live after a spec, and that something lasting holds. */
export interface Held extends Pick<Entry, 'label' | 'context'>, Pick<Hook, 'target' | 'isOnce'> {
  kind: Entry['kind'] | Hook['kind'];
  heldBy: string;
  stack: Error;
  /** For what a `shareReplay` has kept after its last subscriber: the shared Observable. */
  shared?: unknown;
}

function groupBy<T>(items: T[], keyOf: (item: T) => unknown): (key: unknown) => T[] {
  const groups = new Map<unknown, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    if (groups.has(key)) groups.get(key)!.push(item);
    else groups.set(key, [item]);
  }
  return (key) => groups.get(key) ?? [];
}

function firstOf<T>(items: T[], holderOf: (item: T) => string | undefined): string | undefined {
  for (const item of items) {
    const holder = holderOf(item);
    if (holder) return holder;
  }
  return undefined;
}

const isOpen = ({ observer, entry }: Step): boolean =>
  observer instanceof Subscriber ? !observer.closed : !!entry?.isLive();

/** RxJS's own use of `setInterval` says nothing: `watchRxjsTimers` knows which of its timers repeat. */
function isRxjsTimer({ kind, stack }: Hook): boolean {
  const caller = kind === 'interval' && directCallerOf(stack);
  return !!caller && isRxjs(caller);
}

/** Finds what holds each live subscription of a recording. */
class Holders {
  readonly #recording: Recording;
  readonly #stepsOf: (entry: Entry) => Step[];
  readonly #stepsThrough: (source: unknown) => Step[];
  readonly #hooksOf: (entry: Entry) => Hook[];
  readonly #childrenOf: (entry: Entry) => Entry[];
  readonly #connectionsOf: (shared: unknown) => Entry[];
  readonly #known = new Map<Entry, string | undefined>();
  readonly subscriptions: Entry[];
  readonly hooks: Hook[];

  constructor(recording: Recording) {
    const steps = recording.steps.filter(isOpen);
    this.#recording = recording;
    this.subscriptions = [...recording.firstSteps.keys()].filter((entry) => entry.isLive());
    this.hooks = recording.liveHooks.filter((hook) => !isRxjsTimer(hook));
    this.#stepsOf = groupBy(steps, ({ entry }) => entry);
    this.#stepsThrough = groupBy(steps, ({ source }) => source);
    this.#hooksOf = groupBy(this.hooks, parentOf);
    this.#childrenOf = groupBy(this.subscriptions, parentOf);
    this.#connectionsOf = groupBy(this.subscriptions, (entry) => this.sharedOf(entry));
  }

  holderOf(entry: Entry): string | undefined {
    if (!this.#known.has(entry)) {
      this.#known.set(entry, undefined); // A pipe may feed itself.
      this.#known.set(entry, this.#find(entry));
    }
    return this.#known.get(entry);
  }

  /** If it is the one subscription with which `share` serves all its subscribers: the shared Observable. */
  sharedOf(entry: Entry): unknown {
    const { observer, outer } = this.#recording.firstSteps.get(entry)!;
    const isConnection = observer instanceof Subscriber && outer?.source.source === this.#sourceOf(entry);
    return isConnection ? outer?.source : undefined;
  }

  /** Whether it is a part of a pipe that is still subscribed, and so stands or falls with that. */
  isCovered(part: Entry | Hook): boolean {
    if (parentOf(part)?.isLive() && this.#isPart(part)) return true;
    const shared = 'heldBy' in part ? undefined : this.sharedOf(part);
    return !!shared && this.#stepsThrough(shared).length > 0;
  }

  #sourceOf(entry: Entry): unknown {
    return this.#recording.firstSteps.get(entry)!.source;
  }

  /** The library's own subscriptions have no stack, and are never a side effect. */
  #isPart({ stack }: Entry | Hook): boolean {
    return !stack || !isSideEffect(stack);
  }

  #find(entry: Entry): string | undefined {
    const hook = this.#hooksOf(entry).find((one) => this.#isPart(one));
    if (hook) return hook.kind === 'interval' ? 'an interval' : `${titleOf(hook)} on ${hook.heldBy}`;
    return (
      firstOf(this.#stepsOf(entry), (step) => this.#holderAt(step)) ??
      firstOf(this.#childrenOf(entry), (child) => {
        const holder = this.holderOf(child);
        return holder && this.#isPart(child) ? holder : undefined;
      })
    );
  }

  #holderAt(step: Step): string | undefined {
    const { source } = step;
    if (this.#recording.isInterval(step)) return 'an interval';
    // A Subject's `pipe` gives a Subject too, which only passes its subscribers on.
    const isEmitter =
      (source instanceof Subject || source instanceof Readings || 'receivers' in source) && !source.source;
    if (isEmitter) return this.#recording.pathTo(source);
    return firstOf(this.#connectionsOf(source), (connection) => this.holderOf(connection));
  }
}

/**
 * What `share` has kept may have been made when a value came, far from the code that has subscribed. If that
 * code is a package's, the line that has piped the `share` answers for it.
 */
function stackOfShare(entry: Entry, piped: Error | undefined): Error {
  const subscribed = parentOf(entry)?.stack ?? entry.stack!;
  return piped && isMadeByPackage(originOf(subscribed)) ? piped : subscribed;
}

/** All that a spec has left in the hands of something lasting, whoever has made it. */
export function heldIn(recording: Recording): Held[] {
  const holders = new Holders(recording);
  const held = new Map<Entry | Hook, Held>();
  for (const hook of holders.hooks) if (!holders.isCovered(hook)) held.set(hook, hook);

  const subscriptions = holders.subscriptions.filter(
    (entry) => holders.holderOf(entry) && !holders.isCovered(entry),
  );
  const owners = ownersIn(subscriptions, recording);
  for (const entry of subscriptions) {
    const heldBy = holders.holderOf(entry)!;
    const ownStack = recording.ownCalls.get(entry)?.stack;
    if (!ownStack) {
      const shared = holders.sharedOf(entry);
      const stack = shared ? stackOfShare(entry, recording.pipeStackOf(shared)) : entry.stack!;
      held.set(entry, { kind: 'subscription', heldBy, stack, shared });
      continue;
    }
    const owner = owners.get(entry);
    if (owner) held.set(owner, { ...owner, heldBy, stack: stackOfOwner(owner) });
    // A task's later wait has no entry of its own.
    else if (directCallerOf(ownStack) === originOf(ownStack).maker)
      held.set(entry, { kind: 'wait', heldBy, stack: ownStack });
  }

  for (const entry of recording.entries) {
    const heldBy = !!entry.source && entry.isLive() && recording.pathTo(entry.source);
    if (heldBy && !held.has(entry)) held.set(entry, { ...entry, heldBy, stack: entry.stack! });
  }
  return [...held.values()];
}
