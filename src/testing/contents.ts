import { isThenable } from '../errors/checks';

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Such as `Map` or `Date`. Unlike `instanceof`, it holds for a value of another realm. */
export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

/** The kinds that the engine names without a `Symbol.toStringTag`. */
const UNTAGGED = ['Array', 'Error', 'Date', 'RegExp', 'Number', 'String', 'Boolean'];

/** The last prototype before that of all objects: of a subclass of `Map`, that of `Map`. */
function baseOf(value: object): object {
  const prototype = Object.getPrototypeOf(value);
  return prototype && Object.getPrototypeOf(prototype) ? baseOf(prototype) : value;
}

/**
 * Which of the host's classes an object is built on, or else `Object`. That is its tag, unless its own class
 * has put another in that place.
 */
export function kindOf(value: object): string {
  const tag = tagOf(value);
  const isCollection = (tag === 'Map' || tag === 'Set') && Symbol.iterator in value;
  if (!(Symbol.toStringTag in value) || isCollection || ArrayBuffer.isView(value)) return tag;
  const base = baseOf(value);
  // The host's tags are constants. A class has a getter or a field.
  const own = Object.getOwnPropertyDescriptor(base, Symbol.toStringTag);
  if (own?.writable === false && own.configurable) return String(own.value);
  return UNTAGGED.find((name) => name === base.constructor?.name) ?? 'Object';
}

export const isError = (value: object): value is Error =>
  value instanceof Error || ['Error', 'DOMException'].includes(kindOf(value));

/**
 * Whether the fields of an object with a tag do not tell it from another: it is a promise, or of one of the
 * host's classes such as `Blob`, or it has none.
 */
export function hidesState(value: object): boolean {
  if (!(Symbol.toStringTag in value) || isError(value)) return false;
  const kind = kindOf(value);
  const isOfHost = kind !== 'Object' && kind in globalThis;
  return isOfHost || isThenable(value) || Object.keys(value).length === 0;
}

const BOXES = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol', 'Date'];
const TEXTS = ['RegExp', 'URL', 'URLSearchParams'];

/** The one value that an object stands for, in a list of one. Most objects have none. */
export function primitiveOf(value: object): [unknown] | undefined {
  const kind = kindOf(value);
  if (BOXES.includes(kind)) return [value.valueOf()];
  return TEXTS.includes(kind) ? [String(value)] : undefined;
}

/** The bytes of a buffer or a `DataView`. A typed array has its elements as keys. */
export function bytesOf(value: object): number[] | undefined {
  const kind = kindOf(value);
  if (kind === 'ArrayBuffer' || kind === 'SharedArrayBuffer')
    return [...new Uint8Array(value as ArrayBuffer)];
  if (kind !== 'DataView') return undefined;
  const { buffer, byteOffset, byteLength } = value as DataView;
  return [...new Uint8Array(buffer, byteOffset, byteLength)];
}

/** The keys that count: the enumerable ones, and of an error all that describes it but its stack. */
export function keysOf(value: object): (string | symbol)[] {
  const keys = Reflect.ownKeys(value).filter((key) => Object.prototype.propertyIsEnumerable.call(value, key));
  if (!isError(value)) return keys;
  const described = ['name', 'message', 'cause', 'errors'].filter((key) => key in value);
  return [...new Set([...described, ...keys])].filter((key) => key !== 'stack');
}
