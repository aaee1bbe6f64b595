import { execFile } from 'node:child_process';
import { EventEmitter, once } from 'node:events';
import { createReadStream } from 'node:fs';
import { PassThrough, Readable } from 'node:stream';
import { setTimeout as wait } from 'node:timers/promises';
import { Subscription } from 'rxjs';
import {
  connectOnce,
  QFuture,
  QObject,
  QPromise,
  QPromiseTimeoutException,
  QSignal,
  toQPromise,
} from 'rxjs-qt';
import { boom, fails, sleep, turn, unhandledOf } from '../support/helpers.js';

describe('a stream as the values of a sequence', () => {
  it('fails it although nothing may start yet', async () => {
    const unhandled = await unhandledOf(async () => {
      const total = QPromise.reduce(createReadStream('absent'), fails, sleep(40));
      await expectAsync(total).toBeRejectedWithError(/ENOENT/);
    });
    expect(unhandled).toEqual([]);
  });

  it('is destroyed or canceled when the work ends while it is idle', async () => {
    const cancel = jasmine.createSpy();
    const [node, web] = [new PassThrough(), new ReadableStream({ cancel })];
    for (const stream of [node, web])
      await expectAsync(QPromise.each(stream, fails, { timeout: 1 })).toBeRejectedWithError(
        QPromiseTimeoutException,
      );
    expect([node.destroyed, cancel.calls.count(), web.locked]).toEqual([true, 1, false]);
  });

  it('is destroyed or canceled when the context had ended before', async () => {
    const cancel = jasmine.createSpy();
    const [node, web, taken] = [
      createReadStream('absent'),
      new ReadableStream({ cancel }),
      new ReadableStream(),
    ];
    taken.getReader();
    const unhandled = await unhandledOf(() => {
      QPromise.each(node, fails, { context: Subscription.EMPTY });
      for (const stream of [web, taken]) QFuture.mapped(stream, fails, { context: Subscription.EMPTY });
    });
    expect([node.destroyed, cancel.calls.count(), unhandled]).toEqual([true, 1, []]);
  });

  it('is unlocked after its end and after its error', async () => {
    const [ending, failing] = [
      Readable.toWeb(Readable.from([1, 2])),
      new ReadableStream({ pull: () => fails() }),
    ];
    expect(await QPromise.all(ending)).toEqual([1, 2]);
    await expectAsync(QPromise.all(failing)).toBeRejectedWith(boom);
    expect([ending.locked, failing.locked]).toEqual([false, false]);
  });
});

describe("Node's own functions", () => {
  it('take a task as their options', async () => {
    let child;
    const start = (_, __, task) =>
      new Promise(
        (done) => (child = execFile(process.execPath, ['-e', 'setTimeout(() => {}, 5000)'], task, done)),
      );
    QPromise.map([1], start).cancel();
    child.on('error', () => {});
    await new Promise((closed) => child.on('close', closed));
    expect(child.signalCode).toBe('SIGTERM');
  });

  it('wrap a teardown in an AbortError, which is no failure either', async () => {
    const [owner, clicked, emitter] = [new QObject(), new QSignal(), new EventEmitter()];
    const signal = owner.abortSignal;
    connectOnce(clicked, () => wait(5000, 0, { signal }));
    connectOnce(clicked, () => once(emitter, 'never', { signal }));
    expect(await unhandledOf(() => (clicked.emit(), owner.destroy(), turn()))).toEqual([]);
  });

  it('are no sources', () =>
    expect(() => toQPromise(new EventEmitter())).toThrowError(TypeError, /fromEvent/));
});
