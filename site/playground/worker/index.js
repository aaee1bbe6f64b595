// Plays one scene away from the page, which can end this worker if the scene never returns.
import { Subscription } from 'rxjs';
import { draw } from '../../scenes/draw.js';
import { evaluate, perform } from '../../scenes/play.js';
import { textOf } from '../../scenes/row.js';
import { failureOf } from './failure.js';
import { loadModules } from './modules.js';
import { prepare } from './prepare.js';
import { createRunner } from './runner.js';

const MOST_LINES = 200;
const realSetTimeout = setTimeout;
const nextTask = () => new Promise((resolve) => realSetTimeout(resolve));

/** Sends what the console is given to the page. Gives the function that tells whether there was anything. */
function forwardConsole() {
  let lines = 0;
  function print(...values) {
    if (lines > MOST_LINES) return;
    postMessage({
      kind: 'printed',
      text: lines++ < MOST_LINES ? values.map(textOf).join(' ') : '… and more',
    });
  }
  for (const method of ['debug', 'error', 'info', 'log', 'warn']) console[method] = print;
  return () => lines > 0;
}

/** A marble run that nobody awaits may still have the clock, and a rejection is reported a task later. */
async function settle() {
  do await nextTask();
  while (setTimeout !== realSetTimeout);
  await nextTask();
}

function noteOnSilence(script) {
  const note = 'The code ran with no error, and drew and printed nothing.';
  return script.includes('.Component)(')
    ? `${note} There is no page to render a component in, but you can make one with new and show its signals.`
    : note;
}

/** A marble test brings its own clock. */
async function runOnRealTime(script, extras) {
  const { globals, runTests } = createRunner();
  await evaluate(script, { ...globals, ...extras });
  await runTests();
  return {};
}

/** Gives an `svg` and a `note`, if there are any. Nothing is cleaned up, since the worker ends with the scene. */
async function run(script) {
  const { names, require } = await loadModules(script);
  const extras = { require, exports: {} };
  postMessage({ kind: 'started' });
  if (names.includes('rxjs-qt/testing')) return runOnRealTime(script, extras);
  const { rows, note } = await perform(script, new Subscription(), extras);
  return { svg: rows.length > 0 ? draw(rows) : undefined, note };
}

async function outcomeOf(code) {
  const hasPrinted = forwardConsole();
  const listening = new AbortController();
  let prepared, failure;
  const failing = new Promise((resolve) => {
    function fail(event) {
      event.preventDefault();
      resolve((failure ??= failureOf(event, prepared?.lineOf)));
    }
    for (const type of ['error', 'unhandledrejection']) addEventListener(type, fail, listening);
  });
  const running = prepare(code).then((result) => run((prepared = result).script));
  const ending = await Promise.race([failing, running.catch(reportError)]);
  await settle();
  listening.abort();
  if (failure) return failure;
  if (ending.svg || ending.note || hasPrinted()) return ending;
  return { note: noteOnSilence(prepared.script) };
}

addEventListener('message', async ({ data: code }) =>
  postMessage({ kind: 'ended', ...(await outcomeOf(code)) }),
);
