// Every spec fails if it leaves a wait, a connection, a future, a run, a timer or a subscription live.
import { trackLeaks } from 'rxjs-qt/testing';
import { cleanups } from './helpers.js';

// RxJS's own TestScheduler stays subscribed to a source that does not end.
const ignore = ({ location }) => location?.startsWith('spec/support/rx-marbles.js');

let tracker;
beforeEach(() => (tracker = trackLeaks({ ignore })));
afterEach(() => {
  tracker.stop();
  for (const cleanup of cleanups.splice(0)) cleanup();
  tracker.expectNone();
});

/** For specs of the check itself, and of garbage collection: it holds what it has recorded. */
export const withoutLeakCheck = () => beforeEach(() => tracker.stop());
