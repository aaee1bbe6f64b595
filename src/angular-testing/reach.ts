import { Observable, Subscription } from 'rxjs';
import { isFrameworks, isObject, type Service } from './angular-internals';

/** How many fields away from a service an Observable may be. Those of a pipe do not count. */
const FARTHEST = 4;

/** A service may hold much data. The nearest objects are looked at first. */
const MOST_OBJECTS = 20_000;

/** A bundler puts an underscore before a class's name, or a digit after it. */
export const plainName = (name: string): string => name.replace(/^_|(?<=[a-z])[2-9]$/g, '');

const nameOfToken = (token: unknown): string =>
  typeof token === 'function' ? plainName(token.name) : String(token).replace(/^InjectionToken /, '');

/** A route ends with its page, although the router, or a spec's stand-in, holds it. */
const isRoute = (name: string): boolean => name === 'ActivatedRoute';

function isOpaque(value: object): boolean {
  try {
    const isHosts = value === globalThis.window || (!!globalThis.Node && value instanceof Node);
    const isRouters = isRoute(nameOfToken(Object.getPrototypeOf(value)?.constructor));
    return (
      isHosts ||
      isRouters ||
      value instanceof Subscription ||
      ArrayBuffer.isView(value) ||
      isFrameworks(value)
    );
  } catch {
    return true; // A revoked proxy, or the window of another origin.
  }
}

/** What an object holds, each with the way to write it. No getter runs. */
function fieldsOf(holder: object): [string, unknown][] {
  if (Array.isArray(holder) || holder instanceof Map || holder instanceof Set)
    return [...holder.values()].map((item) => ['[]', item]);
  return Object.keys(holder).map((key) => [`.${key}`, Object.getOwnPropertyDescriptor(holder, key)?.value]);
}

/** Each Observable that the services reach, with the shortest way to it, such as `Cart.items`. */
export function observablesOf(services: Service[]): Map<unknown, string> {
  const found = new Map<object, { path: string; distance: number }>();
  const routes = new Set(
    services.filter(({ token }) => isRoute(nameOfToken(token))).map(({ instance }) => instance),
  );
  const visit = (value: unknown, path: string, distance: number): void => {
    if (isObject(value) && !found.has(value) && !routes.has(value) && !isOpaque(value))
      found.set(value, { path, distance });
  };
  for (const { token, instance } of services) visit(instance, nameOfToken(token), 0);
  for (const [holder, { path, distance }] of found) {
    if (holder instanceof Observable) visit(holder.source, path, distance);
    if (distance === FARTHEST || found.size > MOST_OBJECTS) continue;
    for (const [key, value] of fieldsOf(holder)) visit(value, path + key, distance + 1);
  }
  return new Map(
    [...found].flatMap(([value, { path }]) => (value instanceof Observable ? [[value, path]] : [])),
  );
}
