import { map, timer } from 'rxjs';
import { firstValue } from '../../../dist/index.js';

const sleep = (ms, value, { signal } = {}) => firstValue(timer(ms).pipe(map(() => value)), { signal });

/** Angular's libraries other than the core are published half compiled, and need its compiler as they load. */
const afterCompiler = (load) => () => import('@angular/compiler').then(load);

/** What a scene can import: what the manual's examples do, as far as it needs no page. */
const loaders = {
  rxjs: () => import('rxjs'),
  'rxjs/operators': () => import('rxjs/operators'),
  'rxjs/testing': () => import('rxjs/testing'),
  'rxjs/webSocket': () => import('rxjs/webSocket'),
  'rxjs-qt': () => import('../../../dist/index.js'),
  'rxjs-qt/angular': () => import('../../../dist/angular.js'),
  'rxjs-qt/testing': () => import('../../../dist/testing.js'),
  '@angular/core': afterCompiler(() => import('@angular/core')),
  '@angular/core/rxjs-interop': () => import('@angular/core/rxjs-interop'),
  '@angular/common': afterCompiler(() => import('@angular/common')),
  '@angular/common/http': afterCompiler(() => import('@angular/common/http')),
  '@angular/forms': afterCompiler(() => import('@angular/forms')),
  '@angular/forms/signals': afterCompiler(() => import('@angular/forms/signals')),
  '@angular/router': afterCompiler(() => import('@angular/router')),
  'node:events': async () => (await import('events')).default,
  'node:timers/promises': async () => ({ setTimeout: sleep }),
  'p-queue': () => import('p-queue'),
};

/** A misspelt import fails where it is used, and is not `undefined`. */
const strict = (name, exports) =>
  new Proxy(exports, {
    get(_, key) {
      if (key in exports || key === 'then' || typeof key === 'symbol') return exports[key];
      throw new ReferenceError(`'${name}' has no export named ${key}`);
    },
  });

/** Loads what a compiled script imports. Gives the `names` of those modules, and the script's `require`. */
export async function loadModules(script) {
  const names = Object.keys(loaders).filter((name) => script.includes(`require("${name}")`));
  const loaded = new Map(await Promise.all(names.map(async (name) => [name, await loaders[name]()])));
  function require(name) {
    if (loaded.has(name)) return strict(name, loaded.get(name));
    throw new Error(`The playground has no '${name}'. It can import ${Object.keys(loaders).join(', ')}.`);
  }
  return { names, require };
}
