import { countOf, describeLeak, nameOf, titleOf, type Leak } from '../testing/leaks/describe';
import { pathOf, placeOf } from '../testing/leaks/stack';
import { heldIn, type Held } from './holders';
import { originOf, type Origin } from './origin';
import type { Recording } from './recording';
import { withoutPassedOver } from './rules';

/** Something that a spec's code has left behind, and that would go on running in production. */
export interface HeldLeak extends Omit<Leak, 'kind'> {
  /** What it is. */
  readonly kind: Leak['kind'] | 'listener' | 'observer' | 'interval';
  /** A listener's event, an observer's class, or else the `label` option. */
  readonly label?: string;
  /** The `file:line` of the user's code that has made it. */
  readonly location: string;
  /** What keeps it alive, such as `document`, `an interval` or `Cart.items`. */
  readonly heldBy: string;
  /** Its name in the `known` option. It has no line number, so it outlasts edits. */
  readonly key: string;
}

function headOf(leak: Pick<HeldLeak, 'kind' | 'label' | 'heldBy'>): string {
  if (leak.kind === 'interval') return leak.kind;
  const isOnTarget = leak.kind === 'listener' || leak.kind === 'observer';
  return `${titleOf(leak)} ${isOnTarget ? 'on' : 'held by'} ${leak.heldBy}`;
}

function toLeak(held: Held & Origin): HeldLeak {
  const { kind, label, context, heldBy, maker } = held;
  const key = `${pathOf(maker!)}: ${headOf(held)}`;
  return { kind, label, owner: context && nameOf(context), location: placeOf(maker!), heldBy, key };
}

export const leaksOf = (recording: Recording): HeldLeak[] =>
  withoutPassedOver(
    heldIn(recording).map((held) => ({ ...held, ...originOf(held.stack) })),
    recording,
  ).map(toLeak);

const lineOf = (leak: HeldLeak): string => describeLeak(headOf(leak), leak);

const distinct = (texts: string[]): string[] => [...new Set(texts)];

function countIn(counts: Map<string, number>, lines: string[]): void {
  for (const line of lines) counts.set(line, (counts.get(line) ?? 0) + 1);
}

function knownOption(keys: string[]): string[] {
  const items = distinct(keys).map((key) => `  '${key.replace(/['\\]/g, '\\$&')}',`);
  return ['known: [', ...items.sort(), ']'];
}

/** The message with which a spec fails. */
export function describeFailure(leaks: HeldLeak[]): string {
  const counts = new Map<string, number>();
  countIn(counts, leaks.map(lineOf));
  return [
    `${countOf(leaks.length, 'leak')}:`,
    ...[...counts].map(([line, count]) => (count > 1 ? `${line} (${count} times)` : line)),
    'To accept a leak for now, give its key to checkLeaksAfterEach:',
    ...knownOption(leaks.map(({ key }) => key)),
  ].join('\n');
}

/** The leaks of many specs, by line. */
export class Summary {
  readonly #specsByLine = new Map<string, number>();
  readonly #keys = new Set<string>();

  addSpec(leaks: HeldLeak[]): void {
    countIn(this.#specsByLine, distinct(leaks.map(lineOf)));
    for (const { key } of leaks) this.#keys.add(key);
  }

  /** Nothing if there was no leak. */
  describe(): string | undefined {
    if (!this.#keys.size) return undefined;
    const lines = [...this.#specsByLine].sort(([a, many], [b, more]) => more - many || a.localeCompare(b));
    return [
      `checkLeaksAfterEach found ${countOf(lines.length, 'leak')}:`,
      ...lines.map(([line, specs]) => `${line}, in ${countOf(specs, 'spec')}`),
      ...knownOption([...this.#keys]),
    ].join('\n');
  }
}
