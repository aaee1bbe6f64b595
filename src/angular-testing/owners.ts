// The library subscribes for a wait, a connection or a run. A report names that, and not the subscription.
import type { Entry } from '../testing/leaks/journal';
import { isMadeByApp, lineIdOf, originOf } from './origin';
import type { Recording } from './recording';

/**
 * The owner of each of the library's own among `subscriptions`, which are in the order of their making. Unless the
 * library has told it, it is the outermost live one whose call is on the subscription's stack.
 */
export function ownersIn(subscriptions: Entry[], { entries, ownCalls }: Recording): Map<Entry, Entry> {
  const owners = new Map<Entry, Entry>();
  /** For each line, the index of the newest live entry that it has made so far. */
  const newest = new Map<string, number>();
  let next = 0;
  for (const subscription of subscriptions) {
    const call = ownCalls.get(subscription);
    if (!call) continue;
    for (; next < call.entriesBefore; next++) {
      const entry = entries[next];
      const maker = !entry.isPlain && entry.isLive() && originOf(entry.stack!).maker;
      if (maker) newest.set(lineIdOf(maker), next);
    }
    const onStack = originOf(call.stack).frames.flatMap((frame) => newest.get(lineIdOf(frame)) ?? []);
    const owner = subscription.owner ?? entries[Math.min(...onStack)];
    if (owner) owners.set(subscription, owner);
  }
  return owners;
}

/** A run that a template or the spec has asked for has no line in the app, but its runner has. */
export const stackOfOwner = ({ stack, runnerStack }: Entry): Error =>
  runnerStack && !isMadeByApp(originOf(stack!)) ? runnerStack : stack!;
