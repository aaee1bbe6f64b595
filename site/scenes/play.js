// A scene is a few lines of JavaScript that run the real package on virtual time. Playing one gives
// the rows of its picture.
import {
  computed,
  createEnvironmentInjector,
  DestroyRef,
  effect,
  inject,
  runInInjectionContext,
  signal,
  untracked,
} from '@angular/core';
import { toObservable, toSignal } from '@angular/core/rxjs-interop';
import * as rxjs from 'rxjs';
import * as angular from '../../dist/angular.js';
import * as qt from '../../dist/index.js';
import { marbles } from '../../dist/testing.js';
import { createApplication } from './application.js';
import { helpersFor } from './helpers.js';

const LAST_FRAME = 60;
const MOST_TIMERS = 2000;

/** The name that a scene has in a stack. Its first line is the second there. */
export const SCENE_FILE = 'played-scene.js';

const exported = {
  ...{ computed, DestroyRef, effect, inject, signal, toObservable, toSignal, untracked },
  ...rxjs,
  ...qt,
  ...angular,
};

/** Runs `code` as the body of an `async` function that sees `extras` and the exports above. */
export function evaluate(code, extras) {
  const names = { ...exported, ...extras };
  const known = Object.keys(names).filter((name) => /^\w+$/.test(name) && name !== 'default');
  // In a block, the scene may declare a name that is also an export.
  const scene = (0, eval)(
    `(async (${known}) => { 'use strict'; {\n${code}\n}})\n//# sourceURL=${SCENE_FILE}`,
  );
  return scene(...known.map((name) => names[name]));
}

/** Lets time run out. Gives a note if the picture cannot tell the whole of the run. */
async function runToEnd(scene, flush, rows) {
  let hasReturned = false;
  const flushed = flush();
  await Promise.race([flushed, scene.then(() => (hasReturned = true)).then(() => flushed)]);
  if (!hasReturned) return `The code still awaits something at frame ${Date.now()}, and no timer is left.`;
  if (rows.length > 0 && Date.now() > LAST_FRAME)
    return `The picture was cut at frame ${LAST_FRAME}. The run went on until frame ${Date.now()}.`;
}

/**
 * Plays `code` in an injection context, and gives its `rows` and perhaps a `note`. Rejects with whatever the scene
 * throws, or Angular's `ErrorHandler` gets. What is still subscribed then ends with `cleanups`.
 */
export async function perform(code, cleanups, extras) {
  const [rows, errors] = [[], []];
  let note;
  async function test({ hot, flush }) {
    const application = createApplication((error) => errors.push(error));
    cleanups.add(() => {
      for (const row of rows) row.stop();
      application.destroy();
    });
    const injector = createEnvironmentInjector([], application);
    const names = { ...helpersFor(rows, hot), injector, ...extras };
    const scene = runInInjectionContext(injector, () => evaluate(code, names));
    note = await runToEnd(scene, flush, rows);
  }
  await marbles(test, { limit: MOST_TIMERS }).catch((error) => {
    if (!/^A source seems endless/.test(error?.message)) throw error;
    note = `The run was cut after ${MOST_TIMERS} timers. A picture shows up to frame ${LAST_FRAME}.`;
  });
  if (errors.length > 0) throw errors[0];
  const ordered = [...rows.filter((row) => !row.isOutput), ...rows.filter((row) => row.isOutput)];
  return { rows: ordered.map((row) => row.upTo(LAST_FRAME)), note };
}

/** The rows of a scene of the docs, whose picture has to show all of its run. */
export async function play(code) {
  const cleanups = new rxjs.Subscription();
  const { rows, note } = await perform(code, cleanups).finally(() => cleanups.unsubscribe());
  if (note) throw new Error(note);
  return rows;
}
