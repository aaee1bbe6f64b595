import { checkFunction } from '../../errors/checks';
import { checkOptions } from '../../lifetime/lifetime';
import { describeLeaks, leaksIn, type Leak } from './describe';
import { keepJournal, type Entry } from './journal';

/** What a leak check passes over. */
export interface LeakOptions {
  /** Return `true` for what may live on, such as the subscription of a singleton. */
  ignore?: (leak: Leak) => unknown;
}

/** A leak check that is running. */
export interface LeakTracker extends Disposable {
  /** What was made since the start and is still live, oldest first. */
  list(): Leak[];
  /**
   * Passes if `list` is empty.
   *
   * @throws An error that lists the leaks.
   */
  expectNone(): void;
  /** Stops recording, and gives back what was patched. `list` still works. */
  stop(): void;
}

/**
 * Starts a leak check, for `beforeEach` and `afterEach`. Until `stop`, it records waits, connections,
 * futures, runs, owners' timers and plain RxJS subscriptions. With `TestBed`, call
 * `TestBed.resetTestingModule()` before `expectNone`, or use `checkLeaksAfterEach` instead.
 *
 * @throws A `TypeError` unless `ignore` is a function.
 * @example
 * ```ts
 * let leaks: LeakTracker;
 * beforeEach(() => (leaks = trackLeaks()));
 * afterEach(() => {
 *   leaks.stop();
 *   leaks.expectNone();
 * });
 * ```
 */
export function trackLeaks(options: LeakOptions = {}): LeakTracker {
  checkOptions(options);
  const { ignore = () => false } = options;
  checkFunction(ignore, 'ignore');
  const entries: Entry[] = [];
  const stop = keepJournal({ entries });
  const list = (): Leak[] => leaksIn(entries).filter((leak) => !ignore(leak));
  const expectNone = (): void => {
    const leaks = list();
    if (leaks.length) throw Object.assign(new Error(describeLeaks(leaks)), { leaks });
  };
  return { list, expectNone, stop, [Symbol.dispose]: stop };
}

/** A timer would be a surer sign that the deferred calls are over, but the test may have faked all timers. */
const MICROTASKS_TO_SETTLE = 1000;

/**
 * Awaits `test` and the deferred calls, and gives its result. It rejects with a list of what was made
 * meanwhile and is still live. A failing `test` gives its own error.
 *
 * @throws A `TypeError` unless `test` and `ignore` are functions.
 * @example
 * ```ts
 * it('lets go of the socket', () =>
 *   expectNoLeaks(() => {
 *     connect(socket.received, show, { context: view });
 *     view.destroy();
 *   }));
 * ```
 */
export function expectNoLeaks<R>(test: () => R, options?: LeakOptions): Promise<Awaited<R>> {
  checkFunction(test, 'test');
  const tracker = trackLeaks(options);
  const check = async (): Promise<Awaited<R>> => {
    const result = await test();
    for (let count = 0; count < MICROTASKS_TO_SETTLE; count++) await undefined;
    tracker.expectNone();
    return result;
  };
  return check().finally(tracker.stop);
}
