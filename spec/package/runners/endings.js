// For every runner: it ends a test whose run is still going. Only that test may fail.
/* global itWithin */
import { deepStrictEqual } from 'node:assert';
import { interval } from 'rxjs';
import { fromTask } from 'rxjs-qt';
import { marbles, marbleTest } from 'rxjs-qt/testing';

const host = () => [setTimeout, setInterval, Date, performance];
const real = host();
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

function checkTheNextTests(cause) {
  it(`has real timers after ${cause}`, async () => {
    deepStrictEqual(host(), real);
    await sleep(20);
  });
  it(
    `runs marbles after ${cause}`,
    marbleTest(({ cold, expectObservable }) => expectObservable(cold('-a|')).toBe('-a|'), { leaks: true }),
  );
}

itWithin(50, 'is timed out', () =>
  marbles(
    ({ expectObservable }) => {
      const cleanUp = () => sleep(5).then(() => Promise.reject(new Error('of the predecessor')));
      const source = fromTask(({ ensure, wait }) => (ensure(cleanUp), wait(interval(1e9))));
      expectObservable(source).toBe('-');
      setInterval(() => {}, 0);
    },
    { limit: Infinity, leaks: true },
  ),
);
checkTheNextTests('a timeout');

let setOff;
it('leaves a timer', () => {
  const timer = setInterval(() => {
    if (!setOff) return;
    clearInterval(timer);
    setOff();
  }, 1);
});
it('is hit by that timer', () =>
  marbles(
    async ({ advance }) => {
      let hasThrown = false;
      setOff = () => {
        hasThrown = true;
        throw new Error('of an earlier timer');
      };
      while (!hasThrown) await advance(1);
      for (let steps = 0; steps < 500; steps++) await advance(1);
    },
    { limit: Infinity },
  ));
checkTheNextTests('an uncaught error');
