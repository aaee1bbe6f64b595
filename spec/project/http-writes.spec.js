import { once } from 'node:events';
import { createServer } from 'node:http';
import { QObject, QPromiseTimeoutException, runTask, TaskRunner } from 'rxjs-qt';
import { hooksOn, range, sleep } from '../support/helpers.js';
import { eventually } from '../support/shell.js';

describe('against a real HTTP server,', () => {
  let server, answer;
  const send = (path, init) =>
    fetch(`http://127.0.0.1:${server.address().port}/${path}`, { method: 'POST', ...init });

  beforeEach(async () => {
    server = createServer((request, response) => answer(request.url.slice(1), response, request));
    await once(server.listen(0, '127.0.0.1'), 'listening');
  });
  afterEach(() => (server.closeAllConnections(), server.close()));

  for (const during of ['lock', 'edit']) {
    it(`a task whose owner ends during its ${during} request releases its lock`, async () => {
      const [context, log] = [new QObject(), []];
      answer = async (path, response) => {
        if (path === during) context.destroy();
        if (path === 'edit') return;
        // The unlock must not overtake a lock that is slow.
        if (path === 'lock') await sleep(20);
        log.push(path);
        response.end();
      };
      const editing = async ({ wait, ensure, signal }) => {
        ensure(() => send('unlock'));
        await wait(send('lock'), { finish: true });
        await wait(send('edit', { signal }));
      };
      const future = runTask(editing, { context });
      await future.idle();
      expect([log, future.isCanceled(), hooksOn(context)]).toEqual([['lock', 'unlock'], true, 0]);
    });
  }

  for (const [finish, order] of [
    [true, ['old', 'new']],
    [false, ['new', 'old']],
  ]) {
    it(`a write that times out lands ${finish ? 'in order with' : 'out of order without'} finish`, async () => {
      const [landed, failures] = [[], []];
      answer = async (path, response) => {
        // The old write lands only after its timeout, and after the new one if that is let through.
        if (path === 'old') await eventually(() => (finish ? failures : landed).length).then(() => sleep(20));
        landed.push(path);
        response.end();
      };
      const runner = new TaskRunner((text, { wait }) => wait(send(text), { finish }), {
        mode: 'concat',
        onError: (error) => failures.push(error),
      });
      runner.run('old', { timeout: 10 });
      await runner.run('new');
      await eventually(() => landed.length === 2);
      expect([landed, failures]).toEqual([order, [jasmine.any(QPromiseTimeoutException)]]);
    });
  }

  it('50 requests that get a 401 share one refresh of the token, also if some callers leave', async () => {
    let [token, refreshes, joined] = ['old', 0, 0];
    answer = async (path, response, { headers }) => {
      if (path !== 'refresh')
        return response.writeHead(headers.authorization === 'new' ? 200 : 401).end(path);
      refreshes++;
      await eventually(() => joined === 50);
      callers.slice(0, 5).forEach((caller) => caller.cancel());
      response.end('new');
    };
    const refresh = new TaskRunner(
      async (_, { signal }) => (token = await (await send('refresh', { signal })).text()),
      { mode: 'join' },
    );
    const load =
      (path) =>
      async ({ wait, signal }) => {
        const attempt = () => send(path, { signal, headers: { authorization: token } });
        let response = await attempt();
        if (response.status === 401) {
          joined++;
          await wait(refresh.run());
          response = await attempt();
        }
        return `${response.status} ${await response.text()}`;
      };
    const callers = range(50).map((n) => runTask(load(n)));
    expect([await Promise.all(callers.slice(5)), refreshes]).toEqual([
      range(50)
        .slice(5)
        .map((n) => `200 ${n}`),
      1,
    ]);
    await Promise.all([refresh, ...callers].map((work) => work.idle()));
  });
});
