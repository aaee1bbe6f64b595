import { NEVER, throwError } from 'rxjs';
import { QFuture, QObject, runTask, TaskRunner } from 'rxjs-qt';
import { callers } from '../support/callers.js';
import { boom, hooksOn, range, turn, unhandledOf } from '../support/helpers.js';

describe('a loop that swallows its cancel', () => {
  let warn, log;
  beforeEach(() => ([warn, log] = [spyOn(console, 'warn'), { caught: 0, finally: 0, cleaned: 0 }]));

  // The bound only keeps a failing spec from freezing the suite.
  const swallowing = (step) => async (task) => {
    task.ensure(() => log.cleaned++);
    try {
      while (log.caught < 5000) await step(task).catch(() => log.caught++);
    } finally {
      log.finally++;
    }
  };
  const poll = swallowing(({ wait }) => wait(NEVER));

  for (const [name, call] of Object.entries(callers)) {
    it(`in ${name} is stopped after 1,000 refused waits, with one warning`, async () => {
      const unhandled = await unhandledOf(() => call(poll).cancel());
      expect([log, unhandled]).toEqual([{ caught: 1001, finally: 0, cleaned: 1 }, []]);
      expect(warn).toHaveBeenCalledOnceWith(jasmine.stringContaining('isTeardown'));
    });
  }

  for (const [name, start] of Object.entries({
    runTask: (options) => runTask(poll, options),
    mapped: (options) => QFuture.mapped([1], (_, __, task) => poll(task), options),
    runner(options) {
      const runner = new TaskRunner((_, task) => poll(task), { mode: 'switch', ...options });
      runner.run();
      return runner;
    },
    suspendIfRequested: (options) =>
      runTask(
        swallowing((task) => task.suspendIfRequested()),
        options,
      ),
  })) {
    it(`counts as returned, and has its label named: ${name}`, async () => {
      const context = new QObject();
      const work = start({ context, label: 'poll' });
      context.destroy();
      await work.idle();
      expect([log.finally, hooksOn(context)]).toEqual([0, 0]);
      expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/^poll: /));
    });
  }

  it('is not one whose task lives, or has many waits pending at its end', async () => {
    await runTask(swallowing(({ wait }) => wait(throwError(() => boom))));
    let waits;
    runTask(({ wait }) => Promise.all((waits = range(2000).map(() => wait(NEVER))))).cancel();
    await turn();
    expect([log.finally, waits.every((wait) => wait.isRejected()), warn.calls.count()]).toEqual([1, true, 0]);
  });
});
