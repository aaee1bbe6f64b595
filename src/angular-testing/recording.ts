import type { TestBed } from '@angular/core/testing';
import { keepJournal, type Entry, type Step } from '../testing/leaks/journal';
import { Patches } from '../testing/leaks/patch';
import { captureStack } from '../testing/leaks/stack';
import { fixturesEndOf, objectsIn, readTestModule, type Service, type TestModule } from './angular-internals';
import { watchListeners, watchObservers, type Hook } from './host-hooks';
import { watchIntervals, watchRxjsTimers } from './intervals';
import { observablesOf } from './reach';
import { watchShares } from './shares';

/** What one spec makes, from its first `beforeEach` until `stop`. */
export class Recording {
  readonly entries: Entry[] = [];
  readonly hooks: Hook[] = [];
  /** Those that were live at `stop`. */
  liveHooks: Hook[] = [];
  readonly steps: Step[] = [];
  /** Each subscription, the library's own too, with the step that has made it. */
  readonly firstSteps = new Map<Entry, Step>();
  /** Where each of the library's own subscriptions was made, and how many `entries` came before it. */
  readonly ownCalls = new Map<Entry, { stack: Error; entriesBefore: number }>();
  readonly services: Service[] = [];
  /** False if a test module could not be read. */
  knowsServices = true;
  /** True from `destroyComponents` until `stop`. */
  isEnding = false;
  readonly isInterval: (step: Step) => boolean;
  readonly pipeStackOf: (shared: unknown) => Error | undefined;
  readonly #testBed: TestBed;
  readonly #views: unknown[] = [];
  readonly #patches = new Patches();
  readonly #stopJournal: () => void;
  #paths?: Map<unknown, string>;

  constructor(testBed: TestBed) {
    this.#testBed = testBed;
    const patches = this.#patches;
    this.#stopJournal = keepJournal({ entries: this.entries, onStep: (step) => this.#addStep(step) });
    this.isInterval = watchRxjsTimers(patches, () => this.isEnding);
    this.pipeStackOf = watchShares(patches);
    watchIntervals(patches, this.hooks);
    if (globalThis.document) {
      watchListeners(patches, this.hooks);
      watchObservers(patches, this.hooks);
    }
    // The teardown empties the injector, and the spec, or Angular's own hook, may come before ours.
    patches.add(testBed, 'resetTestingModule', (reset, self, args) => {
      this.#addModule(readTestModule(testBed));
      return reset.apply(self, args);
    });
  }

  /** What the views of the spec's fixtures hold: components, directives and their own services among it. */
  get objectsInViews(): object[] {
    return objectsIn(this.#views);
  }

  /** Where each thing was made, also if it has ended. */
  get stacks(): Error[] {
    return [...this.entries, ...this.hooks].map(({ stack }) => stack!);
  }

  /** The way to an Observable from a root service, if there is one. */
  pathTo(source: unknown): string | undefined {
    return (this.#paths ??= observablesOf(this.services)).get(source);
  }

  destroyComponents(): void {
    const endFixtures = fixturesEndOf(this.#testBed);
    if (endFixtures) {
      this.#addModule(readTestModule(this.#testBed));
      endFixtures();
    } else this.#testBed.resetTestingModule();
    this.isEnding = true;
  }

  stop(): void {
    this.isEnding = false;
    this.liveHooks = this.hooks.filter((hook) => hook.isLive());
    this.#patches.restore();
    this.#stopJournal();
  }

  #addStep(step: Step): void {
    const { entry } = step;
    this.steps.push(step);
    if (!entry || this.firstSteps.has(entry) || entry.isLive()) return;
    this.firstSteps.set(entry, step);
    if (!entry.stack) this.ownCalls.set(entry, { stack: captureStack(), entriesBefore: this.entries.length });
  }

  #addModule({ services, views }: TestModule): void {
    if (services) this.services.push(...services);
    else this.knowsServices = false;
    this.#views.push(...views);
  }
}
