import { listOf, type ConnectionList, type ListedConnection } from '../signal/connection-list';
import { endpointOf } from '../signal/endpoint';
import { walk, type TreeNode } from './tree';

/** Deeper levels are numbered, or the text of a deep tree would grow with the square of its depth. */
const DEEPEST_INDENT = 32;

/** `Class::objectName`, as Qt prints it, or the class alone of what is no `QObject`. */
export const describeObject = (object: object): string =>
  object.constructor?.name + (endpointOf(object) ? `::${(object as TreeNode<unknown>).objectName}` : '');

/** A signal is named after the field of its owner that holds it. */
function describeSignal({ signal, sender }: ConnectionList): string {
  if (!sender) return describeObject(signal);
  const field = Object.entries(sender.object).find(([, value]) => value === signal);
  return `${describeObject(sender.object)}.${field?.[0] ?? '(signal)'}`;
}

function describeConnection(connection: ListedConnection): string {
  const { list, slot, context, onCut } = connection;
  const relay = listOf(slot);
  const name = onCut ? '(subscriber)' : (slot as () => void).name || '(anonymous)';
  const target = relay ? describeSignal(relay) : (context ? `${describeObject(context)}.` : '') + name;
  return `    ${describeSignal(list)} --> ${target}${connection.isQueued ? ' (queued)' : ''}`;
}

export function dumpTree<Node extends TreeNode<Node>>(root: Node): string {
  const lines: string[] = [];
  walk(root, (object, depth) => {
    const indent = depth > DEEPEST_INDENT ? `(${depth}) ` : '    '.repeat(depth);
    lines.push(indent + describeObject(object));
  });
  return lines.join('\n');
}

export function dumpInfo(object: object): string {
  const endpoint = endpointOf(object)!;
  const { outgoing, incoming = [] } = endpoint;
  let hooks = endpoint.incoming?.size ?? 0;
  for (let entry = endpoint.next; entry !== endpoint; entry = entry.next) hooks++;
  return [
    `OBJECT ${describeObject(object)}`,
    '  SIGNALS OUT',
    ...outgoing.flatMap((list) => list.toArray()).map(describeConnection),
    '  SIGNALS IN',
    ...[...incoming].map(describeConnection),
    `  HOOKS ${hooks}`,
  ].join('\n');
}
