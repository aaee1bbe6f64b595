const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** What an object holds beyond its enumerable properties. */
function contents(value: object): unknown {
  if (value instanceof Error) return [value.name, value.message];
  if (value instanceof Map || value instanceof Set) return [...value];
  if (value instanceof ArrayBuffer) return new Uint8Array(value);
  if (value instanceof Date) return value.getTime();
  if (value instanceof RegExp || value instanceof URL || value instanceof URLSearchParams)
    return String(value);
  if (Array.isArray(value) || ArrayBuffer.isView(value)) return (value as unknown[]).length;
  // A promise, a Blob and their like hide their state, so only the same one is equal.
  return Symbol.toStringTag in value ? Symbol() : undefined;
}

/** Equality by structure and class name. It also takes asymmetric matchers, such as `jasmine.any(Error)`. */
export function isEqual(actual: unknown, expected: unknown, outer: [object, object][] = []): boolean {
  if (Object.is(actual, expected)) return true;
  if (!isObject(expected)) return false;
  if ('asymmetricMatch' in expected) {
    const matcher = expected as { asymmetricMatch(actual: unknown, util: object): boolean };
    return matcher.asymmetricMatch(actual, {
      equals: (a: unknown, b: unknown) => isEqual(a, b) || isEqual(b, a),
    });
  }
  if (!isObject(actual) || actual.constructor?.name !== expected.constructor?.name) return false;
  if (outer.some(([a, b]) => a === actual && b === expected)) return true;
  const path: [object, object][] = [...outer, [actual, expected]];
  const entries = Object.entries(expected);
  return (
    isEqual(contents(actual), contents(expected), path) &&
    Object.keys(actual).length === entries.length &&
    entries.every(
      ([key, value]) =>
        Object.prototype.hasOwnProperty.call(actual, key) && isEqual(Reflect.get(actual, key), value, path),
    )
  );
}
