// Work that waits for `reply`, which a root service holds. A report names one of the lines in `LINES`.
import { inject, Injectable } from '@angular/core';
import { firstValueFrom, NEVER, ReplaySubject } from 'rxjs';
import { firstValue, lastValue } from 'rxjs-qt';
import { injectTask } from 'rxjs-qt/angular';

function finishing(work, options) {
  return injectTask(work, { mode: 'concat', onDestroy: 'finish', ...options });
}

function start(task, input) {
  task.run(input, { label: 'save' });
}

function waitFor(reply, { wait }, options = {}) {
  return wait(reply, options);
}

function cleanUpBy(cleanup, { ensure }) {
  ensure(cleanup);
  return NEVER;
}

const first = (reply, label) => firstValue(reply, { label });
const last = (reply) => lastValue(reply);
const firstOfRxjs = (reply) => firstValueFrom(reply);

export const LINES = { injectTask: 8, run: 12, wait: 16, ensure: 20, first: 24, last: 25, firstOfRxjs: 26 };

export class Api {
  reply = new ReplaySubject();
}
Injectable({ providedIn: 'root' })(Api);

export class Drafts {
  reply = inject(Api).reply;
  save = finishing(() => this.reply);
}
Injectable({ providedIn: 'root' })(Drafts);

export const withReply = (setup) => () => setup(inject(Api).reply);
export const twoWaits = (reply) => ['a', 'b'].forEach((label) => first(reply, label));

const later = (work) => async (_, task) => (await undefined, work(task));
const canceled = (work) => start(injectTask((_, task) => work(task), { mode: 'merge' }));

/** Each has what is reported, at which line, what a component's constructor does, and the name of what the spec does then. */
export const CASES = {
  "a 'finish' run of an Observable": ['run "save"', 'run', (reply) => start(finishing(() => reply))],
  'one that waits': ['run "save"', 'run', (reply) => start(finishing((_, task) => waitFor(reply, task)))],
  'one that waits later': [
    'wait',
    'wait',
    (reply) => start(finishing(later((task) => waitFor(reply, task)))),
  ],
  'one that has had to queue': [
    'run "save"',
    'run',
    (reply) => {
      const task = finishing((work) => work());
      start(task, () => Promise.resolve());
      start(task, () => reply);
    },
  ],
  'one whose debounce the destroy ends': [
    'run "save"',
    'run',
    (reply) => start(finishing(() => reply, { mode: 'latest', debounce: 1e6 })),
  ],
  'one that a template starts': ['run', 'injectTask', (reply) => ({ save: finishing(() => reply) }), 'click'],
  'one that the spec starts': [
    'run',
    'injectTask',
    (reply) => ({ save: finishing((_, task) => waitFor(reply, task)) }),
    'run',
  ],
  'a write': [
    'wait',
    'wait',
    (reply) => canceled(async (task) => (await undefined, waitFor(reply, task, { finish: true }))),
  ],
  'a clean-up that gives an Observable': [
    'wait "save"',
    'ensure',
    (reply) => canceled((task) => cleanUpBy(() => reply, task)),
  ],
  'one that has had to wait for another': [
    'wait "save"',
    'ensure',
    (reply) => canceled((task) => (cleanUpBy(() => reply, task), cleanUpBy(async () => {}, task))),
  ],
  'one that awaits it': [
    'subscription',
    'firstOfRxjs',
    (reply) => canceled((task) => cleanUpBy(async () => (await undefined, firstOfRxjs(reply)), task)),
  ],
  firstValue: ['wait "total"', 'first', (reply) => void first(reply, 'total')],
  lastValue: ['wait', 'last', (reply) => void last(reply)],
};
