import { NEVER, Subject } from 'rxjs';
import { fromTask, QFuture, QPromise, runTask, TaskRunner, toQPromise } from 'rxjs-qt';
import { boom, sleep, turn, unhandledOf } from '../support/helpers.js';

describe("a run's failure", () => {
  let source;
  const start = (options) =>
    new TaskRunner(() => (source = new Subject()), { mode: 'merge', ...options }).run();

  for (const [name, waitFor] of Object.entries({
    "a task's wait": (run) => runTask(async ({ wait }) => await wait(run)),
    "a mapper's wait": (run) => QPromise.map([1], (_, __, { wait }) => wait(run)),
    'a task that returns it': (run) => runTask(() => run),
    'a fromTask that returns it': (run) => toQPromise(fromTask(() => run)),
  })) {
    it(`is taken by ${name}`, async () => {
      const waiter = waitFor(start());
      expect(
        await unhandledOf(() => (source.error(boom), expectAsync(waiter).toBeRejectedWith(boom))),
      ).toEqual([]);
    });

    it(`goes to the host once if ${name} has left before it, or in its tick`, async () => {
      for (const isSameTick of [false, true]) {
        const run = start();
        const waiters = [waitFor(run), waitFor(run)];
        const leave = () => waiters.forEach((waiter) => waiter.cancel());
        const unhandled = await unhandledOf(async () => {
          await turn();
          if (!isSameTick) leave();
          source.error(boom);
          leave();
        });
        expect(unhandled).toEqual([boom]);
      }
    });

    it(`does not, after ${name} has left, if a hook or another wait has it`, async () => {
      const unhandled = await unhandledOf(() => {
        waitFor(start({ onError() {} })).cancel();
        source.error(boom);
        const run = start();
        waitFor(run).cancel();
        waitFor(run).wait();
        source.error(boom);
      });
      expect(unhandled).toEqual([]);
    });
  }

  it('goes to the host if the wait has timed out', async () => {
    const run = start();
    await runTask(({ wait }) => wait(run, { timeout: 1 }).wait());
    expect(await unhandledOf(() => source.error(boom))).toEqual([boom]);
  });

  it('stays handled by a combinator that has its outcome, as that of any other promise does', async () => {
    const run = start();
    await Promise.all([QPromise.race([run, sleep(0)]), QFuture.whenAny([run, QPromise.resolve()])]);
    const future = runTask(() => source);
    runTask(({ wait }) => Promise.race([wait(future), wait(NEVER)])).cancel();
    expect(await unhandledOf(() => source.error(boom))).toEqual([]);
  });
});
