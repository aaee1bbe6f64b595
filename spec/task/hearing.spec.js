import { from, Subject } from 'rxjs';
import { fromTask, QPromise, runTask, TaskRunner, toQPromise } from 'rxjs-qt';
import { boom, heardOf, turn } from '../support/helpers.js';

describe('the failure of a run', () => {
  let reply, save;
  beforeEach(() => {
    reply = new Subject();
    save = new TaskRunner(() => reply, { mode: 'merge' });
  });

  /** What the host hears if `waiter` is canceled, and the run then fails. */
  const heardAfterCancelOf = (waiter) =>
    heardOf(async () => {
      await turn();
      waiter.cancel();
      await turn();
      reply.error(boom);
    });
  const plainly = async () => void (await save.run());

  for (const [who, start] of Object.entries({
    'a task': () => runTask(plainly),
    'a run': () => new TaskRunner(plainly, { mode: 'merge' }).run(),
    'a mapper': () => QPromise.map([1], plainly),
    'a fromTask': () => toQPromise(fromTask(plainly)),
    'a function that a task calls': () => runTask(async () => void (await plainly())),
    'a task that another waits for': () => runTask(({ wait }) => wait(runTask(plainly))),
  })) {
    it(`is reported once if ${who} awaits it plainly, and is canceled`, async () => {
      expect(await heardAfterCancelOf(start())).toEqual([boom]);
      expect(reply.observed).toBeFalse();
    });
  }

  it('is reported once if a mapper has returned the run, and is canceled', async () =>
    expect(await heardAfterCancelOf(QPromise.map([1], () => save.run()))).toEqual([boom]));

  it('is reported once if from(run) has been unsubscribed', async () =>
    expect(await heardAfterCancelOf(toQPromise(from(save.run())))).toEqual([boom]));

  it('is reported once if two canceled tasks throw it', async () => {
    const run = save.run();
    const tasks = [1, 2].map(() => runTask(async () => void (await run)));
    expect(await heardAfterCancelOf({ cancel: () => tasks.forEach((task) => task.cancel()) })).toEqual([
      boom,
    ]);
  });

  it('is not reported if the canceled task catches it', async () => {
    const caught = [];
    const task = runTask(() => plainly().catch((error) => caught.push(error)));
    expect([await heardAfterCancelOf(task), caught]).toEqual([[], [boom]]);
  });

  it('is not reported if a hook has it too', async () => {
    const hooked = [];
    save = new TaskRunner(() => reply, { mode: 'merge', onError: (error) => hooked.push(error) });
    expect([await heardAfterCancelOf(runTask(plainly)), hooked]).toEqual([[], [boom]]);
  });

  it('is not reported again when a later task throws the same error after its cancel', async () => {
    const handled = save.run().catch(String);
    reply.error(boom);
    await handled;
    const gate = new Subject();
    const late = runTask(async () => {
      await toQPromise(gate);
      throw boom;
    });
    late.cancel();
    expect(await heardOf(() => gate.next())).toEqual([]);
  });
});

describe('finishing writes in a Promise.all', () => {
  const errors = ['first', 'second', 'third'].map((name) => new Error(name));

  for (const [when, afterwards] of Object.entries({
    'in one tick': () => {},
    'in the tick of a cancel': (task) => task.cancel(),
    'two microtasks before a cancel': async (task) => (await null, await null, task.cancel()),
    'four microtasks before a cancel': async (task) => {
      for (let left = 4; left > 0; left--) await null;
      task.cancel();
    },
  })) {
    it(`are each heard once if they fail ${when}`, async () => {
      const puts = errors.map(() => new Subject());
      const task = runTask(async ({ wait }) => {
        await Promise.all(puts.map((put) => wait(put, { finish: true })));
      });
      const heard = await heardOf(() => {
        puts.forEach((put, index) => put.error(errors[index]));
        return afterwards(task);
      });
      expect(heard).toEqual(jasmine.arrayWithExactContents(errors));
      expect([task.idle().isFulfilled(), puts.some((put) => put.observed)]).toEqual([true, false]);
    });
  }

  it('are each heard once if an asynchronous clean-up follows', async () => {
    const puts = errors.map(() => new Subject());
    const task = runTask(async ({ wait, ensure }) => {
      ensure(turn);
      await Promise.all(puts.map((put) => wait(put, { finish: true })));
    });
    const heard = await heardOf(() => (puts.forEach((put, index) => put.error(errors[index])), task.idle()));
    expect(heard).toEqual(jasmine.arrayWithExactContents(errors));
    expect(puts.some((put) => put.observed)).toBeFalse();
  });

  it('all reach an allSettled, and none the host', async () => {
    const puts = errors.map(() => new Subject());
    const task = runTask(({ wait }) => Promise.allSettled(puts.map((put) => wait(put, { finish: true }))));
    expect(await heardOf(() => puts.forEach((put, index) => put.error(errors[index])))).toEqual([]);
    expect((await task).map(({ reason }) => reason)).toEqual(errors);
  });
});
