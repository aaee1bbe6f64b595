// Runs in Qt 5.15's WebEngine, and reports what it has seen to the host.
import { NEVER, of, timer } from 'rxjs';
import { fromSignal, mapIterable, QObject, QPromise, runTask, TaskRunner, toQPromise } from 'rxjs-qt';

const nameOfError = (promise) =>
  promise.then(
    () => 'fulfilled',
    (error) => error?.name,
  );

const cases = {
  chromium: () => navigator.userAgent.match(/Chrome\/(\d+)/)[1],
  async teardown() {
    const [owner, controller] = [new QObject(), new AbortController()];
    const child = new QObject(owner);
    const waits = [{ context: child }, { signal: child.abortSignal }, { signal: controller.signal }, {}].map(
      (options) => toQPromise(NEVER, options),
    );
    const tree = owner.dumpObjectTree();
    owner.destroy();
    controller.abort();
    waits[3].cancel();
    return [tree, ...(await Promise.all(waits.map(nameOfError)))];
  },
  async tasks() {
    const seen = [];
    const runner = new TaskRunner(async (n, { wait }) => n + (await wait(timer(1))), { mode: 'switch' });
    seen.push(...(await Promise.all([nameOfError(runner.run(1)), runner.run(2)])));
    for await (const n of mapIterable([3, 4], async (n) => n)) seen.push(n);
    seen.push(await QPromise.any([NEVER, of(5)]));
    runTask(({ signal }) => ((signal.onabort = () => seen.push(signal.reason.name)), NEVER)).cancel();
    return seen;
  },
  async fourWaits({ backend }) {
    const foreign = [];
    const waits = [1, 2, 3, 4].map(() => toQPromise(backend.finished, { timeout: 5000 }));
    const listener = (text) => foreign.push(text);
    backend.finished.connect(listener);
    backend.finish('done');
    const values = await Promise.all(waits);
    backend.finished.disconnect(listener);
    return [values, foreign, await backend.connections()];
  },
  async destroyedAfterAnEarlierWait({ job }) {
    const earlier = toQPromise(job.finished, { context: fromSignal(job.destroyed) });
    job.finish('first');
    await earlier;
    const later = toQPromise(fromSignal(job.finished, { sender: job }), { timeout: 5000 });
    job.drop();
    return nameOfError(later);
  },
};

new globalThis.QWebChannel(globalThis.qt.webChannelTransport, async ({ objects }) => {
  const report = {};
  for (const [name, run] of Object.entries(cases))
    report[name] = await (async () => run(objects))().catch(String);
  objects.backend.report(JSON.stringify(report));
});
