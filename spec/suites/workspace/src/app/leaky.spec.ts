import { TestBed } from '@angular/core/testing';
import * as leaky from './leaky';

// jsdom has no media queries, and no observers of size.
const inBrowser = ['Theme', 'Columns', 'Banner'];
const isBrowser = typeof ResizeObserver === 'function';

describe('leaky', () => {
  for (const [name, Component] of Object.entries(leaky)) {
    if (inBrowser.includes(name) && !isBrowser) continue;
    it(name, () => expect(() => TestBed.createComponent<unknown>(Component).detectChanges()).not.toThrow());
    it(`${name} is followed by a spec that can configure TestBed`, () =>
      expect(() => TestBed.configureTestingModule({})).not.toThrow());
  }
});
