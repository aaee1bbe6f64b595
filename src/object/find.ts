import { check, isFunction, type Class } from '../errors/checks';
import { checkOptions } from '../lifetime/lifetime';
import { walk, type TreeNode } from './tree';

/** How far a search goes. */
export interface FindOptions {
  /** With `false`, only direct children count. Default: `true`. */
  recursive?: boolean;
}

/** What follows the optional class in `findChild` and `findChildren`. */
export type FindArgs = [name?: string | RegExp, options?: FindOptions] | [options: FindOptions];

type Named = Pick<TreeNode<unknown>, 'objectName'>;

/** Reads the arguments `type?, name?, options?`. */
function parse(args: unknown[]): [matches: (object: Named) => boolean, recursive: boolean] {
  const type = (isFunction(args[0]) ? args.shift() : Object) as Class<unknown>;
  if (args.length === 1 && typeof args[0] === 'object' && !(args[0] instanceof RegExp))
    args.unshift(undefined);
  const [name, options = {}] = args as [unknown, FindOptions?];
  const isPattern = name instanceof RegExp;
  check(name === undefined || typeof name === 'string' || isPattern, 'name', 'a string or a RegExp', name);
  checkOptions(options);
  // Unlike `test`, `search` keeps no position in a global pattern.
  const hasName = ({ objectName }: Named): boolean =>
    isPattern ? objectName.search(name) >= 0 : name === undefined || objectName === name;
  return [(object) => object instanceof type && hasName(object), options.recursive ?? true];
}

export function findAll<Node extends TreeNode<Node>>(root: Node, args: unknown[]): Node[] {
  const [matches, recursive] = parse(args);
  if (!recursive) return root.children.filter(matches);
  const found: Node[] = [];
  walk(root, (object, depth) => depth && matches(object) && found.push(object));
  return found;
}

/** Searches level by level, so the match is one nearest to `root`. */
export function findNearest<Node extends TreeNode<Node>>(root: Node, args: unknown[]): Node | null {
  const [matches, recursive] = parse(args);
  for (let level = root.children; level.length; level = level.flatMap((object) => object.children)) {
    const found = level.find(matches);
    if (found || !recursive) return found ?? null;
  }
  return null;
}
