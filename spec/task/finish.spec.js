import { defer, NEVER, Subject, throwError } from 'rxjs';
import {
  isTeardown,
  QObject,
  QPromise,
  QPromiseTimeoutException,
  QSignal,
  runTask,
  TaskRunner,
} from 'rxjs-qt';
import { trackLeaks } from 'rxjs-qt/testing';
import { callers } from '../support/callers.js';
import {
  boom,
  deferred,
  expectRefusals,
  fails,
  heardOf,
  hooksOn,
  range,
  jasmineMarbles,
  sleep,
  turn,
  unhandledOf,
} from '../support/helpers.js';

const finish = { finish: true };

/** Each gives something to wait for, and the function that fails it. */
const writes = {
  'an Observable': (source = new Subject()) => [source, () => source.error(boom)],
  'a native promise': ({ promise, reject } = deferred(Promise)) => [promise, () => reject(boom)],
  'a QPromise': ({ promise, reject } = deferred()) => [promise, () => reject(boom)],
  'a run': (source = new Subject()) => [
    new TaskRunner(() => source, { mode: 'merge' }).run(),
    () => source.error(boom),
  ],
};

describe('a finishing wait', () => {
  for (const [name, call] of Object.entries(callers)) {
    it(`of ${name} is rejected at a cancel, and holds its source and the older clean-ups until the answer`, async () => {
      const [write, log] = [new Subject(), []];
      call(async ({ wait, ensure, signal }) => {
        ensure(() => log.push(`unlock, aborted ${signal.aborted}`));
        log.push(await wait(write, finish).fail((error) => isTeardown(error) && 'rejected'));
      }).cancel();
      await turn();
      expect([write.observed, log]).toEqual([true, ['rejected']]);
      write.next('ok');
      expect([write.observed, log]).toEqual([false, ['rejected', 'unlock, aborted true']]);
    });
  }

  it('is an ordinary wait while its task lives', () =>
    jasmineMarbles(({ cold, expectPromise, expectSubscriptions }) => {
      const source = cold('--a-b');
      const waiting = (from, options) => runTask(({ wait }) => wait(from, { ...finish, ...options }));
      expectPromise(waiting(source)).toBe('--a');
      expectPromise(waiting(source, { timeout: 1 })).toBe('-#', {}, jasmine.any(QPromiseTimeoutException));
      expectPromise(waiting(source, { context: cold('-x') })).toBe('-#');
      expectSubscriptions(source.subscriptions).toBe(['^-!', '^!', '^!']);
      expectPromise(waiting(cold('-|'), { defaultValue: 'd' })).toBe('-d');
      expectPromise(waiting(cold('-|')).fail(({ reason }) => reason[0])).toBe('-s');
      expectPromise(waiting(throwError(() => boom))).toBe('#', {}, boom);
      expectPromise(waiting(sleep(3, 'p'))).toBe('---p');
    }));

  for (const [kind, make] of Object.entries(writes)) {
    for (const when of ['long before', 'just before', 'just after', 'never']) {
      it(`for ${kind} has the failure heard once, if its task is canceled ${when}`, async () => {
        const [[write, breakIt], caught] = [make(), []];
        const future = runTask(({ wait }) => wait(write, finish).fail((error) => caught.push(error)));
        const unhandled = await unhandledOf(async () => {
          await turn();
          if (when.endsWith('before')) future.cancel();
          if (when === 'long before') await turn();
          breakIt();
          if (when === 'just after') future.cancel();
          await future.idle();
        });
        const heard = [caught.filter((error) => error === boom), unhandled];
        expect(heard).toEqual(when === 'never' ? [[boom], []] : [[], [boom]]);
      });
    }
  }

  for (const [name, call] of Object.entries({
    ...callers,
    'an executor': (work) => new QPromise(async (resolve, _, task) => resolve(await work(task))),
  })) {
    it(`of ${name} has the failure heard once, at whichever microtask after it the cancel comes`, async () => {
      for (const isAsync of [true, false]) {
        const heard = await heardOf(async () => {
          for (let steps = 0; steps < 12; steps++) {
            const write = new Subject();
            const work = call(
              isAsync
                ? async ({ wait }) => await wait(write, finish).finally(turn)
                : ({ wait }) => wait(write, finish),
            );
            write.error(new Error(steps));
            for (let left = steps; left > 0; left--) await null;
            work.cancel();
            await turn();
          }
        });
        expect(heard.map(({ message }) => +message).sort((a, b) => a - b)).toEqual(range(12));
      }
    });
  }

  it('has nothing reported that the function has handled before its cancel', async () => {
    const work = async ({ wait }) => (
      await wait(
        throwError(() => boom),
        finish,
      ).wait(),
      await wait(NEVER).wait(),
      fails(1)
    );
    expect(await heardOf(async (future = runTask(work)) => (await turn(), future.cancel()))).toEqual([]);
  });

  it("leaves a run's failure to that runner's onError", async () => {
    const [source, onError] = [new Subject(), jasmine.createSpy()];
    const run = new TaskRunner(() => source, { mode: 'merge', onError }).run();
    const future = runTask(({ wait }) => wait(run, finish));
    future.cancel();
    const idle = future.idle();
    await turn();
    expect(idle.isPending()).toBeTrue();
    expect([await unhandledOf(() => (source.error(boom), idle)), onError.calls.count()]).toEqual([[], 1]);
  });

  it('is still disconnected by its own options, of which only the timeout is a failure', async () => {
    const [write, context, controller] = [new QSignal(), new QObject(), new AbortController()];
    const futures = [{ context }, { signal: controller.signal }, { timeout: 1 }].map((options) =>
      runTask(({ wait }) => wait(write, { ...finish, ...options })),
    );
    futures.forEach((future) => future.cancel());
    expect(write.receivers()).toBe(3);
    const unhandled = await unhandledOf(() => {
      context.destroy();
      controller.abort();
      return Promise.all(futures.map((future) => future.idle()));
    });
    expect([unhandled, write.receivers(), hooksOn(context)]).toEqual([
      [jasmine.any(QPromiseTimeoutException)],
      0,
      0,
    ]);
  });

  it("gives the reason of its own signal to its task alone, also if that is a timeout's", async () => {
    const [controller, reason] = [new AbortController(), new QPromiseTimeoutException()];
    const future = runTask(({ wait }) => wait(NEVER, { ...finish, signal: controller.signal }));
    const unhandled = await unhandledOf(
      () => (controller.abort(reason), expectAsync(future).toBeRejectedWith(reason)),
    );
    expect(unhandled).toEqual([]);
  });

  it('finishes also if it is canceled by itself, or its task returns without it', async () => {
    const write = new QSignal();
    const future = runTask(({ wait }) => (wait(write, finish).cancel(), void wait(write, finish)));
    await future;
    expect(write.receivers()).toBe(2);
    write.emit();
    await future.idle();
    expect(write.receivers()).toBe(0);
  });

  it('of a task that has ended subscribes to nothing, and reports the failure of a promise', async () => {
    const subscribe = jasmine.createSpy();
    const { wait } = await runTask((task) => ({ wait: task.wait }));
    let waits;
    const unhandled = await unhandledOf(() => {
      waits = [
        wait(defer(subscribe), finish),
        wait(
          sleep(1).then(() => fails()),
          finish,
        ),
      ];
    });
    expect([waits.map((one) => one.isRejected()), subscribe.calls.count(), unhandled]).toEqual([
      [true, true],
      0,
      [boom],
    ]);
  });

  it('is listed by the leak check for as long as it has no answer', async () => {
    const [tracker, write] = [trackLeaks(), new Subject()];
    runTask(({ wait }) => wait(write, { ...finish, label: 'put' })).cancel();
    await turn();
    const leaks = tracker.list();
    write.next();
    tracker.stop();
    expect([leaks, tracker.list()]).toEqual([[jasmine.objectContaining({ kind: 'wait', label: 'put' })], []]);
  });

  it('refuses what is no boolean', () =>
    runTask(({ wait }) =>
      expectRefusals([
        [() => wait(NEVER, { finish: 'yes' }), TypeError, 'finish must be a boolean, got "yes"'],
      ]),
    ));
});
