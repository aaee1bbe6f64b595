import type * as FakeTimers from '@sinonjs/fake-timers';

declare const require: (id: string) => typeof FakeTimers;

/** fake-timers sets a timer as it loads. The build turns this `require` into a call of its bundled copy. */
export const loadFakeTimers = (): typeof FakeTimers => require('@sinonjs/fake-timers');
