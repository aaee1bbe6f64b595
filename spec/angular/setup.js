import { Component, ErrorHandler, provideZoneChangeDetection } from '@angular/core';
import * as core from '@angular/core';
import { TestBed, TestComponentRenderer } from '@angular/core/testing';
import { platformBrowser } from '@angular/platform-browser';
import * as browser from '@angular/platform-browser/testing';

export const hasZone = typeof globalThis.Zone !== 'undefined';

// Angular 19 has another name for it.
const coreApi = { ...core };
const provideZoneless =
  coreApi.provideZonelessChangeDetection ?? coreApi.provideExperimentalZonelessChangeDetection;
const changeDetection = () => (hasZone ? provideZoneChangeDetection() : provideZoneless());
if (core.VERSION.major > 19) {
  TestBed.initTestEnvironment(browser.BrowserTestingModule, browser.platformBrowserTesting());
} else {
  // What Angular 19 keeps in platform-browser-dynamic.
  const renderer = {
    insertRootElement: (id) => document.body.append(Object.assign(document.createElement('div'), { id })),
  };
  const Module = core.NgModule({
    imports: [browser.BrowserTestingModule],
    providers: [{ provide: TestComponentRenderer, useValue: renderer }],
  })(class {});
  TestBed.initTestEnvironment(
    Module,
    platformBrowser([{ provide: core.COMPILER_OPTIONS, useValue: {}, multi: true }]),
  );
}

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
export function component(template, setup, metadata, methods) {
  const Class = class {
    constructor() {
      Object.assign(this, setup?.call(this));
    }
  };
  const selector = `spec-${++lastId}`;
  Object.assign(Class, { selector });
  Object.assign(Class.prototype, methods);
  const changeDetection = core.ChangeDetectionStrategy.Default;
  return Component({
    selector,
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
