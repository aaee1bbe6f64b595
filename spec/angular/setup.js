import { Component, ErrorHandler, provideZoneChangeDetection } from '@angular/core';
import * as core from '@angular/core';
import { TestBed } from '@angular/core/testing';
import * as browser from '@angular/platform-browser/testing';

export const hasZone = typeof globalThis.Zone !== 'undefined';

// Angular 19 has other names for these.
const [coreApi, browserApi] = [{ ...core }, { ...browser }];
const provideZoneless =
  coreApi.provideZonelessChangeDetection ?? coreApi.provideExperimentalZonelessChangeDetection;
const changeDetection = () => (hasZone ? provideZoneChangeDetection() : provideZoneless());
TestBed.initTestEnvironment(
  browser.BrowserTestingModule,
  browserApi.platformBrowserTesting?.() ?? core.platformCore(),
);

/** Configures the TestBed, and gives the list of errors that reach the app's ErrorHandler. */
export function configure(...providers) {
  const errors = [];
  const handler = { provide: ErrorHandler, useValue: { handleError: (error) => errors.push(error) } };
  TestBed.configureTestingModule({
    providers: [changeDetection(), ...providers, handler],
    rethrowApplicationErrors: false,
  });
  return errors;
}

let lastId = 0;

/** Declares a component that is checked eagerly. Its `setup` runs in the injection context and returns its fields. */
export function component(template, setup, metadata) {
  const Class = class {
    constructor() {
      Object.assign(this, setup?.call(this));
    }
  };
  const changeDetection = core.ChangeDetectionStrategy.Default;
  return Component({
    selector: `spec-${++lastId}`,
    standalone: true,
    template,
    changeDetection,
    ...metadata,
  })(Class);
}

/** Shows a component. Only Angular's own change detection updates it after that. */
export function render(...declaration) {
  const fixture = TestBed.createComponent(component(...declaration));
  fixture.autoDetectChanges();
  const text = async () => {
    await new Promise((resolve) => setTimeout(resolve));
    await fixture.whenStable();
    return fixture.nativeElement.textContent.trim();
  };
  return { fixture, self: fixture.componentInstance, text };
}
