import { run } from '../support/shell.js';

describe('on the server, observe, when and until', () => {
  for (const zone of ['zoneless', 'zone']) {
    it(`follow signals, hold back no render, and leave no effect (${zone})`, () =>
      expect(JSON.parse(run(process.execPath, ['spec/support/signals-page.js', zone]))).toEqual({
        shown: 'second',
        texts: ['first', 'second', 'complete'],
        ends: jasmine.arrayWithExactContents([
          'failed',
          'until failed',
          'context',
          'unset input',
          'teardown',
        ]),
        handled: [],
        watched: [true, true, true],
        watchedAfterwards: [false, false, false],
      }));
  }
});
