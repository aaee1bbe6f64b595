// For every runner: advance and now, and what a run does with the host that the runner has set up.
/* global Zone */
import { deepStrictEqual, ok, rejects, strictEqual } from 'node:assert';
import { scheduler } from 'node:timers/promises';
import { animationFrameScheduler, interval, mergeMap, NEVER, timer } from 'rxjs';
import { fromTask } from 'rxjs-qt';
import { marbles, marbleTest } from 'rxjs-qt/testing';

const NEW_YEAR = Date.UTC(2030, 0);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const compare = (actual, expected) =>
  marbles(({ expectPromise }) => expectPromise(Promise.resolve(actual)).toBe('a', { a: expected }));

it(
  'advances from a given date',
  marbleTest(
    async ({ advance }) => {
      let ticks = 0;
      const subscription = interval(10).subscribe(() => ticks++);
      await advance(30);
      deepStrictEqual([ticks, Date.now(), new Date().constructor], [3, NEW_YEAR + 30, Date]);
      subscription.unsubscribe();
    },
    { now: new Date(NEW_YEAR) },
  ),
);

it('fails an advance that is not awaited', () =>
  rejects(
    marbles(({ advance }) => void advance(5)),
    /advance\(\) must be awaited/,
  ));

it('gives the last clean-up its time, and fails with its error', async () => {
  const withCleanUp = (cleanUp) => {
    const source = fromTask(({ ensure, wait }) => (ensure(cleanUp), wait(NEVER)));
    return marbles(({ expectObservable }) => expectObservable(source).toBe('-'), { leaks: true });
  };
  await withCleanUp(() => sleep(5));
  await rejects(
    withCleanUp(() => sleep(5).then(() => JSON.parse('{'))),
    /JSON/,
  );
});

it('leaves animationFrameScheduler working', async () => {
  const left = [];
  const frames = (diagram) => (helpers) => {
    helpers.animate(diagram);
    const subscription = interval(0, animationFrameScheduler).subscribe();
    helpers.expectObservable(timer(0, animationFrameScheduler)).toBe('-(a|)', { a: 0 });
    left.push(subscription);
  };
  await marbles(frames('-x---x'), { maxFrames: 2 });
  await marbles(frames('-x'));
  for (const subscription of left) subscription.unsubscribe();
});

it("has the host's timers", () =>
  marbles(async () => {
    const id = setInterval(function () {
      clearInterval(typeof id === 'object' ? this : id);
    }, 5);
    const never = () => setTimeout(() => ok(false, 'A stopped timer has fired'), 5);
    // jsdom's timers are numbers.
    if (typeof id === 'object') {
      never().close();
      never()[Symbol.dispose]();
    }
    await scheduler.wait(50);
    strictEqual(Date.now(), 50);
  }));

it('compares by fields, and in any order', async () => {
  class Money {
    [Symbol.toStringTag] = 'Money';
    constructor(amount) {
      this.amount = amount;
    }
  }
  await compare(new Set([1, new Money(2)]), new Set([new Money(2), 1]));
  await compare(new URL('app:a'), new URL('app:a'));
  await rejects(compare(new Money(1), new Money(2)), /At value.amount: expected 2, got 1/);
  await rejects(compare(new Blob(['a']), new Blob(['b'])), /equals only itself/);
  await rejects(compare(new AbortController().signal, new AbortController().signal), /equals only itself/);
});

it('explains the width of a group, and names a bad argument', async () => {
  const pairs = ({ cold, expectObservable }) =>
    expectObservable(cold('pq').pipe(mergeMap((letter) => [letter, letter]))).toBe('(pp)(qq)');
  await rejects(marbles(pairs), /a group takes its width in frames/);
  await rejects(
    marbles(({ cold }) => cold('a', null)),
    /values must be .*, got null/,
  );
});

it('has the real clock afterwards', async () => {
  await sleep(1);
  ok(Date.now() > Date.UTC(2020, 0));
});

// This comes last, since zone.js stays.
it('runs after an import of zone.js', async () => {
  await (typeof require === 'function' ? require('zone.js') : import('zone.js'));
  await marbles(async ({ advance }) => {
    let zone;
    Zone.current.fork({ name: 'inner' }).run(() => setTimeout(() => (zone = Zone.current.name), 5));
    await advance(5);
    strictEqual(zone, 'inner');
  });
});
