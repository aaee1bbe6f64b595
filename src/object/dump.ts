import type { SlotConnection } from '../signal/connection';
import { listOf, type ConnectionList } from '../signal/connection-list';
import { endpointOf } from '../signal/endpoint';
import { QueuedConnection } from '../signal/queued-connection';
import type { QObject } from './q-object';
import { walk } from './tree';

/** Deeper levels are numbered, or the text of a deep tree would grow with the square of its depth. */
const DEEPEST_INDENT = 32;

/** `Class::objectName`, as Qt prints it, or the class alone of what is no `QObject`. */
export const describeObject = (object: object): string =>
  object.constructor?.name + (endpointOf(object) ? `::${(object as QObject).objectName}` : '');

/** A signal is named after the field of its owner that holds it. */
function describeSignal({ signal, sender }: ConnectionList): string {
  if (!sender) return describeObject(signal);
  const field = Object.entries(sender.object).find(([, value]) => value === signal);
  return `${describeObject(sender.object)}.${field?.[0] ?? '(signal)'}`;
}

function describeConnection(connection: SlotConnection): string {
  const { list, slot, context, onCut } = connection;
  const relay = listOf(slot);
  const name = onCut ? '(subscriber)' : (slot as () => void).name || '(anonymous)';
  const target = relay ? describeSignal(relay) : (context ? `${describeObject(context)}.` : '') + name;
  return `    ${describeSignal(list)} --> ${target}${connection instanceof QueuedConnection ? ' (queued)' : ''}`;
}

export function dumpTree(root: QObject): string {
  const lines: string[] = [];
  walk(root, (object, depth) => {
    const indent = depth > DEEPEST_INDENT ? `(${depth}) ` : '    '.repeat(depth);
    lines.push(indent + describeObject(object));
  });
  return lines.join('\n');
}

export function dumpInfo(object: QObject): string {
  const endpoint = endpointOf(object)!;
  const { outgoing, incoming = [] } = endpoint;
  let hooks = 0;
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
