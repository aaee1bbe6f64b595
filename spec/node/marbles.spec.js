import { AsyncLocalStorage } from 'node:async_hooks';
import { execFile } from 'node:child_process';
import timers from 'node:timers';
import promises from 'node:timers/promises';
import { promisify } from 'node:util';
import { marbles } from 'rxjs-qt/testing';
import { fails, jasmineMarbles } from '../support/helpers.js';
import { itKeepsTheContext } from '../support/virtual-timers.js';

describe('in Node, marbles', () => {
  const storage = new AsyncLocalStorage();
  afterEach(() => storage.disable());
  itKeepsTheContext(
    (name, action) => storage.run(name, action),
    () => storage.getStore(),
  );

  it("puts the timer modules and a promisified setTimeout on virtual time, in their caller's context", () =>
    jasmineMarbles(({ expectPromise }) => {
      const fired = new Promise((resolve) =>
        storage.run('a', () => timers.setTimeout(() => resolve(storage.getStore()), 2)),
      );
      expectPromise(fired).toBe('--a');
      expectPromise(promises.setTimeout(2, 'a')).toBe('--a');
      expectPromise(promisify(setTimeout)(2, 'a')).toBe('--a');
    }));

  it('does not show what async hooks put on a promise as the difference', async () => {
    const [one, other] = ['a', 'b'].map((name) => storage.run(name, () => Promise.resolve()));
    const run = marbles(({ cold, expectObservable }) =>
      expectObservable(cold('a', { a: one })).toBe('a', { a: other }),
    );
    await expectAsync(run).toBeRejectedWithError(/got Promise{} at frame 0\n.* equals only itself$/);
  });

  it('calls a callback with its timer as this', () =>
    marbles(async ({ flush }) => {
      const seen = [];
      function note() {
        seen.push(this);
        if (seen.length === 3) clearInterval(this);
      }
      const set = [setImmediate(note), setTimeout(note, 1), setInterval(note, 5)];
      await flush();
      expect([Date.now(), ...seen.map((timer) => set.indexOf(timer))]).toEqual([5, 0, 1, 2]);
    }));

  for (const [way, stop] of Object.entries({
    'close()': (timer) => expect(timer.close()).toBe(timer),
    '[Symbol.dispose]()': (timer) => timer[Symbol.dispose](),
    'its number': (timer) => clearTimeout(+timer),
    'its number as a string': (timer) => clearTimeout(`${timer}`),
    'clearTimeout, whatever refresh() follows': (timer) => (clearTimeout(timer), timer.refresh()),
  })) {
    it(`stops a timer by ${way}`, () =>
      marbles(async ({ flush }) => {
        for (const set of [setTimeout, setInterval]) stop(set(fails, 5));
        await flush();
        expect(Date.now()).toBe(0);
      }));
  }

  it('disposes of an immediate, and refreshes a timeout before and after it has fired', () =>
    marbles(async ({ advance, flush }) => {
      setImmediate(fails)[Symbol.dispose]();
      const fired = [];
      const timer = setTimeout(() => fired.push(Date.now()), 5);
      for (const ms of [2, 10]) await advance(ms).then(() => timer.refresh());
      await flush();
      expect(fired).toEqual([7, 17]);
    }));

  it('puts the scheduler of timers/promises on virtual time, and takes a signal', async () => {
    await jasmineMarbles(({ expectPromise }) => {
      const signal = AbortSignal.timeout(3);
      expectPromise(promises.scheduler.wait(50)).toBe('50ms a', { a: undefined });
      expectPromise(promises.scheduler.yield()).toBe('a', { a: undefined });
      expectPromise(promises.scheduler.wait(50, { signal })).toBe('---#');
      expectPromise(promisify(setTimeout)(50, 'a', { signal })).toBe('---#');
      expectPromise(promisify(setImmediate)('a')).toBe('a');
    });
    expect(Object.keys(promises.scheduler)).toEqual([]);
  });

  for (const entry of ['zone.js', 'zone.js/node']) {
    it(`runs after an import of ${entry}`, async () => {
      const program = `import '${entry}'; import { marbles } from 'rxjs-qt/testing';
        const zone = Zone.current.fork({ name: 'inner' });
        await marbles(({ advance }) => (zone.run(() => setTimeout(() => console.log(Date.now(), Zone.current.name), 5)), advance(5)));
        setTimeout(() => console.log('real'));`;
      const args = ['--input-type=module', '--eval', program];
      const { stdout } = await promisify(execFile)(process.execPath, args, { timeout: 60_000 });
      expect(stdout).toBe('5 inner\nreal\n');
    });
  }

  it('lets a real immediate run before time goes on', () => {
    const { setImmediate } = globalThis;
    return jasmineMarbles(({ cold, expectPromise }) => {
      expectPromise(new Promise((resolve) => setTimeout(() => setImmediate(resolve, 'a'), 2))).toBe('--a');
      cold('-a-a-a|').subscribe();
    });
  });

  it('runs on a host that has no MessageChannel', async () => {
    const { MessageChannel } = globalThis;
    spyOn(process, 'getBuiltinModule').and.callFake((id) => ({ timers, util: { promisify } })[id]);
    globalThis.MessageChannel = undefined;
    const run = marbles(({ cold, expectObservable }) => expectObservable(cold('-a|')).toBe('-a|'));
    globalThis.MessageChannel = MessageChannel;
    await expectAsync(run).toBeResolved();
  });
});
