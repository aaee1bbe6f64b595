import type { Lifetime } from '../../lifetime/lifetime';
import type { LeakKind } from '../../lifetime/tracking';
import { ownerStacks, parentOf, type Entry } from './journal';
import { framesOf, isOurs, isRxjs, isThirdParty, placeOf, type Frame } from './stack';

/** Something that was made during a leak check, and is still live. */
export interface Leak {
  /** What it is. A loop over an async iterable counts as a subscription. */
  readonly kind: LeakKind;
  /** Its `label` option. */
  readonly label?: string;
  /** The name of its owner: the component or service, the `objectName`, or else the class. */
  readonly owner?: string;
  /** The `file:line` of the user's code that has made it. */
  readonly location?: string;
}

/** The frames of the code that has called into RxJS or this package, innermost first. */
function callersIn(stack: Error): Frame[] {
  const frames = framesOf(stack);
  return frames.slice(1).filter((frame) => !isRxjs(frame) && !isOurs(frame, frames[0]));
}

/** Angular's `EventEmitter`, and others, override `subscribe`. It is their caller who subscribes. */
const isOverride = (frame: Frame): boolean => isThirdParty(frame) && /\bsubscribe\b/.test(frame.name);

/** A subscription that a framework has made for itself is not the user's leak. */
function isUsers({ stack, isPlain }: Entry): boolean {
  if (!stack) return false;
  if (!isPlain) return true;
  const subscriber = callersIn(stack).find((frame) => !isOverride(frame));
  return !!subscriber && !isThirdParty(subscriber);
}

/** Whether it is only a part of something live that is, or would be, listed itself. */
function isCovered(entry: Entry): boolean {
  const parent = parentOf(entry);
  if (!parent?.isLive()) return false;
  return !parent.stack || isUsers(parent) || isCovered(parent);
}

export function nameOf(owner: Lifetime): string {
  const stack = ownerStacks.get(owner);
  const constructing = stack && callersIn(stack).find(({ name }) => name.startsWith('new '));
  // Angular's compiler puts an underscore before a class's name.
  const madeBy = constructing?.name.replace(/^new _?/, '');
  return (owner as { objectName?: string }).objectName || madeBy || owner.constructor?.name;
}

function toLeak({ kind, label, context, stack }: Entry): Leak {
  const frame = callersIn(stack!).find((caller) => !isThirdParty(caller));
  return { kind, label, owner: context && nameOf(context), location: frame && placeOf(frame) };
}

export const leaksIn = (journal: Entry[]): Leak[] =>
  journal.filter((entry) => entry.isLive() && isUsers(entry) && !isCovered(entry)).map(toLeak);

export const titleOf = ({ kind, label }: { kind: string; label?: string }): string =>
  label ? `${kind} "${label}"` : kind;

export const countOf = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

/** One line of a report. */
export const describeLeak = (title: string, { owner, location }: Omit<Leak, 'kind'>): string =>
  `  ${[title, owner && `owned by ${owner}`, location && `made at ${location}`].filter(Boolean).join(', ')}`;

export const describeLeaks = (leaks: Leak[]): string =>
  [`${countOf(leaks.length, 'leak')}:`, ...leaks.map((leak) => describeLeak(titleOf(leak), leak))].join('\n');
