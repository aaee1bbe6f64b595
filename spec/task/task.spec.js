import { NEVER, of, Subject, throwError } from 'rxjs';
import { connect, isTeardown, QObject, QPromiseContextException, QSignal, runTask } from 'rxjs-qt';
import { callers } from '../support/callers.js';
import {
  boom,
  deferred,
  expectRefusals,
  fails,
  jasmineMarbles,
  hooksOn,
  sleep,
  turn,
  unhandledOf,
} from '../support/helpers.js';

for (const [name, call] of Object.entries(callers)) {
  describe(`the task of ${name}`, () => {
    for (const [how, end] of Object.entries({
      succeeds: ({ resolve }) => resolve(),
      fails: ({ reject }) => reject(boom),
      'is canceled': (_, work) => work.cancel(),
    })) {
      for (const when of ['at once', 'after the end']) {
        it(`ends its lifetime and its waits when the call ${how}, if they are read ${when}`, async () => {
          const [result, source] = [deferred(Promise), new QSignal()];
          let task, uses;
          const use = ({ signal, lifetime, wait }) => [
            signal,
            connect(source, fails, { context: lifetime }),
            wait(source),
          ];
          const work = call(
            (given) => ((task = given), when === 'at once' && (uses = use({ ...task })), result.promise),
          );
          expect(source.receivers()).toBe(when === 'at once' ? 2 : 0);
          end(result, work);
          await work.wait();
          const [signal, connection, wait] = uses ?? use(task);
          expect([signal.aborted, connection.connected, source.receivers()]).toEqual([
            how === 'is canceled',
            false,
            0,
          ]);
          expect(await wait.fail(isTeardown)).toBeTrue();
        });
      }
    }

    it('ends when the function throws at once', async () => {
      let wait;
      await expectAsync(call((task) => ((wait = task.wait(NEVER)), fails()))).toBeRejectedWith(boom);
      expect(wait.isRejected()).toBeTrue();
    });

    it('makes no AbortController until its signal is read, and is silent about its teardown', async () => {
      const spy = spyOn(globalThis, 'AbortController');
      const work = async (task) => (expect(Object.keys(task)).toContain('signal'), await task.wait(NEVER));
      expect(await unhandledOf(() => call(work).cancel())).toEqual([]);
      expect(spy).not.toHaveBeenCalled();
    });
  });
}

describe('wait', () => {
  it('gives the first value of a source or the value of a promise, with the options of toQPromise', () =>
    jasmineMarbles(({ cold, expectPromise, expectSubscriptions }) => {
      const source = cold('--a-b');
      const waiting = (...args) => runTask(({ wait }) => wait(...args));
      expectPromise(waiting(source)).toBe('--a');
      expectPromise(waiting(source, { timeout: 1 })).toBe('-#');
      expectPromise(waiting(source, { context: cold('-x') })).toBe('-#');
      expectSubscriptions(source.subscriptions).toBe(['^-!', '^!', '^!']);
      expectPromise(waiting(cold('-|'), { defaultValue: 'd' })).toBe('-d');
      expectPromise(waiting(cold('-|'))).toBe('-#', {}, jasmine.any(QPromiseContextException));
      expectPromise(waiting(throwError(() => boom))).toBe('#', {}, boom);
      expectPromise(waiting(sleep(3, 'p'))).toBe('---p');
      expectPromise(waiting(of(sleep(3, 'p')))).toBe('---p');
      expectPromise(waiting(sleep(3).then(() => fails()))).toBe('---#', {}, boom);
      expectPromise(waiting(sleep(3), { timeout: 1 })).toBe('-#');
    }));

  for (const end of ['destroy', 'deleteLater']) {
    for (const [kind, make] of Object.entries({
      signal: (source = new QSignal()) => [source, () => source.emit()],
      'native promise': ({ promise, resolve } = deferred(Promise)) => [promise, resolve],
      QPromise: ({ promise, resolve } = deferred()) => [promise, resolve],
    })) {
      for (const isLate of [false, true]) {
        it(`does not resume when ${end} follows the value of a ${kind} in ${isLate ? 'a later' : 'the first'} tick`, async () => {
          const [context, [source, send], resumed] = [new QObject(), make(), jasmine.createSpy()];
          const future = runTask(async ({ wait }) => resumed(await wait(source)), { context });
          if (isLate) await turn();
          send();
          context[end]();
          await future.idle();
          expect([resumed.calls.count(), future.isCanceled(), hooksOn(context)]).toEqual([0, true, 0]);
        });
      }
    }
  }

  it('resumes two microtasks after its last check', async () => {
    const [source, seen] = [new QSignal(), []];
    let waiting;
    runTask(async ({ wait }) => (await (waiting = wait(source)), seen.push('resumed')));
    await turn();
    source.emit();
    while (waiting.isPending()) await null;
    // This loop has seen the fulfilment in the microtask after it.
    await null;
    expect(seen).toEqual([]);
    await null;
    expect(seen).toEqual(['resumed']);
  });

  it('leaves a promise running, lets go of it, and takes its late failure', async () => {
    const [held, failing] = [deferred(), deferred(Promise)];
    const unhandled = await unhandledOf(() => {
      runTask(({ wait }) => Promise.all([wait(held.promise), wait(failing.promise)])).cancel();
      failing.reject(boom);
    });
    expect([held.promise.isPending(), unhandled]).toEqual([true, []]);
    held.promise.then().cancelChain();
    expect(held.promise.isCanceled()).withContext('nobody else waits').toBeTrue();
  });

  it('can be canceled by itself, and names its label at the end of the call', async () => {
    const source = new Subject();
    let labelled;
    await runTask(({ wait }) => (wait(source).cancel(), void (labelled = wait(NEVER, { label: 'login' }))));
    expect([source.observed, await labelled.fail(({ message }) => message)]).toEqual([
      false,
      'login: The context ended',
    ]);
  });

  it('refuses bad arguments', () =>
    runTask(({ wait }) =>
      expectRefusals([
        [() => wait(1), TypeError, 'source must be an Observable or a QSignal, got 1'],
        [() => wait(NEVER, { timeout: -1 }), RangeError, /^timeout/],
      ]),
    ));
});

describe('a task', () => {
  it('is an ordinary object otherwise', () =>
    runTask((task) => {
      task.mine = 1;
      expect([task.mine, 'wait' in task, task.wait === task.wait, String(task)]).toEqual([
        1,
        true,
        true,
        '[object Object]',
      ]);
      expect(
        Object.keys({ ...task })
          .sort()
          .join(' '),
      ).toBe(
        'ensure lifetime mine setProgressRange setProgressText setProgressValue signal suspendIfRequested wait',
      );
    }));
});
