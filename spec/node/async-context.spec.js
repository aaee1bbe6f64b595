import { AsyncLocalStorage } from 'node:async_hooks';
import { connect, QPromise, QSignal, TaskRunner } from 'rxjs-qt';
import { deferred, turn } from '../support/helpers.js';

describe('AsyncLocalStorage', () => {
  const storage = new AsyncLocalStorage();
  const read = () => storage.getStore();

  for (const settle of ['resolve', 'reject', 'cancel', 'cancelChain']) {
    it(`is that of each handler's attachment, after ${settle}`, async () => {
      const root = deferred();
      const seen = [];
      const note = () => void seen.push(read());
      const first = storage.run('first', () => root.promise.then(note, note));
      const second = storage.run('second', () => first.then(note, note));
      const actions = {
        ...root,
        cancel: () => root.promise.cancel(),
        cancelChain: () => second.cancelChain(),
      };
      storage.run('settler', actions[settle]);
      await turn();
      await storage.run('late', () => root.promise.then(note, note));
      expect(seen).toEqual(['first', 'second', 'late']);
    });
  }

  for (const handler of [() => 1, async () => 1]) {
    it(`is that of each attachment along a plain chain of ${handler}`, async () => {
      const [root, seen] = [deferred(), []];
      const extend = (before, name) =>
        storage.run(name, () => before.then(() => (seen.push(read()), handler())));
      const last = [...'abcd'].reduce(extend, root.promise);
      storage.run('settler', root.resolve);
      await last;
      expect(seen).toEqual([...'abcd']);
    });
  }

  it('is that of its attachment in an onCanceled along a plain chain, after cancelChain', async () => {
    const seen = [];
    const plain = deferred().promise.then(String).then(String);
    const last = storage.run('handler', () => plain.onCanceled(() => seen.push(read())).then(String));
    storage.run('canceler', () => last.cancelChain());
    await turn();
    expect(seen).toEqual(['handler']);
  });

  it('is that of its run call after a debounce', async () => {
    const runner = new TaskRunner(async () => read(), { mode: 'latest', debounce: 1 });
    const [, run] = [...'ab'].map((name) => storage.run(name, () => runner.run()));
    expect(await run).toBe('b');
  });

  it('is that of its run call in a run that has waited', async () => {
    const runner = new TaskRunner(async () => read(), { mode: 'concat' });
    runner.suspend();
    const runs = [...'abc'].map((name) => storage.run(name, () => runner.run()));
    storage.run('other', () => (runner.resume(), runner.suspend()));
    await turn();
    storage.run('other', () => runner.resume());
    expect(await Promise.all(runs)).toEqual([...'abc']);
  });

  it('is not that of an earlier wait that has given up on the same native promise', async () => {
    const { promise, resolve } = deferred(Promise);
    storage.run('earlier', () => QPromise.map([promise], read).cancel());
    const later = storage.run('later', () => QPromise.map([promise], read));
    resolve();
    expect(await later).toEqual(['later']);
  });

  it('is that of the caller in a mapper', async () => {
    const { promise, resolve } = deferred();
    const outputs = ['a', 'b'].map((name) =>
      storage.run(name, () => promise.map(async () => read(), { concurrency: 1 })),
    );
    storage.run('settler', () => resolve([1, 2]));
    expect(await QPromise.all(outputs)).toEqual([
      ['a', 'a'],
      ['b', 'b'],
    ]);
  });

  it('is that of each emission in a queued slot', async () => {
    const [signal, seen] = [new QSignal(), []];
    connect(signal, () => seen.push(read()), { type: 'queued', calls: 2 });
    for (const name of ['a', 'b']) storage.run(name, () => signal.emit());
    await turn();
    expect([seen, signal.receivers()]).toEqual([['a', 'b'], 0]);
  });
});
