import { once } from 'node:events';
import { createServer, get as nodeGet } from 'node:http';
import { mapIterable, QObject, QPromise, runTask, TaskRunner } from 'rxjs-qt';
import { boom, fails } from '../support/helpers.js';
import { eventually } from '../support/shell.js';

describe('a real HTTP server sees the open requests closed', () => {
  let server, open;
  const get = (path, init) => fetch(`http://127.0.0.1:${server.address().port}/${path}`, init);
  const hasOpen = (...paths) => eventually(() => [...open].sort().join() === paths.join());

  beforeEach(async () => {
    open = new Set();
    // `quick` is answered, `drip` gets the start of an answer, and all else none.
    server = createServer(({ url }, response) => {
      open.add(url.slice(1));
      response.on('close', () => open.delete(url.slice(1)));
      if (url === '/quick') response.end('quick');
      if (url === '/drip') response.write('drop');
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  afterEach(() => (server.closeAllConnections(), server.close()));

  it('when a task is canceled', async () => {
    const future = runTask(async (task) => {
      const response = await get('drip', { ...task });
      await Promise.all([response.text(), get('second', task)]);
    });
    await hasOpen('drip', 'second');
    future.cancel();
    await future.idle();
    await hasOpen();
  });

  it('when a run is switched', async () => {
    const runner = new TaskRunner((path, { signal }) => get(path, { signal }), { mode: 'switch' });
    runner.run('first');
    await hasOpen('first');
    runner.run('second');
    await hasOpen('second');
    expect(await (await runner.run('quick')).text()).toBe('quick');
    await hasOpen();
  });

  it('when a loop is left', async () => {
    const responses = mapIterable(['quick', 'a', 'b'], (path, _, { signal }) => get(path, { signal }), {
      concurrency: 3,
    });
    for await (const response of responses) {
      expect(await response.text()).toBe('quick');
      await hasOpen('a', 'b');
      break;
    }
    await hasOpen();
  });

  it("when the owner of a sequence over a response's body ends", async () => {
    for (const isAborted of [true, false]) {
      const context = new QObject();
      const { body } = await get('drip', isAborted ? { signal: context.abortSignal } : {});
      await QPromise.each(body, () => context.deleteLater(), { concurrency: 1, context }).wait();
      await hasOpen();
    }
  });

  it("when a sequence over the response of Node's own client fails", async () => {
    const [response] = await once(nodeGet(`http://127.0.0.1:${server.address().port}/drip`), 'response');
    await expectAsync(
      QPromise.map(response, () =>
        QPromise.resolve()
          .delay(10)
          .then(() => fails()),
      ),
    ).toBeRejectedWith(boom);
    await hasOpen();
  });
});
