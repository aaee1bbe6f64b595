import type { TestBed } from '@angular/core/testing';
import { check, checkFunction, checkString } from '../errors/checks';
import { checkOptions } from '../lifetime/lifetime';
import { Recording } from './recording';
import { describeFailure, leaksOf, Summary, type HeldLeak } from './report';
import { addHooks } from './runners';
import { findTestBed } from './test-bed';
import { timersTurn } from './timers-turn';

/** What `checkLeaksAfterEach` passes over, and what it does with the rest. */
export interface LeakCheckOptions {
  /** Return `true` for what may live on. */
  ignore?: (leak: HeldLeak) => unknown;
  /** The keys of leaks that fail no spec. A failure and the summary print them. */
  known?: readonly string[];
  /** Gets the leaks of each spec that has any, in place of a failure. A promise that it returns is awaited. */
  onLeaks?: (leaks: HeldLeak[]) => unknown;
}

function checkLeakCheckOptions(options: LeakCheckOptions): void {
  check(!Array.isArray(options), 'options', 'a plain object', options);
  checkOptions(options);
  const { ignore, known = [], onLeaks, ...others } = options;
  for (const name of Object.keys(others)) check(false, 'an option', 'ignore, known or onLeaks', name);
  if (ignore !== undefined) checkFunction(ignore, 'ignore');
  if (onLeaks !== undefined) checkFunction(onLeaks, 'onLeaks');
  check(Array.isArray(known), 'known', 'an array of keys', known);
  known.forEach((key, at) => checkString(key, `known[${at}]`));
}

/** The recording of the running spec. Of two checks around one spec, the inner one takes over. */
let current: Recording | undefined;

/**
 * Fails each spec whose code leaves something behind that would go on running in production: a listener on
 * `window` or `document`, an observer, an interval, or a subscription that one of those or a root service
 * holds. Call it once, at the top level of a setup file or a spec file. After each spec it destroys the components,
 * and after the last it prints a summary by line.
 *
 * @throws A `TypeError` if an option is bad, or if the runner has no global `beforeEach`.
 * @example
 * ```ts
 * checkLeaksAfterEach({ known: ['src/menu.ts: listener "click" on document'] });
 * ```
 */
export function checkLeaksAfterEach(options: LeakCheckOptions = {}): void {
  checkLeakCheckOptions(options);
  const { ignore, onLeaks = fail } = options;
  const known = new Set(options.known);
  const letTimersFire = timersTurn();
  const summary = new Summary();
  let own: Recording | undefined;

  async function finish(): Promise<void> {
    const recording = own;
    own = undefined;
    if (!recording || recording !== current) return;
    try {
      recording.destroyComponents();
      await letTimersFire();
    } finally {
      recording.stop();
      current = undefined;
    }
    const leaks = leaksOf(recording).filter((leak) => !known.has(leak.key) && !ignore?.(leak));
    summary.addSpec(leaks);
    if (leaks.length) await onLeaks(leaks);
  }

  function start(testBed: TestBed): void {
    current?.stop();
    current = own = new Recording(testBed);
  }

  addHooks({
    beforeSpec() {
      const testBed = findTestBed();
      return 'then' in testBed ? testBed.then(start) : start(testBed);
    },
    afterSpec: finish,
    afterLastSpec() {
      own?.stop(); // Mocha skips our hook if an earlier one has thrown.
      const text = summary.describe();
      if (text) console.warn(text);
    },
  });
}

function fail(leaks: HeldLeak[]): never {
  throw new Error(describeFailure(leaks));
}
