// Runs checkLeaksAfterEach around a spec within a spec.
import { provideRouter } from '@angular/router';
import { checkLeaksAfterEach } from 'rxjs-qt/angular/testing';
import { configure, render } from './setup.js';

/** Takes the hooks that the check would give to the runner, so that a spec can run them around another. */
export function hooksOf(options, names = ['beforeEach', 'afterEach', 'afterAll']) {
  const hooks = {};
  const real = Object.fromEntries(names.map((name) => [name, globalThis[name]]));
  for (const name of names) globalThis[name] = (hook) => (hooks[name] = hook);
  try {
    checkLeaksAfterEach(options);
  } finally {
    Object.assign(globalThis, real);
  }
  hooks.run = async (spec) => {
    hooks.beforeEach();
    try {
      configure(provideRouter([]));
      await spec();
    } finally {
      await (hooks.onTestFinished ?? hooks.afterEach)();
    }
  };
  return hooks;
}

export async function leaksOf(spec, options) {
  const leaks = [];
  await hooksOf({ onLeaks: (found) => leaks.push(...found), ...options }).run(spec);
  return leaks;
}

/** Each leak's key, without its file. */
export const found = async (spec) =>
  (await leaksOf(spec)).map(({ key }) => key.split(': ').slice(1).join(': '));
export const showing = (setup) => () => render('', setup);
export const failureOf = (promise) => promise.then(fail, ({ message }) => message.replace(/:\d+/g, ':LINE'));
