import { TestBed } from '@angular/core/testing';
import { injectTask, until } from 'rxjs-qt/angular';
import { configure } from './setup.js';

describe("in Angular, a timeout error's stack names the caller", () => {
  const options = { timeout: 1 };
  const never = () => new Promise(() => {});
  const ofTaskUntil = (_, task) => task.until(() => false, options);
  const calls = {
    ofUntil: () => until(() => false, options),
    ofInjectTask: () => injectTask(never, { mode: 'merge', ...options }).run(),
    ofRun: () => injectTask(never, { mode: 'merge' }).run(undefined, options),
    ofTaskUntil: () => injectTask(ofTaskUntil, { mode: 'merge' }).run(),
  };

  for (const [name, call] of Object.entries(calls)) {
    it(name, async () => {
      configure();
      const { stackTraceLimit } = Error;
      Error.stackTraceLimit = 10;
      const error = await TestBed.runInInjectionContext(call)
        .then(fail, (reason) => reason)
        .finally(() => (Error.stackTraceLimit = stackTraceLimit));
      expect(error.stack).toMatch(new RegExp(`^QPromiseTimeoutException: Timed out[^]*\\b${name}\\b`));
    });
  }
});
