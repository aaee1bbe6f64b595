import '@angular/compiler';
import { Component, provideZonelessChangeDetection, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { renderApplication } from '@angular/platform-server';
import { NEVER, timer } from 'rxjs';
import { toQPromise } from 'rxjs-qt';
import { holdPendingTask } from 'rxjs-qt/angular';
import { endedAfterwards } from '../support/helpers.js';
import { run } from '../support/shell.js';

function renderWith(startWait) {
  const App = Component({ selector: 'app-root', template: '{{ text() }}' })(
    class {
      text = signal('loading');
      wait = startWait().then(() => this.text.set('loaded'));
    },
  );
  const bootstrap = (context) =>
    bootstrapApplication(App, { providers: [provideZonelessChangeDetection()] }, context);
  return renderApplication(bootstrap, { document: '<app-root></app-root>' });
}

describe('zoneless server rendering', () => {
  beforeEach(() => spyOn(console, 'log'));

  it('waits for a held wait, and its handler', async () =>
    expect(await renderWith(() => holdPendingTask(toQPromise(timer(300))))).toContain('>loaded<'));

  it('does not wait for one that is not held', async () =>
    expect(await renderWith(() => endedAfterwards(toQPromise(NEVER)))).toContain('>loading<'));
});

describe('on the server, in production mode,', () => {
  for (const zone of ['zoneless', 'zone']) {
    it(`tasks show their state, finish, and have a failure heard, with no warning (${zone})`, () =>
      expect(JSON.parse(run(process.execPath, ['spec/support/production-page.js', zone]))).toEqual({
        text: 'loaded fulfilled',
        handled: ['unheard'],
        warned: [],
        saved: ['last'],
      }));
  }
});
