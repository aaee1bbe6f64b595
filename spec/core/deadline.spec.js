import { asyncScheduler } from 'rxjs';
import { QFuture, QPromise, QPromiseTimeoutException, runTask } from 'rxjs-qt';
import { range } from '../support/helpers.js';

describe('work that never lets a timer fire, on a clock that each step moves by 1 ms,', () => {
  let now;
  beforeEach(() => {
    now = 1000;
    spyOn(asyncScheduler, 'now').and.callFake(() => now);
  });
  const step = async () => now++;
  const kinds = {
    map: (steps, timeout) => QPromise.map(range(steps), step, { concurrency: 1, timeout }),
    reduce: (steps, timeout) => QPromise.reduce(range(steps), step, 0, { timeout }),
    mapped: (steps, timeout) => QFuture.mapped(range(steps), step, { concurrency: 1, timeout }),
    runTask: (steps, timeout) =>
      runTask(
        async ({ wait }) => {
          for (let left = steps; left > 0; left--) await wait(step());
        },
        { timeout },
      ),
  };

  for (const [name, start] of Object.entries(kinds)) {
    it(`finishes within its timeout: ${name}`, () => expectAsync(start(100, 100)).toBeResolved());

    it(`times out within 16 steps of it: ${name}`, async () => {
      await expectAsync(start(500, 100)).toBeRejectedWithError(QPromiseTimeoutException);
      expect(now - 1000).toBeGreaterThan(100);
      expect(now - 1000).toBeLessThan(118);
    });
  }
});
