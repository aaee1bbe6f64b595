// All that the check needs of Angular's private API. Where a part is gone, the check knows less, and so
// reports less.
import { EnvironmentInjector } from '@angular/core';
import type { TestBed } from '@angular/core/testing';

interface TestBedInternals {
  _testModuleRef?: { injector?: { records?: Map<unknown, { value?: unknown } | null> } } | null;
  _activeFixtures?: { componentRef?: { hostView?: { _lView?: unknown } } }[];
}

export type Service = [token: unknown, instance: object];

/** What a test module held just before its teardown. */
export interface TestModule {
  /** Each token of the root injector, with its instance. Unset if Angular no longer shows them. */
  services?: Service[];
  /** The view of each fixture. */
  views: unknown[];
}

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

/** Reads the test module without making one. */
export function readTestModule(testBed: TestBed): TestModule {
  const { _testModuleRef: module, _activeFixtures: fixtures = [] } = testBed as TestBedInternals;
  const views = fixtures.map((fixture) => fixture.componentRef?.hostView?._lView);
  const records = module === null ? new Map() : module?.injector?.records;
  if (!(records instanceof Map)) return { views };
  const services = [...records].map(([token, record]): Service => [token, record?.value]);
  return { views, services: services.filter(([, instance]) => isObject(instance)) };
}

/** A component or a directive. */
function isDirective(value: object): boolean {
  const Class: unknown = Object.getPrototypeOf(value)?.constructor;
  return typeof Class === 'function' && ('ɵcmp' in Class || 'ɵdir' in Class);
}

/** A view is an array that holds its directives, and the arrays of the views next to it. */
export function directivesIn(views: unknown[]): object[] {
  const found = new Set(views);
  for (const value of found) if (Array.isArray(value)) value.forEach((item) => found.add(item));
  return [...found].filter(isObject).filter(isDirective);
}

/** Whether it leads into a view, or to every service, and so says nothing of what one service holds. */
export const isFrameworks = (value: object): boolean =>
  isDirective(value) || value instanceof EnvironmentInjector || '_lView' in value;

/** `TestBed` leaves a fixture's element in the document if it is set not to tear down. */
export const isInFixture = (node: Node): boolean => !!(node as Element).closest?.('[id^="root"][ng-version]');

/** Whether a frame is that of an environment injector that makes a provider, or runs the initializers. */
export const isProviding = (name: string): boolean =>
  /(^|\.)(hydrate|resolveInjectorInitializers|runInitializers)$/.test(name);

/** Whether a frame is that of the factory which Angular's compiler writes for a class. */
export const isCompiledFactory = (name: string): boolean => /_Factory\b/.test(name);
