// Each case takes a size and returns the function to time, which must give that size back.
import { count, from } from 'rxjs';
import {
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
} from 'rxjs-qt';
import { range } from './workloads.js';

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
  'for comparison: native Promise.all': withItems((items) =>
    Promise.all(items.map((n) => yes(n).then(Boolean))).then(lengthOf),
  ),
};
