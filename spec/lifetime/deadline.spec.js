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

    for (const jump of [3_600_000, -3_600_000]) {
      it(`counts only the time that has passed, if the clock is set by ${jump} ms: ${name}`, async () => {
        const short = start(40, 60_000);
        now += jump;
        await expectAsync(short).toBeResolved();
        const long = start(500, 100);
        now += jump;
        await expectAsync(long).toBeRejectedWithError(QPromiseTimeoutException);
      });
    }

    it(`times out within 16 steps of it: ${name}`, async () => {
      await expectAsync(start(500, 100)).toBeRejectedWithError(QPromiseTimeoutException);
      expect(now - 1000).toBeGreaterThan(100);
      expect(now - 1000).toBeLessThan(118);
    });
  }
});

describe('a deadline', () => {
  const waitOften = async ({ wait }) => {
    for (let left = 40; left > 0; left--) await wait(Promise.resolve());
  };

  it('is not passed by a wall clock that is set ahead', async () => {
    const future = runTask(waitOften, { timeout: 60_000 });
    spyOn(Date, 'now').and.returnValue(Date.now() + 3_600_000);
    await expectAsync(future).toBeResolved();
  });

  it('is not passed by real time while virtual time stands still', async () => {
    let real = 0;
    spyOn(asyncScheduler, 'now').and.returnValue(0);
    spyOn(performance, 'now').and.callFake(() => (real += 60_000));
    await expectAsync(runTask(waitOften, { timeout: 60_000 })).toBeResolved();
  });
});
