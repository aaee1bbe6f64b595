import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fromEvent, toArray } from 'rxjs';
import { connectN, fromSignal, QPromise, QPromiseContextException, takeCalls, toQPromise } from 'rxjs-qt';
import { builds, clientAfter } from '../support/web-channel-builds.js';

for (const [name, build] of Object.entries(builds))
  describe(`a real Qt process, through qwebchannel.js ${name},`, () => declareSpecs(clientAfter(build)));

function declareSpecs(qwebchannel) {
  let host, job;

  beforeEach(async () => {
    // Debian's PyQt belongs to the system's Python.
    host = spawn(process.env.QT_PYTHON ?? '/usr/bin/python3', ['spec/qt/host.py'], {
      stdio: ['pipe', 'pipe', 'inherit'],
    });
    const transport = { send: (text) => host.stdin.write(`${text}\n`) };
    createInterface({ input: host.stdout }).on('line', (data) => transport.onmessage({ data }));
    job = await new Promise((resolve, reject) => {
      toQPromise(fromEvent(host, 'exit')).then(() =>
        reject(new Error('Qt did not start: install python3-pyqt6.qtwebchannel')),
      );
      new qwebchannel.QWebChannel(transport, ({ objects }) => resolve(objects.job));
    });
  });

  afterEach(async () => {
    if (host.kill()) await once(host, 'exit');
  });

  it('fulfils a wait with a signal, and is disconnected after that', async () => {
    const wait = QPromise.connect(job.finished, job.failed);
    expect(await job.connections()).toBe(2);
    job.finish('done');
    expect([await wait, await job.connections()]).toEqual(['done', 0]);
  });

  it('rejects a wait with an error signal', async () => {
    const wait = QPromise.connect(job.finished, job.failed);
    job.fail('no route');
    await expectAsync(wait).toBeRejectedWith('no route');
    expect(await job.connections()).toBe(0);
  });

  it('gives N calls, and no more', async () => {
    const calls = [];
    connectN(job.ticked, (...args) => calls.push(args), 2);
    const three = fromSignal(job.ticked).pipe(takeCalls(3), toArray(), toQPromise());
    await job.tick(10);
    expect([await three, calls, await job.connections()]).toEqual([
      [0, 1, 2],
      [
        [0, 'tick 0'],
        [1, 'tick 1'],
      ],
      0,
    ]);
  });

  it('rejects a wait when its sender is deleted, after another had destroyed as its context', async () => {
    const earlier = toQPromise(job.finished, { context: fromSignal(job.destroyed) });
    job.finish('first');
    await earlier;
    const waits = [toQPromise(fromSignal(job.finished, { sender: job }), { timeout: 5000 })];
    waits.push(toQPromise(job.finished, { context: fromSignal(job.destroyed), timeout: 5000 }));
    job.drop();
    await Promise.all(waits.map((wait) => expectAsync(wait).toBeRejectedWithError(QPromiseContextException)));
  });

  for (const kind of ['registered', 'returned']) {
    it(`rejects a wait when a ${kind} object is deleted, also after an earlier wait on it`, async () => {
      const sender = kind === 'returned' ? await job.spawn() : job;
      const finished = fromSignal(sender.finished, { sender });
      const earlier = toQPromise(finished);
      sender.finish('first');
      expect(await earlier).toBe('first');

      const wait = QPromise.connect(finished, sender.failed);
      sender.drop();
      await expectAsync(wait).toBeRejectedWithError(QPromiseContextException);
      await expectAsync(toQPromise(finished)).toBeRejectedWithError(QPromiseContextException);
    });
  }
}
