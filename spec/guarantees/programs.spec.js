// The promise itself, over random programs.
import fc from 'fast-check';
import { catchError, from, NEVER } from 'rxjs';
import {
  isTeardown,
  mapOrdered,
  QFuture,
  QObject,
  QPromise,
  QSignal,
  rejectOn,
  runTask,
  TaskRunner,
  toQPromise,
} from 'rxjs-qt';
import { expectNoLeaks } from 'rxjs-qt/testing';
import { hooksOn, range, unhandledOf } from '../support/helpers.js';

class Failure extends Error {
  heard = 0;
  /** Set if it came to work that had ended by then, or was about to. The docs call such a failure late. */
  mayBeLate = false;
}

/**
 * Plays one program. A promise has at most one receiver, so that a failure has one way to go. All work
 * waits on signals, and the steps emit those, fail them, and cancel and destroy at random.
 */
async function play(steps, failures) {
  const root = new QObject();
  const [child, sibling] = [new QObject(root), new QObject(root)];
  const owners = [root, child, new QObject(child), sibling];
  const [signals, promises, free, gates] = [range(3).map(() => new QSignal(root)), [], [], []];
  const runner = new TaskRunner((work, task) => work(task), { mode: 'latest', context: root });
  const pick = (list, n) => list[n % list.length];
  const take = (n) => free.splice(n % free.length, 1)[0] ?? QPromise.resolve();
  const failure = () => failures[failures.push(new Failure()) - 1];

  /** A native promise that a later step settles. `mayBeLate` says whether its receiver may have gone. */
  const gate = (mayBeLate) =>
    new Promise((resolve, reject) =>
      gates.push((succeeds) =>
        succeeds ? resolve() : reject(Object.assign(failure(), { mayBeLate: mayBeLate() })),
      ),
    );
  /** Work that the library aborts. Its failure is late if the abort comes before the library has seen it. */
  const work =
    (n) =>
    async ({ wait, signal }) => {
      if (n % 2) await wait(pick(signals, n));
      await gate(() => signal.aborted).catch((error) => {
        const noteAbort = () => (error.mayBeLate = true);
        if (signal.aborted) noteAbort();
        signal.onabort = noteAbort;
        throw error;
      });
    };
  const mapper = (n, _, task) => work(n)(task);
  const hear = (error) =>
    error instanceof Failure ? error.heard++ : expect(isTeardown(error)).withContext(error).toBeTrue();

  const makers = {
    wait: (n, context) => pick(signals, n).pipe(rejectOn(NEVER), toQPromise({ context })),
    reject: () => QPromise.reject(failure()),
    then: (n, context) => take(n).then(() => gate(() => false), { context }),
    throwing: (n) => take(n).then(() => Promise.reject(failure())),
    adopt: (n) => ((inner) => QPromise.resolve().then(() => inner))(take(n)),
    catch: (n) => take(n).fail(hear),
    finally: (n) => take(n).finally(() => {}),
    timeout: (n) => take(n).timeout(Infinity),
    map: (n, context) => QPromise.map(range(n % 4), mapper, { context, concurrency: 2 }),
    piped: (n, context) =>
      from(range(2)).pipe(
        mapOrdered(mapper),
        catchError((error) => (hear(error), [n])),
        toQPromise({ context }),
      ),
    mapped: (n, context) => QFuture.mapped(range(n % 4), mapper, { context, window: 2 }),
    task: (n, context) => runTask(work(n), { context }),
    run: (n) => runner.run(work(n)),
  };
  const actions = {
    emit: (n) => pick(signals, n).emit(),
    open: (n) => gates.splice(n % gates.length, 1)[0]?.(true),
    fail: (n) => gates.splice(n % gates.length, 1)[0]?.(false),
    cancel: (n) => pick(promises, n)?.cancel(),
    cancelChain: (n) => pick(promises, n)?.cancelChain(),
    destroy: (n, owner) => n % 3 || owner.destroy(),
    deleteLater: (n, owner) => n % 3 || owner.deleteLater(),
  };

  for (const [name, n, owner, pause] of steps) {
    if (name in actions) actions[name](n, owners[owner]);
    else free.push(promises[promises.push(makers[name](n, owners[owner])) - 1]);
    for (let left = pause; left > 0; left--) await null;
  }
  root.destroy();
  for (let count = 0; count < 400; count++) await gates.pop()?.(true);
  return {
    pending: promises.filter((promise) => promise.isPending()).length,
    connected: signals.filter((signal) => signal.receivers()).length,
    hooks: owners.filter(hooksOn).length,
  };
}

describe('in a random program of waits, links, sequences, futures and owners,', () => {
  it('everything settles, nothing stays live, and each failure is heard once unless it is late', async () => {
    const names =
      'wait reject then throwing adopt catch finally timeout map piped mapped task run emit open fail fail fail cancel cancelChain destroy deleteLater';
    const step = fc.tuple(
      fc.constantFrom(...names.split(' ')),
      fc.nat(20),
      fc.nat(3),
      fc.constantFrom(0, 0, 1, 2, 3, 30),
    );
    const programs = fc.sample(fc.array(step, { maxLength: 30, size: 'max' }), {
      seed: 20_261_206,
      numRuns: 400,
    });
    const failures = programs.map(() => []);
    const unhandled = await unhandledOf(async () => {
      for (const [index, program] of programs.entries()) {
        const left = await expectNoLeaks(() => play(program, failures[index]));
        expect(left).withContext(`program ${index}`).toEqual({ pending: 0, connected: 0, hooks: 0 });
      }
    });
    expect(unhandled.filter((error) => !(error instanceof Failure))).toEqual([]);
    unhandled.forEach((error) => error.heard++);
    const isWrong = ({ heard, mayBeLate }) => heard > 1 || (heard === 0 && !mayBeLate);
    expect(
      programs.filter((_, index) => failures[index].some(isWrong)).map((program) => program.join(' ')),
    ).toEqual([]);
    expect(failures.flat().filter(({ heard }) => heard).length).toBeGreaterThan(300);
  });
});
