import type { QObject } from './q-object';

/** Visits `root` and what is below it, parents first and oldest first, without recursion. */
export function walk(root: QObject, visit: (object: QObject, depth: number) => void): void {
  const stack = [[root].values()];
  while (stack.length) {
    const object = stack.at(-1)!.next().value;
    if (object) {
      visit(object, stack.length - 1);
      stack.push(object.children.values());
    } else stack.pop();
  }
}

export function isInside(object: QObject | null, ancestor: QObject): boolean {
  while (object && object !== ancestor) object = object.parent;
  return !!object;
}
