// Each case takes a size and returns the function to time, which must give that size back.
import { count, from, of, throwError } from 'rxjs';
import { comparisonCases } from './comparison-cases.js';
import { qt } from './package.js';
import { range } from './signal-workloads.js';

const {
  connect,
  eachOrdered,
  filterOrdered,
  mapOrdered,
  QFuture,
  QObject,
  QPromise,
  QSignal,
  reduceOrdered,
  toQPromise,
  mapIterable,
  runTask,
  TaskRunner,
  toAsyncIterable,
} = qt;

const yes = async () => true;
const increment = async (sum) => sum + 1;
const lengthOf = (list) => list.length;
const piped = (operator) => (items, options) =>
  from(items).pipe(operator(yes, options), count(), toQPromise());
const withItems =
  (run) =>
  (size, items = range(size)) =>
  () =>
    run(items);

const concurrent = {
  mapOrdered: piped(mapOrdered),
  filterOrdered: piped(filterOrdered),
  eachOrdered: piped(eachOrdered),
  'QPromise.map': (items, options) => QPromise.map(items, yes, options).then(lengthOf),
  'QPromise.filter': (items, options) => QPromise.filter(items, yes, options).then(lengthOf),
  'QPromise.each': (items, options) => QPromise.each(items, yes, options).then(lengthOf),
  'QFuture.mapped': (items, options) => QFuture.mapped(items, yes, options).results().then(lengthOf),
  'QFuture.filtered': (items, options) => QFuture.filtered(items, yes, options).results().then(lengthOf),
  'QFuture.mappedReduced': (items, options) => QFuture.mappedReduced(items, yes, increment, 0, options),
};

const connecting = (options, end) => (size) => () => {
  const [signal, context] = [new QSignal(), new QObject()];
  const connections = range(size).map(() => connect(signal, () => {}, { ...options, context }));
  const made = signal.receivers();
  end(connections, context);
  return made - signal.receivers();
};

const tree = (parentOf) => (size) => () => {
  const all = [new QObject()];
  while (all.length < size) all.push(new QObject(parentOf(all)));
  all[0].destroy();
  return all.filter((object) => object.isDestroyed).length;
};

/** Every run is made while the runner is suspended, so all that its mode keeps have to queue. */
const queueing =
  (options, work = yes) =>
  (size) =>
  async () => {
    const runner = new TaskRunner(work, { ...options, concurrency: 16 });
    runner.suspend();
    const runs = range(size).map((n) => runner.run(n));
    runner.resume();
    await (options.debounce ? runner.flush() : runner.idle());
    return runs.filter((run) => !run.isPending()).length;
  };

/** The work is synchronous, and gives or throws its number. The hook starts the next run. */
const chained = (hook, work) => (size) => async () => {
  let last;
  const next = (n) => void ((last = n) < size && runner.run(n + 1));
  const runner = new TaskRunner((n) => work(n), { mode: 'merge', [hook]: next });
  runner.run(1);
  await runner.idle();
  return last;
};

async function countOf(iterable) {
  let total = 0;
  for await (const passes of iterable) total += passes !== false;
  return total;
}

export const growthCases = {
  ...Object.fromEntries(
    Object.entries(concurrent).flatMap(([name, run]) =>
      [1, 16, Infinity].map((concurrency) => [
        `${name}, concurrency ${concurrency}`,
        withItems((items) => run(items, { concurrency })),
      ]),
    ),
  ),
  reduceOrdered: withItems((items) => from(items).pipe(reduceOrdered(increment, 0), toQPromise())),
  'QPromise.reduce': withItems((items) => QPromise.reduce(items, increment, 0)),
  ...Object.fromEntries(
    ['merge', 'concat', 'switch', 'exhaust', 'latest', 'join'].flatMap((mode) => [
      [`TaskRunner, ${mode}, one key`, queueing({ mode })],
      [`TaskRunner, ${mode}, many keys`, queueing({ mode, key: (n) => n >> 2 })],
    ]),
  ),
  'TaskRunner, debounce, many keys': queueing({ mode: 'latest', key: (n) => n >> 2, debounce: 60_000 }),
  'TaskRunner, a clean-up and a finishing wait each': queueing(
    { mode: 'concat', key: (n) => n >> 2 },
    (_, { ensure, wait }) => {
      ensure(yes);
      return wait(yes(), { finish: true });
    },
  ),
  'TaskRunner, each run started by onSuccess': chained('onSuccess', of),
  'TaskRunner, each run started by onError': chained('onError', (n) => throwError(() => n)),
  'clean-ups of one task': (size) => async () => {
    let cleaned = 0;
    await runTask(({ ensure }) => range(size).forEach(() => ensure(async () => cleaned++))).idle();
    return cleaned;
  },
  'waits in one task, one by one': (size) => () =>
    runTask(async ({ wait }) => {
      let total = 0;
      while (total < size) total += await wait(yes());
      return total;
    }),
  'waits in one task, all ended at once': (size) => () => {
    const signal = new QSignal();
    const future = runTask(({ wait }) => (range(size).forEach(() => wait(signal)), signal));
    const made = signal.receivers() - 1;
    future.cancel();
    return made - signal.receivers();
  },
  'mapIterable, concurrency 16': withItems((items) => countOf(mapIterable(items, yes, { concurrency: 16 }))),
  'mapIterable, concurrency Infinity': withItems((items) =>
    countOf(mapIterable(items, yes, { concurrency: Infinity })),
  ),
  'toAsyncIterable, all buffered': withItems((items) =>
    countOf(toAsyncIterable(from(items), { buffer: Infinity })),
  ),
  'connections, each disconnected': connecting({}, (all) => all.forEach((one) => one.disconnect())),
  'connections, context destroyed': connecting({}, (_, context) => context.destroy()),
  'unique connections, context destroyed': connecting({ unique: true }, (_, context) => context.destroy()),
  'connections, disconnected by context': (size) => () => {
    const [signal, contexts] = [new QSignal(), range(size).map(() => new QObject())];
    for (const context of contexts) connect(signal, yes, { context });
    return contexts.filter((context) => signal.disconnect(context)).length;
  },
  'watchers of one future': (size) => async () => {
    const future = new QFuture(yes);
    let ended = 0;
    range(size).forEach(() => future.watchState().subscribe({ complete: () => ended++ }));
    await future;
    return ended;
  },
  'owners, a deep tree destroyed': tree((all) => all.at(-1)),
  'owners, a wide tree destroyed': tree((all) => all[0]),
  ...comparisonCases,
  'for comparison: native Promise.all': withItems((items) =>
    Promise.all(items.map((n) => yes(n).then(Boolean))).then(lengthOf),
  ),
};
