import type { AnyFunction } from '../errors/checks';

interface Zone {
  run(callback: AnyFunction, self: unknown, args: unknown[]): unknown;
  get(key: string): unknown;
}

interface NodeModules {
  async_hooks: {
    AsyncResource: new (type: string) => {
      runInAsyncScope(callback: AnyFunction, self: unknown, ...args: unknown[]): unknown;
    };
  };
  'timers/promises': { setTimeout: AnyFunction; setImmediate: AnyFunction; scheduler?: object };
  timers: { setTimeout(callback: () => void): unknown };
  'node:test': { after(hook: () => unknown): void };
  worker_threads: { MessageChannel: typeof MessageChannel };
}

interface Host {
  Zone?: { current?: Zone };
  process?: { getBuiltinModule?<Id extends keyof NodeModules>(id: Id): NodeModules[Id] };
}

/** A module of Node, where there is one. An import of it would break a build for the browser. */
export const nodeModule = <Id extends keyof NodeModules>(id: Id): NodeModules[Id] | undefined =>
  (globalThis as Host).process?.getBuiltinModule?.(id);

const currentZone = (): Zone | undefined => (globalThis as Host).Zone?.current;

export const isInFakeAsync = (): boolean => Boolean(currentZone()?.get('FakeAsyncTestZoneSpec'));

/**
 * Has `callback` run in the present zone of zone.js and the present async context of Node, as that of a
 * real timer does. What it throws goes to its caller, not to the zone, and so fails the test.
 */
export function keepContext<Args extends unknown[]>(
  callback: (...args: Args) => void,
): (...args: Args) => void {
  const zone = currentZone();
  const hooks = nodeModule('async_hooks');
  const resource = hooks && new hooks.AsyncResource('VirtualTimer');
  return (...args) => {
    const inZone = (): unknown =>
      zone ? zone.run(callback as AnyFunction, undefined, args) : callback(...args);
    if (resource) resource.runInAsyncScope(inZone, undefined);
    else inZone();
  };
}
