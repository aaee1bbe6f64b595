import { once } from 'node:events';
import { createServer, request as send } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { eventually } from '../support/shell.js';

/** A request that has reached the gate, and waits there for the spec. */
class HeldRequest {
  /** `'held'`, `'answered'`, or `'closed'` if the browser has left before the answer. */
  status = 'held';
  #response;
  #forward;

  constructor(line, response, forward) {
    [this.line, this.#response, this.#forward] = [line, response, forward];
    response.on('close', () => (this.status = response.writableEnded ? 'answered' : 'closed'));
  }

  /** Lets the example's server handle it. Fulfils when that has answered. */
  pass() {
    return this.#answer(this.#forward);
  }

  /** Answers with a status and an empty body, in place of the example's server. */
  fail(status) {
    return this.#answer(() => this.#response.writeHead(status).end());
  }

  async #answer(write) {
    if (this.status !== 'held') throw new Error(`${this.line} is ${this.status} already`);
    write();
    await once(this.#response, 'close');
  }
}

/**
 * A proxy in front of the example's server. It holds each request whose method and path match `pattern`,
 * so that the spec decides when and how it is answered.
 */
export async function startGate(origin, pattern) {
  const held = [];
  const proxy = createServer(async (request, response) => {
    const { method, url, headers } = request;
    const body = await buffer(request);
    const forward = () =>
      send(origin + url, { method, headers, agent: false }, (answer) =>
        answer.pipe(response.writeHead(answer.statusCode, answer.headers)),
      )
        .on('error', () => response.destroy())
        .end(body);
    if (!pattern.test(`${method} ${url}`)) return forward();
    held.push(new HeldRequest(`${method} ${url} ${body}`.trim(), response, forward));
  }).listen(0, '127.0.0.1');
  await once(proxy, 'listening');

  const taken = new Set();
  return {
    origin: `http://127.0.0.1:${proxy.address().port}`,
    /** All that it has held, oldest first, as `'PUT /path {"the":"body"}: answered'`. */
    log: () => held.map(({ line, status }) => `${line}: ${status}`),
    /** Waits for the next request, or for the next one whose line has `text` in it. */
    async next(text = '') {
      const find = () => held.find((request) => !taken.has(request) && request.line.includes(text));
      await eventually(find);
      const request = find();
      taken.add(request);
      return request;
    },
    stop() {
      proxy.close();
      proxy.closeAllConnections();
    },
  };
}
