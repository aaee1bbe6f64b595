/**
 * A check for leaks in an Angular suite that exists already.
 *
 * @module rxjs-qt/angular/testing
 */
export type { Leak } from '../testing/leaks/describe';
