// All that the check needs of Angular's private API. Where a part is gone, the check knows less, and so
// reports less.
import { EnvironmentInjector } from '@angular/core';
import type { TestBed } from '@angular/core/testing';

interface HasInjector {
  injector?: { records?: Map<unknown, { value?: unknown } | null> };
}

interface TestBedInternals {
  platform?: HasInjector | null;
  _testModuleRef?: HasInjector | null;
  /** A directive's fixture has only the `hostRef`, and before Angular 22 a component's only the other. */
  _activeFixtures?: Partial<Record<'componentRef' | 'hostRef', { hostView?: { _lView?: unknown } }>>[];
  shouldTearDownTestingModule?(): boolean;
  destroyActiveFixtures?(): void;
}

const internalsOf = (testBed: TestBed): TestBedInternals => testBed as unknown as TestBedInternals;

export interface Service {
  token: unknown;
  instance: object;
  /** Whether it is the platform's, which lasts from one spec to the next. */
  isOfPlatform: boolean;
}

/** What a test module held just before its teardown. */
export interface TestModule {
  /** Each token of the root and the platform injector, with its instance. Unset if Angular no longer shows them. */
  services?: Service[];
  /** The view of each fixture. */
  views: unknown[];
}

export const isObject = (value: unknown): value is object => typeof value === 'object' && value !== null;

function servicesOf(holder: HasInjector | null | undefined, isOfPlatform: boolean): Service[] | undefined {
  if (holder === null) return [];
  const records = holder?.injector?.records;
  if (!(records instanceof Map)) return undefined;
  return [...records].flatMap(([token, record]): Service[] =>
    isObject(record?.value) ? [{ token, instance: record.value, isOfPlatform }] : [],
  );
}

/** Reads the test module without making one. */
export function readTestModule(testBed: TestBed): TestModule {
  const { platform, _testModuleRef: module, _activeFixtures: fixtures = [] } = internalsOf(testBed);
  const views = fixtures.map(({ componentRef, hostRef }) => (componentRef ?? hostRef)?.hostView?._lView);
  const [ofRoot, ofPlatform] = [servicesOf(module, false), servicesOf(platform, true)];
  return { views, services: ofRoot && ofPlatform && [...ofRoot, ...ofPlatform] };
}

/**
 * With `destroyAfterEach: false`, Angular keeps the test module until the next spec begins, so that any hook may
 * still inject from it. In that case, gives what destroys the fixtures alone.
 */
export function fixturesEndOf(testBed: TestBed): (() => void) | undefined {
  const internals = internalsOf(testBed);
  const keepsModule = internals.shouldTearDownTestingModule?.() === false;
  return keepsModule ? internals.destroyActiveFixtures?.bind(testBed) : undefined;
}

/** A component or a directive. */
export function isDirective(value: object): boolean {
  const Class: unknown = Object.getPrototypeOf(value)?.constructor;
  return typeof Class === 'function' && ('ɵcmp' in Class || 'ɵdir' in Class);
}

/** A view is an array that holds its directives, their services, and the arrays of the views next to it. */
export function objectsIn(views: unknown[]): object[] {
  const found = new Set(views);
  for (const value of found) if (Array.isArray(value)) value.forEach((item) => found.add(item));
  return [...found].filter(isObject);
}

/** Whether it leads into a view, or to every service, and so says nothing of what one service holds. */
export const isFrameworks = (value: object): boolean =>
  isDirective(value) || value instanceof EnvironmentInjector || '_lView' in value;

/** `TestBed` leaves a fixture's element in the document if it is set not to tear down. */
export const isInFixture = (node: Node): boolean => !!(node as Element).closest?.('[id^="root"][ng-version]');

/** Whether a frame is that of an environment injector that makes a provider, or runs the initializers. */
export const isProviding = (name: string): boolean =>
  /(^|\.)(hydrate|resolveInjectorInitializers|runInitializers)$/.test(name);

/** Whether a frame is that of `untracked`, through which this package's adapters make their calls. */
export const isUntracked = (name: string): boolean => /(^|\.)untracked(\$?\d)?\b/.test(name);

/** Whether a frame is that of the factory which Angular's compiler writes for a class. */
export const isCompiledFactory = (name: string): boolean => /_Factory\b/.test(name);
