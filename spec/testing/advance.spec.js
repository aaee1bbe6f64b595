// The helper advance, and the option now.
import fc from 'fast-check';
import { debounceTime, interval, take, timer, timestamp } from 'rxjs';
import { marbles, marbleTest } from 'rxjs-qt/testing';
import { boom, expectRefusals, fails, jasmineMarbles, sleep } from '../support/helpers.js';

describe('advance', () => {
  it('fulfils after every timer up to and including its frame', () =>
    marbles(async ({ advance }) => {
      const ticks = [];
      const subscription = interval(10).subscribe((n) => ticks.push(n));
      await advance(29);
      expect([Date.now(), ...ticks]).toEqual([29, 0, 1]);
      await advance(1);
      expect([Date.now(), ...ticks]).toEqual([30, 0, 1, 2]);
      subscription.unsubscribe();
    }));

  it('waits for the microtasks and zero delays that those timers start', () =>
    marbles(async ({ advance }) => {
      const seen = [];
      setTimeout(async () => {
        for (let count = 0; count < 500; count++) await undefined;
        await sleep(0, await sleep(0));
        interval(0)
          .pipe(take(2))
          .subscribe((n) => seen.push(n));
        setTimeout(() => seen.push('later'), 1);
      }, 5);
      await advance(5);
      expect(seen).toEqual([0, 1]);
    }));

  it('of 0 plays the present frame, of a hot source too', () =>
    marbles(async ({ advance, cold, hot }) => {
      const seen = [];
      for (const source of [cold('ab|'), hot('xy|')]) source.subscribe((value) => seen.push(value));
      await advance(0);
      expect([Date.now(), ...seen]).toEqual([0, 'a', 'x']);
    }));

  it('lets any time pass in one step, with no timer to fire', () =>
    marbles(async ({ advance }) => {
      await advance(2 ** 32);
      expect([Date.now(), performance.now()]).toEqual([2 ** 32, 2 ** 32]);
    }));

  it('keeps the frames of the expectations', () =>
    jasmineMarbles(async ({ advance, hot, expectObservable }) => {
      const keys = hot('-');
      expectObservable(keys.pipe(debounceTime(3))).toBe('-----a');
      await advance(2);
      keys.next('a');
    }));

  it('ends in the order of its frames, and before a flush', () =>
    marbles(async ({ advance, flush }) => {
      const ends = [];
      const pauses = { flush: flush(), late: advance(5), early: advance(2), alsoLate: advance(5) };
      await Promise.all(Object.entries(pauses).map(([name, pause]) => pause.then(() => ends.push(name))));
      expect(ends).toEqual(['early', 'late', 'alsoLate', 'flush']);
    }));

  it('fires exactly what is due, for random timers, marks and fractions', async () => {
    const quarters = fc.nat(24).map((n) => n / 4);
    const round = fc.record({ timeout: fc.nat(6), mark: quarters, ms: quarters });
    const property = fc.asyncProperty(fc.array(round, { maxLength: 8 }), (rounds) =>
      marbles(async ({ advance, cold }) => {
        const [planned, fired] = [[], []];
        let now = 0;
        for (const { timeout, mark, ms } of rounds) {
          const [timeoutAt, markAt] = [now + timeout, now + mark];
          planned.push(timeoutAt, markAt);
          setTimeout(() => fired.push(timeoutAt), timeout);
          cold(`${mark}ms (a|)`).subscribe(() => fired.push(markAt));
          await advance(ms);
          now += ms;
          expect(fired).toEqual(planned.filter((frame) => frame <= now).sort((a, b) => a - b));
          expect(Date.now()).toBe(Math.floor(now));
        }
      }),
    );
    await fc.assert(property, { seed: 20_261_224, numRuns: 60 });
  });

  it('lets a timer be cleared in its own millisecond, before its exact frame', () =>
    marbles(async ({ advance }) => {
      await advance(0.5);
      const id = setTimeout(fails, 1);
      await advance(0.75);
      clearTimeout(id);
      expect(Date.now()).toBe(1);
    }));

  it('reaches maxFrames, and no later frame', async () => {
    await marbles(({ advance }) => advance(4), { maxFrames: 4 });
    await expectAsync(marbles(({ advance }) => advance(5), { maxFrames: 4 })).toBeRejectedWithError(
      'The test still awaits something at frame 5, and maxFrames has stopped the time',
    );
  });

  it('never fulfils once a timer has thrown', async () => {
    const after = jasmine.createSpy();
    const run = marbles(({ advance }) => (setTimeout(fails, 1), advance(1).then(after)));
    await expectAsync(run).toBeRejectedWith(boom);
    expect(after).not.toHaveBeenCalled();
  });

  it('fails the test at its line if it is not awaited', async () => {
    let here;
    const error = await marbles(({ advance }) => {
      here = (void advance(5), new Error());
    }).catch((error) => error);
    const lineOf = ({ stack }) => stack.match(/\.js\S*?:\d+(?=:\d+)/)[0];
    expect([error.message, lineOf(error)]).toEqual([
      'advance() must be awaited: no time passes until then',
      lineOf(here),
    ]);
  });

  it('refuses a bad time at the call', () =>
    marbles(({ advance }) =>
      expectRefusals([
        [() => advance(), TypeError, 'ms must be a finite number from 0, got undefined'],
        [() => advance('5'), TypeError, 'ms must be a finite number from 0, got "5"'],
        ...[-1, NaN, Infinity].map((ms) => [
          () => advance(ms),
          RangeError,
          `ms must be a finite number from 0, got ${ms}`,
        ]),
      ]),
    ));
});

describe('the option now', () => {
  const NOON = Date.UTC(2030, 0, 1, 12);

  for (const [kind, now] of Object.entries({
    'a Date': new Date(NOON),
    'a number': NOON,
    'a time before 1970': -5,
  })) {
    it(`as ${kind} is what Date shows at frame 0, while frames count from 0`, () =>
      marbles(
        async ({ advance, cold, expectObservable }) => {
          const start = Number(now);
          expect([Date.now(), +new Date(), performance.timeOrigin]).toEqual([start, start, start]);
          expectObservable(timer(new Date(start + 3))).toBe('---(a|)', { a: 0 });
          expectObservable(cold('--a').pipe(timestamp())).toBe('--a', {
            a: { value: 'a', timestamp: start + 2 },
          });
          await advance(7);
          expect([Date.now(), performance.now()]).toEqual([start + 7, 7]);
        },
        { now, maxFrames: 10 },
      ));
  }

  it('refuses what is no time at the call', () => {
    const must = 'now must be a valid Date, or ms since the epoch, got';
    expectRefusals([
      [() => marbles(fails, { now: '2030-01-01' }), TypeError, `${must} "2030-01-01"`],
      [() => marbles(fails, { now: null }), TypeError, `${must} null`],
      [() => marbleTest(fails, { now: new Date('never') }), RangeError, `${must} [Date]`],
      ...[NaN, Infinity, 9e15].map((now) => [() => marbles(fails, { now }), RangeError, `${must} ${now}`]),
    ]);
  });
});
