// Code of the user's that starts the next run: it must neither fill the stack nor wait for itself.
import { NEVER, of, Subject, throwError } from 'rxjs';
import { TaskRunner } from 'rxjs-qt';
import { boom, heardOf, range, turn } from '../support/helpers.js';
import { withoutLeakCheck } from '../support/leak-check.js';

const LENGTH = 2000;
const MODES = ['merge', 'concat', 'switch', 'latest'];

/** Each makes a runner whose synchronous work calls `note`, and goes on by `next`. */
const CHAINS = {
  onSuccess: (mode, note, next) =>
    new TaskRunner((n) => of(note(n)), { mode, onSuccess: (n) => void next(n) }),
  'an onSuccess that returns the run': (mode, note, next) =>
    new TaskRunner((n) => of(note(n)), { mode, onSuccess: next }),
  onError: (mode, note, next) =>
    new TaskRunner((n) => (note(n), throwError(() => boom)), { mode, onError: (_, n) => void next(n) }),
  'a clean-up': (mode, note, next) =>
    new TaskRunner((n, { ensure }) => ensure(() => void next(note(n))), { mode }),
  "a hook on the task's lifetime": (mode, note, next) =>
    new TaskRunner((n, { lifetime }) => void lifetime.onDestroy(() => next(note(n))), { mode }),
};

describe(`${LENGTH} synchronous runs, each started by`, () => {
  // Its stack for each run would take seconds. Each spec waits until its runner is idle.
  withoutLeakCheck();

  for (const [starter, make] of Object.entries(CHAINS)) {
    for (const mode of MODES) {
      it(`${starter}, all run in '${mode}'`, async () => {
        const seen = [];
        const note = (n) => (seen.push(n), n);
        const runner = make(mode, note, (n) => (n + 1 < LENGTH ? runner.run(n + 1) : undefined));
        const heard = await heardOf(() => (runner.run(0), runner.idle()));
        expect([seen.length, seen.every((n, index) => n === index), heard]).toEqual([LENGTH, true, []]);
      });
    }
  }

  it('a watcher of the state, all run', async () => {
    let count = 0;
    let watching;
    const runner = new TaskRunner(() => (count++, NEVER), { mode: 'merge' });
    const heard = await heardOf(() => {
      watching = runner.watchState().subscribe(({ running, waiting }) => {
        if (running > 0) runner.cancel();
        else if (waiting === 0 && count < LENGTH) runner.run();
      });
    });
    watching.unsubscribe();
    expect([count, heard, runner.idle().isFulfilled()]).toEqual([LENGTH, [], true]);
  });

  it('the onError of a key that throws, all fail', async () => {
    let count = 0;
    const runner = new TaskRunner(String, {
      mode: 'merge',
      key: () => {
        throw boom;
      },
      onError: () => void (++count < LENGTH && runner.run()),
    });
    expect([await heardOf(() => (runner.run(), runner.idle())), count]).toEqual([[], LENGTH]);
  });
});

describe('a hook or a clean-up that waits for a run of its own runner', () => {
  const hooks = {
    returns: (next) => next,
    awaits: (next) => async () => void (await next()),
  };

  for (const [how, wrap] of Object.entries(hooks)) {
    for (const options of [{ mode: 'concat' }, { mode: 'latest' }, { mode: 'merge', concurrency: 1 }]) {
      for (const place of ['onSuccess', 'ensure']) {
        it(`is not held by it: ${place} ${how} it, with ${JSON.stringify(options)}`, async () => {
          const [loaded, reply] = [[], new Subject()];
          const next = wrap(() => (loaded.length < 3 ? load.run() : undefined));
          const work = (_, { ensure, wait }) => {
            if (place === 'ensure') ensure(next);
            return wait(reply).then((page) => loaded.push(page));
          };
          const load = new TaskRunner(work, { ...options, onSuccess: place === 'ensure' ? undefined : next });
          const first = load.run();
          for (const page of range(3)) {
            reply.next(page);
            await turn();
          }
          expect([loaded, first.isFulfilled(), load.idle().isFulfilled(), reply.observed]).toEqual([
            [0, 1, 2],
            true,
            true,
            false,
          ]);
        });
      }
    }

    it(`is still held by one that has started: it ${how} it`, async () => {
      const reply = new Subject();
      const next = wrap(() => load.run(reply));
      const load = new TaskRunner((source) => source, {
        mode: 'merge',
        onSuccess: (page) => (page === 'first' ? next() : undefined),
      });
      const first = load.run(of('first'));
      await turn();
      expect(first.isPending()).toBeTrue();
      reply.next('second');
      reply.complete();
      expect([await first, reply.observed]).toEqual(['first', false]);
    });

    it(`leaves that run's failure to be heard once: it ${how} it`, async () => {
      const next = wrap(() => load.run(throwError(() => boom)));
      const load = new TaskRunner((source) => source, { mode: 'concat', onSuccess: next });
      expect(await heardOf(() => (load.run(of(1)), load.idle()))).toEqual([boom]);
    });

    for (const place of ['onSuccess', 'ensure']) {
      for (const mode of ['merge', 'concat']) {
        it(`leaves that run's failure to onError alone: ${place} ${how} it, in '${mode}'`, async () => {
          const [hooked, reply] = [[], new Subject()];
          const next = wrap(() => load.run(2));
          const work = (page, { ensure }) => (page === 2 ? reply : place === 'ensure' && ensure(next));
          const onError = (error) => hooked.push(error);
          const load = new TaskRunner(work, {
            mode,
            onError,
            onSuccess: place === 'ensure' ? undefined : next,
          });
          const heard = await heardOf(async () => {
            load.run(1);
            await turn();
            reply.error(boom);
          });
          expect([hooked, heard, load.idle().isFulfilled(), reply.observed]).toEqual([
            [boom],
            [],
            true,
            false,
          ]);
        });
      }
    }
  }
});
