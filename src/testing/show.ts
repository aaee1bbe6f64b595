import { bytesOf, isError, isObject, keysOf, primitiveOf, tagOf } from './contents';
import { isMatcher, showMatcher } from './matchers';

const DEEPEST = 4;
const LONGEST_LIST = 20;

function list(open: string, parts: string[], close: string): string {
  const shown = parts.length > LONGEST_LIST ? [...parts.slice(0, LONGEST_LIST), '…'] : parts;
  return open + shown.join(',') + close;
}

function showPrimitive(value: unknown): string {
  if (typeof value === 'string') return JSON.stringify(value);
  if (typeof value === 'bigint') return `${value}n`;
  if (typeof value === 'function') return `[Function ${value.name}]`;
  return Object.is(value, -0) ? '-0' : String(value);
}

/** Any value in one line, close to how JSON would have it. */
export function show(value: unknown, depth = 0): string {
  if (!isObject(value)) return showPrimitive(value);
  if (depth > DEEPEST) return '…';
  const inner = (part: unknown): string => show(part, depth + 1);
  const field = (key: string | symbol): string => `${inner(key)}:${inner(Reflect.get(value, key))}`;
  const tag = tagOf(value);
  const [primitive, bytes] = [primitiveOf(value), bytesOf(value)];
  if (isMatcher(value)) return showMatcher(value, inner);
  if (isError(value)) {
    // For an error that is the whole value, the path to the difference says the rest.
    const details = depth ? keysOf(value).filter((key) => key !== 'name' && key !== 'message') : [];
    return `${value.name}: ${value.message}${details.length ? list(' {', details.map(field), '}') : ''}`;
  }
  if (tag === 'Date') return `Date(${(value as Date).toJSON() ?? 'invalid'})`;
  if (tag === 'RegExp') return String(value);
  if (primitive) return `${tag}(${inner(primitive[0])})`;
  if (bytes) return list(`${tag}[`, bytes.map(String), ']');
  if (tag === 'Set') return list('Set{', [...(value as Set<unknown>)].map(inner), '}');
  if (tag === 'Map')
    return list(
      'Map{',
      [...(value as Map<unknown, unknown>)].map((pair) => pair.map(inner).join(' => ')),
      '}',
    );
  if (Array.isArray(value)) return list('[', value.map(inner), ']');
  if (ArrayBuffer.isView(value)) return list(`${tag}[`, [...(value as Uint8Array)].map(inner), ']');
  const name = value.constructor?.name ?? '[null prototype]';
  return list(`${name === 'Object' ? '' : name}{`, keysOf(value).map(field), '}');
}
