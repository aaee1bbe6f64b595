import '@angular/compiler';
import { Component, provideZonelessChangeDetection, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { renderApplication } from '@angular/platform-server';
import { NEVER, timer } from 'rxjs';
import { toQPromise } from 'rxjs-qt';
import { holdPendingTask } from 'rxjs-qt/angular';
import { endedAfterwards } from '../support/helpers.js';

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
