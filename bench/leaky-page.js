// The runner and the TestBed of leak-cases.js.
import '../spec/support/dom.js';
import { Component, inject, Injectable } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { BrowserTestingModule, platformBrowserTesting } from '@angular/platform-browser/testing';
import { Subject, Subscription } from 'rxjs';
import { checkLeaksAfterEach } from 'rxjs-qt/angular/testing';

TestBed.initTestEnvironment(BrowserTestingModule, platformBrowserTesting());

const hooks = {};
for (const name of ['beforeEach', 'afterEach', 'afterAll']) globalThis[name] = (hook) => (hooks[name] = hook);
checkLeaksAfterEach();

class Store {
  changes = new Subject();
}
Injectable({ providedIn: 'root' })(Store);

/** Gives a spec that shows `size` rows, each of which calls `leak`. That gives the count in the check's failure. */
export function leakingSpec(size, leak) {
  let leaks;
  class Row {
    constructor() {
      leaks.add(leak(inject(Store).changes));
    }
  }
  Component({ selector: 'app-row', template: '' })(Row);
  class List {
    ids = Array.from({ length: size }, (_, id) => id);
  }
  Component({ imports: [Row], template: '@for (id of ids; track id) { <app-row /> }' })(List);

  return async () => {
    leaks = new Subscription();
    hooks.beforeEach();
    TestBed.createComponent(List).detectChanges();
    const count = await hooks.afterEach().catch(({ message }) => parseInt(message));
    leaks.unsubscribe();
    return count;
  };
}
