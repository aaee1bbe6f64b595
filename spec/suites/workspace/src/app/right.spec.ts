// Specs that pass without the check, and so have to pass with it. Jest runs them under its legacy fake timers.
import { InjectionToken } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { Player } from './right';

/** In Vitest's browser mode. */
declare const screenshot: (() => Promise<string>) | undefined;

const MOCK = new InjectionToken<string>('mock');

let lastStep: (() => void) | undefined;
afterEach(() => {
  const step = lastStep;
  lastStep = undefined;
  step?.();
});

describe('right', () => {
  beforeEach(() => {
    const providers = [{ provide: MOCK, useValue: 'mock' }];
    TestBed.configureTestingModule({ providers, teardown: { destroyAfterEach: false } });
  });

  it('starts a service of the platform', () => expect(TestBed.createComponent(Player)).toBeDefined());

  it('injects in a top-level afterEach', () => {
    TestBed.createComponent(Player);
    lastStep = () => expect(TestBed.inject(MOCK)).toBe('mock');
  });

  // Jasmine has no way to run the check after a hook of an earlier file.
  if (!('__karma__' in globalThis))
    it('cleans up in one', () => {
      const player = TestBed.createComponent(Player).componentInstance;
      player.play();
      lastStep = () => player.stop();
    });

  if (typeof screenshot !== 'undefined')
    it('takes a screenshot', async () => expect(await screenshot()).toBeTruthy());
});
