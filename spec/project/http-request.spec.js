import { once } from 'node:events';
import * as http from 'node:http';
import * as http2 from 'node:http2';
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { isTeardown, mapIterable, QFuture, QObject, QPromise, QPromiseTimeoutException } from 'rxjs-qt';
import { sequenceHelpers } from '../support/consumers.js';
import { boom, fails } from '../support/helpers.js';
import { eventually } from '../support/shell.js';

describe("a sequence over a server's request, whose body is still coming,", () => {
  let server, sockets;
  afterEach(() => (sockets.forEach((socket) => socket.destroy()), server.close()));

  /** Serves with `read`, and answers 413 once that has ended. Gives the request and how `read` ended. */
  async function serve(protocol, read) {
    sockets = new Set();
    server = protocol.createServer().on('connection', (socket) => {
      sockets.add(socket.on('close', () => sockets.delete(socket)));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    const served = once(server, 'request').then(async ([request, response]) => {
      const [outcome] = await Promise.allSettled([read(request)]);
      response.writeHead(413, protocol === http ? { connection: 'close' } : {}).end('too large');
      return { request, outcome };
    });
    return { served, url: `http://127.0.0.1:${server.address().port}` };
  }

  /** Sends the start of a body. Expects the reply, and nothing left open. Gives how `read` ended. */
  async function expectReplyAfter(read) {
    const { served, url } = await serve(http, read);
    const upload = http.request(url, { method: 'POST', agent: false });
    upload.write('start');
    const [reply] = await once(upload, 'response');
    expect([reply.statusCode, await text(reply)]).toEqual([413, 'too large']);
    const { request, outcome } = await served;
    await eventually(() => request.closed && !sockets.size);
    return outcome;
  }

  const failLater = () => sleep(10).then(() => fails());

  for (const [name, helper] of Object.entries(sequenceHelpers)) {
    for (const [when, callback] of Object.entries({ 'at once': () => fails(), later: failLater })) {
      it(`lets the reply go out when the callback of ${name} fails ${when}`, async () =>
        expect((await expectReplyAfter((request) => helper(request, callback))).reason).toBe(boom));
    }

    it(`lets the reply go out when the context of ${name} ends`, async () => {
      const context = new QObject();
      const endLater = () => void sleep(10).then(() => context.destroy());
      const { reason } = await expectReplyAfter((request) => helper(request, endLater, context));
      expect(isTeardown(reason)).toBeTrue();
    });

    // A method whose context has ended never takes the value of its promise.
    if (name === 'promise.map') continue;
    it(`lets the reply go out when the context of ${name} had ended before`, async () => {
      const context = new QObject();
      context.destroy();
      const { reason } = await expectReplyAfter((request) => helper(request, fails, context));
      expect(isTeardown(reason)).toBeTrue();
    });
  }

  const cancelLater = (work) => (sleep(10).then(() => work.cancel()), work);
  for (const [way, read, reason] of [
    ['a timeout', (request) => QPromise.all(request, { timeout: 10 }), QPromiseTimeoutException],
    ['an abort', (request) => QPromise.all(request, { signal: AbortSignal.timeout(10) }), DOMException],
    ["a promise's cancel", (request) => cancelLater(QPromise.all(request)), Error],
    ["a future's cancel", (request) => cancelLater(QFuture.mapped(request, String)), Error],
  ]) {
    it(`lets the reply go out after ${way}`, async () =>
      expect((await expectReplyAfter(read)).reason).toBeInstanceOf(reason));
  }

  for (const concurrency of [1, 4]) {
    it(`lets the reply go out after a break, at a concurrency of ${concurrency}`, async () => {
      const { value } = await expectReplyAfter(async (request) => {
        for await (const chunk of mapIterable(request, (chunk) => sleep(10, String(chunk)), { concurrency }))
          return chunk;
      });
      expect(value).toBe('start');
    });
  }

  it('lets the reply go out over HTTP/2', async () => {
    const { served, url } = await serve(http2, (request) => QPromise.map(request, failLater));
    const session = http2.connect(url);
    const upload = session.request({ ':method': 'POST' });
    upload.write('start');
    const [headers] = await once(upload, 'response');
    const { request, outcome } = await served;
    expect([headers[':status'], outcome.reason, request.destroyed]).toEqual([413, boom, true]);
    session.destroy();
    await eventually(() => !sockets.size);
  });

  it('fails when the client goes away', async () => {
    const { served, url } = await serve(http, (request) => QPromise.each(request, () => upload.destroy()));
    const upload = http.request(url, { method: 'POST', agent: false }).on('error', () => {});
    upload.write('start');
    expect((await served).outcome.reason.code).toBe('ECONNRESET');
    await eventually(() => !sockets.size);
  });
});
