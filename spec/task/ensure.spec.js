import { defer, NEVER, of, Subject, tap, throwError, timer } from 'rxjs';
import { isTeardown, mapIterable, mapOrdered, QFuture, QPromise, QSignal, runTask } from 'rxjs-qt';
import { callers } from '../support/callers.js';
import {
  boom,
  collect,
  deferred,
  expectRefusals,
  fails,
  heardOf,
  jasmineMarbles,
  record,
  sleep,
  turn,
} from '../support/helpers.js';

for (const [name, call] of Object.entries(callers)) {
  describe(`the clean-ups of ${name}`, () => {
    for (const [how, end] of Object.entries({
      succeeds: ({ resolve }) => resolve(),
      fails: ({ reject }) => reject(boom),
      'is canceled': (_, work) => work.cancel(),
    })) {
      it(`run once, newest first and one at a time, when the call ${how}`, async () => {
        const [result, promised, observed, log] = [deferred(Promise), deferred(Promise), new Subject(), []];
        const last = () => log.push('last');
        const work = call(({ ensure }) => {
          ensure(last);
          ensure(last);
          ensure(() => (log.push('promise'), promised.promise));
          ensure(() => (log.push('Observable'), observed));
          return result.promise;
        });
        work.wait();
        await turn();
        expect(log).toEqual([]);
        end(result, work);
        await turn();
        observed.next();
        await turn();
        expect(log).toEqual(['Observable']);
        observed.complete();
        expect(log).toEqual(['Observable', 'promise']);
        promised.resolve();
        await turn();
        expect([log, work.isPending()]).toEqual([['Observable', 'promise', 'last', 'last'], false]);
      });
    }

    it('begin within a cancel, after the abort and the end of the waits', () => {
      const [source, seen] = [new QSignal(), []];
      call(({ ensure, signal, wait }) => {
        ensure(() => seen.push(signal.aborted, source.receivers()));
        return wait(source);
      }).cancel();
      expect(seen).toEqual([true, 0]);
    });

    it('report each failure once, and go on', async () => {
      const [errors, last] = [[...'abc'].map((text) => new Error(text)), jasmine.createSpy()];
      const work = ({ ensure }) => {
        ensure(last);
        ensure(() => throwError(() => errors[2]));
        ensure(async () => fails(errors[1]));
        ensure(() => fails(errors[0]));
      };
      expect([await heardOf(() => call(work)), last.calls.count()]).toEqual([errors, 1]);
    });

    it('run at once if they are added after the end, even beside an earlier one', async () => {
      const [earlier, late] = [deferred(Promise), jasmine.createSpy()];
      let task;
      call((given) => ((task = given).ensure(() => earlier.promise), given.wait(NEVER))).cancel();
      task.ensure(late);
      expect(late).toHaveBeenCalledOnceWith();
      earlier.resolve();
      await turn();
    });
  });
}

describe('ensure', () => {
  it('does not delay the outcome of a future, but its idle', () =>
    jasmineMarbles(({ expectPromise }) => {
      const work =
        (end) =>
        ({ ensure }) => {
          ensure(() => timer(2));
          ensure(() => sleep(3));
          return sleep(1).then(end);
        };
      const futures = [runTask(work(() => 'a')), runTask(work(fails)), runTask(work(String), { timeout: 0 })];
      ['-a', '-#', '#'].forEach((diagram, at) => expectPromise(futures[at]).toBe(diagram));
      ['------i', '------i', '-----i'].forEach((diagram, at) =>
        expectPromise(futures[at].idle().then(() => 'i')).toBe(diagram),
      );
      expectPromise(futures[0].waitForFinished().then(() => 'f')).toBe('-f');
    }));

  it('has idle wait for one that canceled work adds before it returns', () =>
    jasmineMarbles(({ expectPromise }) => {
      const work = async ({ ensure }) => (await sleep(2), ensure(() => sleep(3)));
      for (const future of [runTask(work), QFuture.mapped([1], (...args) => work(args[2]))]) {
        future.cancel();
        expectPromise(future.idle().then(() => 'i')).toBe('-----i');
      }
    }));

  it("keeps the place and the result of a mapper's call that has succeeded", () =>
    jasmineMarbles(({ expectObservable }) => {
      const mapper = (value, _, { ensure }) => (ensure(() => timer(2)), sleep(1, value));
      expectObservable(of('a', 'b').pipe(mapOrdered(mapper, { concurrency: 1 }))).toBe('---a--(b|)');
    }));

  it('does not delay the failure of a map, whose idle waits for the failed and the aborted calls', () =>
    jasmineMarbles(({ expectPromise }) => {
      for (const frames of [
        [4, 2],
        [2, 4],
      ]) {
        const future = QFuture.mapped(frames, (ms, index, { ensure }) => {
          ensure(() => timer(ms));
          return index ? NEVER : sleep(1).then(() => fails());
        });
        expectPromise(future).toBe('-#', {}, boom);
        expectPromise(future.idle().then(() => 'i')).toBe('-----i');
      }
    }));

  it('goes on when the map is canceled meanwhile, which aborts the signal and drops the result', async () => {
    const cleanup = new Subject();
    let aborting;
    const future = QFuture.mapped(
      [1],
      (n, _, { ensure, signal }) => ((aborting = signal), ensure(() => cleanup), n),
    );
    future.cancel();
    const idle = future.idle();
    await turn();
    expect([aborting.aborted, cleanup.observed, idle.isPending()]).toEqual([true, true, true]);
    cleanup.complete();
    await idle;
    expect(await future.results()).toEqual([]);
  });

  it('costs a map no microtask if its clean-ups are synchronous', () => {
    const mapper = (n, _, { ensure }) => (ensure(() => of(0)), ensure(String), n);
    expect(record(of(1, 2).pipe(mapOrdered(mapper, { concurrency: 1 })))).toEqual([1, 2, 'complete']);
  });

  it('runs when a loop over mapIterable is left', async () => {
    const cleaned = [];
    const mapper = (n, _, { ensure }) => (ensure(() => cleaned.push(n)), n ? NEVER : n);
    await collect(mapIterable([0, 1], mapper, { concurrency: 2 }), { length: 1 });
    expect(cleaned).toEqual([0, 1]);
  });

  it('cannot use wait, and warns of that, since the refusal is a teardown error', async () => {
    const [warn, subscribed] = [spyOn(console, 'warn'), jasmine.createSpy()];
    const unlock = defer(() => (subscribed(), of(1)));
    let refused;
    await runTask(({ ensure, wait }) => ensure(() => (refused = wait(unlock))), { label: 'lock' }).idle();
    expect([await refused.fail(isTeardown), subscribed.calls.count()]).toEqual([true, 0]);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/^lock: .*clean-up.*wait/));
  });

  it('warns in place of a report, if it has used the aborted signal', async () => {
    const warn = spyOn(console, 'warn');
    const work = ({ ensure, signal }) => (ensure(async () => fails(signal.reason)), NEVER);
    expect([await heardOf(() => runTask(work).cancel()), warn.calls.count()]).toEqual([[], 1]);
  });

  it('is not stopped by a second cancel or a timeout', () =>
    jasmineMarbles(({ cold, expectSubscriptions }) => {
      const unlock = cold('-----|');
      const future = runTask(({ ensure }) => (ensure(() => unlock.pipe(tap(fails))), NEVER), { timeout: 2 });
      sleep(1).then(() => future.cancel());
      sleep(3).then(() => future.cancel());
      expectSubscriptions(unlock.subscriptions).toBe('-^----!');
    }));

  it('refuses what is no function', () =>
    QPromise.map([1], (_, __, { ensure }) =>
      expectRefusals([[() => ensure(NEVER), TypeError, 'cleanup must be a function, got [Observable]']]),
    ));
});
