import { AsyncLocalStorage } from 'node:async_hooks';
import timers from 'node:timers';
import promises from 'node:timers/promises';
import { promisify } from 'node:util';
import { marbles } from 'rxjs-qt/testing';
import { jasmineMarbles } from '../support/helpers.js';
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
