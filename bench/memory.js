// Prints how the heap fares in long runs, as JSON. Run: node --expose-gc --max-old-space-size=64 bench/memory.js
import { setImmediate } from 'node:timers/promises';
import { mergeAll, Observable, of, reduce, Subject, Subscription, throwError } from 'rxjs';
import {
  connect,
  connectOnce,
  mapIterable,
  mapOrdered,
  QFuture,
  QObject,
  QPromise,
  QSignal,
  rejectOn,
  runTask,
  TaskRunner,
  toQPromise,
} from 'rxjs-qt';

const ITEMS = 1e6;
const USES = 1e5;
const limits = { concurrency: 16, window: 64 };
/** 128 doubles, which are on the heap, unlike the bytes of a Buffer. */
const kilobyte = () => new Array(128).fill(0.5);
const copy = async (item) => [...item];
const addBytes = (sum, item) => sum + 8 * item.length;

function* generate() {
  for (let count = 0; count < ITEMS; count++) yield kilobyte();
}

/** Sends 100 items in each turn of the event loop. */
const paced = new Observable((subscriber) => {
  void (async () => {
    let count = 0;
    for (const item of generate()) {
      subscriber.next(item);
      if (++count % 100 === 0) await setImmediate();
    }
    subscriber.complete();
  })();
});

const bytesMoved = {
  pulled: await QFuture.mappedReduced(generate(), copy, async (sum, item) => addBytes(sum, item), 0, limits),
  pushed: await paced.pipe(mapOrdered(copy, limits), reduce(addBytes, 0), toQPromise()),
};

/** The consumer lets a turn of the event loop pass after every 100 items, and the mapper none. */
async function iterateSlowly() {
  let [sum, count] = [0, 0];
  for await (const item of mapIterable(generate(), copy, limits)) {
    sum = addBytes(sum, item);
    if (++count % 100 === 0) await setImmediate();
  }
  return sum;
}

async function waitOften({ wait }) {
  const reply = new QSignal();
  let sum = 0;
  for (let count = 0; count < ITEMS; count++) {
    const waiting = wait(reply, { finish: count % 2 === 0 });
    reply.emit(kilobyte());
    sum = addBytes(sum, await waiting);
  }
  return sum;
}

async function runWithManyKeys() {
  let cleaned = 0;
  const work = (item, { ensure }) => (ensure(async () => cleaned++), copy(item));
  const runner = new TaskRunner(work, {
    mode: 'latest',
    key: (item) => item,
    concurrency: 2,
    context: new QObject(),
  });
  let sum = 0;
  for (let count = 0; count < ITEMS; count += 4) {
    const items = await Promise.all([0, 1, 2, 3].map(() => runner.run(kilobyte())));
    sum = items.reduce(addBytes, sum);
  }
  await runner.idle();
  return cleaned === ITEMS && sum;
}

const bytesOfTasks = {
  iterated: await iterateSlowly(),
  awaited: await runTask(waitOften),
  run: await runWithManyKeys(),
};

const hooks = new Set();
const owners = {
  QObject: new QObject(),
  AbortSignal: new AbortController().signal,
  DestroyRef: { onDestroy: (hook) => (hooks.add(hook), () => hooks.delete(hook)) },
  Subscription: new Subscription(),
  Observable: new Subject().asObservable(),
  Subject: new Subject(),
};
const [done, failed] = [new QSignal(), new QSignal()];
// With this many connections, `unique` keeps an index.
for (let count = 0; count < 50; count++) connect(done, () => {});
let oldest, previous, newest;
const endPrevious = () => previous?.disconnect();
const uses = {
  waits(context) {
    const wait = done.pipe(rejectOn(failed), toQPromise({ context, timeout: 1e6 })).then(String, { context });
    done.emit();
    return wait;
  },
  connections(context) {
    connectOnce(done, String, { context, type: 'queued', unique: true });
    // Each of these ends during an emission, and while the next one lives. The handle to the first is kept.
    [previous, newest] = [newest, connect(done, endPrevious, { context })];
    oldest ??= newest;
    done.emit();
  },
  futures: (context) => QFuture.mapped([1], async (n) => n, { context }),
};

async function heapAfter(count, use, context) {
  for (let left = count; left > 0; left--) await use(context);
  await setImmediate();
  globalThis.gc();
  return process.memoryUsage().heapUsed;
}

async function growthOf(use, context, uses = USES) {
  const before = await heapAfter(1000, use, context);
  return (await heapAfter(uses, use, context)) - before;
}

const growth = {};
for (const [kind, context] of Object.entries(owners)) {
  for (const [name, use] of Object.entries(uses)) growth[`${kind}, ${name}`] = await growthOf(use, context);
}

const endless = new QFuture(() => new Promise(() => {}));
const stream = new Subject();
stream.pipe(mapOrdered((n, _, { signal }) => of(n, signal.aborted))).subscribe();
const batches = new Subject();
batches.pipe(mergeAll(), mapOrdered(String)).subscribe();
let index = 0;
const usesOfRunningWork = {
  'a future, canceled waits for a result': () => endless.resultAt(index++).cancel(),
  'a future, watchers that left': () => endless.watchProgress().subscribe().unsubscribe(),
  'mapOrdered, calls with a signal and an Observable': () => stream.next(1),
  'mapOrdered, ten calls a use': () => batches.next(Array(10).fill(1)),
};
for (const [name, use] of Object.entries(usesOfRunningWork)) growth[name] = await growthOf(use);

const [pending, pendingNative] = [new QPromise(() => {}), new Promise(() => {})];
const dropped = {
  'a canceled all of a pending QPromise': () => QPromise.all([pending]).cancel(),
  'a canceled all of a pending native promise': () => QPromise.all([pendingNative]).cancel(),
  'a dropped signal of a QObject': () => new QSignal(owners.QObject),
  'a dropped signal of an AbortSignal': () => new QSignal(owners.AbortSignal),
};
const growthByDropped = {};
for (const [name, use] of Object.entries(dropped)) growthByDropped[name] = await growthOf(use);

/** How the heap has grown between run 1,000 and the last, in a chain of synchronous runs that a hook starts. */
async function growthInChain(hook, work) {
  const heap = [];
  const next = (n) => {
    if (n === 1000 || n === USES) {
      globalThis.gc();
      heap.push(process.memoryUsage().heapUsed);
    }
    if (n < USES) runner.run(n + 1);
  };
  const runner = new TaskRunner((n) => work(n), { mode: 'merge', [hook]: next });
  runner.run(1);
  await runner.idle();
  return heap[1] - heap[0];
}

const growthInChains = {
  onSuccess: await growthInChain('onSuccess', of),
  onError: await growthInChain('onError', (n) => throwError(() => n)),
};

const suspended = new TaskRunner(copy, { mode: 'concat' });
suspended.suspend();
const bytesEach = {
  waitingRun: (await growthOf(() => void suspended.run(0), undefined, 20_000)) / 20_000,
  canceledLink: (await growthOf(() => pending.then(String).cancel())) / USES,
};
suspended.cancel();

console.log(
  JSON.stringify({ bytesMoved, bytesOfTasks, growth, growthByDropped, growthInChains, bytesEach }, null, 2),
);
