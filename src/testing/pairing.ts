/** A member of either list that is left over, and if there is one, the closest of the other list. */
export interface Stray<T> {
  actual?: T;
  expected?: T;
}

/** Gives the same for two members that are likely to suit each other. */
type Hint<T> = (member: T) => unknown;

function groupBy<T>(members: T[], hint: Hint<T>): Map<unknown, T[]> {
  const groups = new Map<unknown, T[]>();
  for (const member of members) {
    const key = hint(member);
    if (!groups.has(key)) groups.set(key, []);
    groups.get(key)!.push(member);
  }
  return groups;
}

/**
 * Pairs off two lists in any order, and gives what is left over. The hints pair most members in linear time,
 * the surest hint first. Only the rest is searched for.
 */
export function findStray<T extends object>(
  actual: T[],
  expected: T[],
  suits: (actual: T, expected: T) => boolean,
  hints: Hint<T>[],
): Stray<T> | undefined {
  /** For a member of `expected`, the member of `actual` that is paired with it. */
  const partners = new Map<T, T>();
  const isFree = (member: T): boolean => !partners.has(member);

  let unpaired = actual;
  for (const hint of hints) {
    const groups = groupBy(expected.filter(isFree).reverse(), hint);
    unpaired = unpaired.filter((member) => {
      const group = groups.get(hint(member));
      if (!group?.length || !suits(member, group[group.length - 1])) return true;
      partners.set(group.pop()!, member);
      return false;
    });
  }

  // A matcher may suit several members, so a member gives up its partner if it can find another.
  const search = (member: T, asked: Set<T>): boolean => {
    const canFree = (other: T): boolean => search(partners.get(other)!, asked.add(other));
    const found =
      expected.find((other) => isFree(other) && suits(member, other)) ??
      expected.find((other) => !isFree(other) && !asked.has(other) && suits(member, other) && canFree(other));
    if (found) partners.set(found, member);
    return Boolean(found);
  };
  const stray = unpaired.find((member) => !search(member, new Set()));

  const free = expected.filter(isFree);
  if (!stray) return free.length ? { expected: free[0] } : undefined;
  const [surest] = hints;
  const taken = new Set(actual.map(surest));
  const closest =
    free.find((other) => Object.is(surest(other), surest(stray))) ??
    free.find((other) => !taken.has(surest(other)));
  return { actual: stray, expected: closest };
}
