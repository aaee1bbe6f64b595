/** An object in a tree of its own kind. */
export interface TreeNode<Node> {
  readonly parent: Node | null;
  readonly children: readonly Node[];
  readonly objectName: string;
}

/** Visits `root` and what is below it, parents first and oldest first, without recursion. */
export function walk<Node extends TreeNode<Node>>(
  root: Node,
  visit: (node: Node, depth: number) => void,
): void {
  const stack = [[root].values()];
  while (stack.length) {
    const depth = stack.length - 1;
    const node = stack[depth].next().value;
    if (node) {
      visit(node, depth);
      stack.push(node.children.values());
    } else stack.pop();
  }
}

export function isInside<Node extends TreeNode<Node>>(node: Node | null, ancestor: Node): boolean {
  while (node && node !== ancestor) node = node.parent;
  return !!node;
}
