import { bytesOf, hidesState, isError, isObject, keysOf, kindOf, primitiveOf } from './contents';
import { isMatcher, showMatcher } from './matchers';

const DEEPEST = 4;
const LONGEST_LIST = 20;

/** Stands for a key or a member that is not there, which is not the same as `undefined`. */
export const NOTHING = /* @__PURE__ */ Symbol('nothing');

function list<T>(open: string, parts: T[], showPart: (part: T) => string, close: string): string {
  const shown = parts.slice(0, LONGEST_LIST).map(showPart);
  return open + shown.join(',') + (parts.length > LONGEST_LIST ? ',…' : '') + close;
}

function showPrimitive(value: unknown): string {
  if (value === NOTHING) return 'nothing';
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
  const kind = kindOf(value);
  const [primitive, bytes] = [primitiveOf(value), bytesOf(value)];
  if (isMatcher(value)) return showMatcher(value, inner);
  if (isError(value)) {
    // For an error that is the whole value, the path to the difference says the rest.
    const details = depth ? keysOf(value).filter((key) => key !== 'name' && key !== 'message') : [];
    return `${value.name}: ${value.message}${details.length ? list(' {', details, field, '}') : ''}`;
  }
  if (kind === 'Date') return `Date(${(value as Date).toJSON() ?? 'invalid'})`;
  if (kind === 'RegExp') return String(value);
  if (primitive) return `${kind}(${inner(primitive[0])})`;
  if (bytes) return list(`${kind}[`, bytes, String, ']');
  if (kind === 'Set') return list('Set{', [...(value as Set<unknown>)], inner, '}');
  if (kind === 'Map')
    return list('Map{', [...(value as Map<unknown, unknown>)], (pair) => pair.map(inner).join(' => '), '}');
  if (Array.isArray(value)) return list('[', value, inner, ']');
  if (ArrayBuffer.isView(value)) return list(`${kind}[`, [...(value as Uint8Array)], inner, ']');
  const name = value.constructor?.name ?? '[null prototype]';
  // Fields that do not count would pass for the difference, such as the ids that async hooks put on a promise.
  const keys = hidesState(value) ? [] : keysOf(value);
  return list(`${name === 'Object' ? '' : name}{`, keys, field, '}');
}
