/**
 * Marble tests that see through promises, and a check for leaks.
 *
 * @module rxjs-qt/testing
 */
export type { DiagramExpectation, ObservableExpectation, SubscriptionsExpectation } from './expectations';
export type { MarbleHelpers } from './helpers';
export type { Leak } from './leaks/describe';
export { expectNoLeaks, trackLeaks, type LeakOptions, type LeakTracker } from './leaks/track-leaks';
export { marbles, marbleTest, type MarbleOptions } from './marbles';
export type { SubscriptionLog } from './parse';
export { QSignalSpy } from './q-signal-spy';
export type { ColdObservable, HotObservable, Logged } from './sources';
