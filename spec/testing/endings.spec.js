// However a run ends, its clean-ups are heard, and the next one starts clean.
import { animationFrameScheduler, finalize, interval, NEVER, timer } from 'rxjs';
import { fromTask } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import { boom, fails, jasmineMarbles, sleep } from '../support/helpers.js';

const endless = () => void setInterval(() => {}, 1);
const withCleanUp = (cleanUp) => fromTask(({ ensure, wait }) => (ensure(cleanUp), wait(NEVER)));

/** For each way in which a run ends: what its test does last, and its options. */
const ENDINGS = {
  'no timer is left': [() => {}],
  'maxFrames is reached': [endless, { maxFrames: 2 }],
  'the test throws': [() => sleep(1).then(() => fails()), {}, 'boom'],
  'a timer throws': [() => void setTimeout(fails, 1), {}, 'boom'],
  'the marbles differ': [({ expectObservable }) => expectObservable(NEVER).toBe('|'), {}, /marbles differ/],
  'a source is endless': [endless, { limit: 5 }, /seems endless/],
  'the test is stuck': [() => new Promise(() => {}), {}, /still awaits/],
};

for (const [title, [end, options, message]] of Object.entries(ENDINGS)) {
  describe(`when a run ends because ${title},`, () => {
    const run = (test, more) => marbles((helpers) => (test(helpers), end(helpers)), { ...options, ...more });
    const expectOwnVerdict = (outcome) =>
      message ? expectAsync(outcome).toBeRejectedWithError(message) : expectAsync(outcome).toBeResolved();
    const watching = (source) => (helpers) => helpers.expectObservable(source).toBe('-');

    it('a clean-up of its last unsubscribe gets its time, and is no leak', async () => {
      const waited = [];
      const source = withCleanUp(async (start = Date.now()) =>
        waited.push(await sleep(5), Date.now() - start),
      );
      await expectOwnVerdict(run(watching(source), { leaks: true }));
      expect(waited).toEqual([undefined, 5]);
    });

    for (const [when, source] of Object.entries({
      'at once': () => withCleanUp(() => JSON.parse('{')),
      'after a timer': () => withCleanUp(() => sleep(5).then(() => JSON.parse('{'))),
      'in a teardown': () => NEVER.pipe(finalize(() => JSON.parse('{'))),
    })) {
      it(`a clean-up that throws ${when} fails it, unless it has failed already`, async () => {
        await expectAsync(run(watching(source()))).toBeRejectedWithError(message ?? /JSON/);
        await sleep(1);
      });
    }

    it('animationFrameScheduler works in the next, and does none of its work', async () => {
      const work = jasmine.createSpy();
      await expectOwnVerdict(run(({ animate }) => (animate('-'), animationFrameScheduler.schedule(work))));
      await jasmineMarbles(({ animate, expectObservable }) => {
        animate('--x');
        expectObservable(timer(0, animationFrameScheduler)).toBe('--(a|)', { a: 0 });
      });
      expect(work).not.toHaveBeenCalled();
    });
  });
}

describe('after a run,', () => {
  it('only the timers of its clean-ups have fired past maxFrames', async () => {
    const ticks = [];
    await marbles(
      ({ expectObservable }) => {
        setInterval(() => ticks.push(Date.now()), 1);
        expectObservable(withCleanUp(() => sleep(5))).toBe('-');
      },
      { maxFrames: 2 },
    );
    expect(ticks).toEqual([1, 2]);
  });

  it('a clean-up that never ends is no failure', () =>
    jasmineMarbles(({ expectObservable }) => expectObservable(NEVER.pipe(finalize(endless))).toBe('-')));

  it("the host's own frames work, or its lack of them leaves no work behind", async () => {
    let subscription;
    const test = () => void (subscription = interval(0, animationFrameScheduler).subscribe());
    await marbles(test, { maxFrames: 20 }).catch(() => {});
    subscription.unsubscribe();
    expect(animationFrameScheduler.actions).toEqual([]);
    if (globalThis.requestAnimationFrame) await new Promise((done) => animationFrameScheduler.schedule(done));
  });

  it('clearing one of its timers does not touch those of the next', async () => {
    let ids;
    await marbles(
      ({ animate }) => {
        animate('-');
        ids = [setTimeout(fails, 5), requestAnimationFrame(fails)];
      },
      { maxFrames: 0 },
    );
    await jasmineMarbles(({ animate, expectPromise }) => {
      animate('-x');
      expectPromise(sleep(2, 'a')).toBe('--a');
      expectPromise(new Promise(requestAnimationFrame)).toBe('-a', { a: 1 });
      clearTimeout(ids[0]);
      cancelAnimationFrame(ids[1]);
    });
  });

  it('a function that was kept from it is on real time', async () => {
    let kept;
    await marbles(() => void (kept = { setTimeout, clearTimeout, now: Date.now }));
    kept.clearTimeout(kept.setTimeout(fails, 1));
    await new Promise((resolve) => kept.setTimeout(resolve, 2));
    expect(kept.now()).toBeGreaterThan(Date.UTC(2020, 0));
  });

  it('the next one runs although a spy has put its setTimeout back', async () => {
    const real = setTimeout;
    let fake;
    await marbles(() => void (fake = setTimeout));
    globalThis.setTimeout = fake;
    try {
      await jasmineMarbles(({ expectPromise }) => expectPromise(sleep(2, 'a')).toBe('--a'));
    } finally {
      globalThis.setTimeout = real;
    }
  });

  it('its animate leaves the host alone', async () => {
    const before = globalThis.requestAnimationFrame;
    let late;
    await marbles(({ animate }) => void (late = animate));
    late('-x');
    expect(globalThis.requestAnimationFrame).toBe(before);
  });
});

describe('a run that is still going', () => {
  it('is wound down for one that begins in a later task', async () => {
    const [real, cleanUp] = [setTimeout, jasmine.createSpy().and.rejectWith(boom)];
    const later = sleep(5);
    const first = marbles(
      ({ expectObservable }) => (endless(), expectObservable(withCleanUp(cleanUp)).toBe('-')),
      {
        limit: Infinity,
        leaks: true,
      },
    );
    const outcome = expectAsync(first).toBeRejectedWithError(/had not ended when another run began/);
    await later;
    await marbles(({ expectPromise }) => expectPromise(sleep(2, 'a')).toBe('--a'), { leaks: true });
    await outcome;
    expect(setTimeout).toBe(real);
  });

  it('refuses one that it begins itself, and goes on', () =>
    marbles(async ({ advance }) => {
      for (const ms of [0, 5]) {
        await expectAsync(marbles(fails)).toBeRejectedWithError(/cannot run inside another run/);
        await advance(ms);
      }
      await expectAsync(marbles(fails)).toBeRejectedWithError(/cannot run inside another run/);
      expect(Date.now()).toBe(5);
    }));
});

describe('a run that its spec does not await', () => {
  let outcome;
  const real = Date;
  afterAll(async () => {
    expect(Date).toBe(real);
    expect(await outcome).toBe('marbles() had not ended when its test did: is it awaited?');
  });

  it('is ended with that spec, and rejects', () => {
    outcome = marbles(endless, { limit: Infinity }).catch(({ message }) => message);
    expect(Date).not.toBe(real);
  });
});
