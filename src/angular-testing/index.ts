/**
 * A check for leaks in an Angular suite that exists already.
 *
 * @module rxjs-qt/angular/testing
 */
export { checkLeaksAfterEach, type LeakCheckOptions } from './check-leaks-after-each';
export type { HeldLeak } from './report';
