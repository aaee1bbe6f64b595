/**
 * Marble tests that see through promises, and a check for leaks.
 *
 * @module rxjs-qt/testing
 */
export type { Leak } from './leaks/describe';
export { expectNoLeaks, trackLeaks, type LeakOptions, type LeakTracker } from './leaks/track-leaks';
export { marbles, marbleTest, type MarbleHelpers, type MarbleOptions } from './marbles';
export { QSignalSpy } from './q-signal-spy';
