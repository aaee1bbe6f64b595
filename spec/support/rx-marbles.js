import { TestScheduler } from 'rxjs/testing';

/** RxJS's own marble testing. */
export const rxMarbles = (test) =>
  new TestScheduler((actual, expected) => expect(actual).toEqual(expected)).run(test);
