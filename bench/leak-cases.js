// One spec that leaves as many leaks as the size, under a leak check. Each case gives the function to time,
// which gives the number of leaks that were reported.
import { fromEvent, interval, NEVER } from 'rxjs';
import { expectNoLeaks } from 'rxjs-qt/testing';
import { qt } from './package.js';
import { range } from './signal-workloads.js';

/** What each of the spec's components does, given a root service's Subject. It gives what undoes that. */
const LEAKS = {
  listeners() {
    const listener = () => {};
    document.addEventListener('click', listener);
    return () => document.removeEventListener('click', listener);
  },
  'subscriptions to a listener': () => fromEvent(window, 'resize').subscribe(),
  'subscriptions to an interval': () => interval(1e6).subscribe(),
  'subscriptions to a root service': (changes) => changes.subscribe(),
  'waits for a root service'(changes) {
    const wait = qt.toQPromise(changes);
    return () => wait.cancel();
  },
};

export const leakCases = {
  'expectNoLeaks, subscriptions': (size) => () =>
    expectNoLeaks(() => range(size).forEach(() => NEVER.subscribe())).catch(({ leaks }) => leaks.length),
};

for (const [name, leak] of Object.entries(LEAKS)) {
  // Imported late, since the other cases do without Angular and jsdom.
  leakCases[`checkLeaksAfterEach, ${name}`] = async (size) =>
    (await import('./leaky-page.js')).leakingSpec(size, leak);
}
