export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Such as `Map` or `Date`. Unlike `instanceof`, it holds for a value of another realm. */
export const tagOf = (value: object): string => Object.prototype.toString.call(value).slice(8, -1);

export const isError = (value: object): value is Error =>
  value instanceof Error || ['Error', 'DOMException'].includes(tagOf(value));

const BOXES = ['Number', 'String', 'Boolean', 'BigInt', 'Symbol', 'Date'];
const TEXTS = ['RegExp', 'URL', 'URLSearchParams'];

/** The one value that an object stands for, in a list of one. Most objects have none. */
export function primitiveOf(value: object): [unknown] | undefined {
  const tag = tagOf(value);
  if (BOXES.includes(tag)) return [value.valueOf()];
  return TEXTS.includes(tag) ? [String(value)] : undefined;
}

/** The bytes of a buffer or a `DataView`. A typed array has its elements as keys. */
export function bytesOf(value: object): number[] | undefined {
  const tag = tagOf(value);
  if (tag === 'ArrayBuffer' || tag === 'SharedArrayBuffer') return [...new Uint8Array(value as ArrayBuffer)];
  if (tag !== 'DataView') return undefined;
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
