// Every way to use a source, behind one shape, so that one table of cases can try a kind of source on all.
import {
  firstValue,
  mapIterable,
  QFuture,
  QPromise,
  runTask,
  toAsyncIterable,
  toQFuture,
  toQPromise,
} from 'rxjs-qt';
import { QSignalSpy } from 'rxjs-qt/testing';

async function drain(iterable, hear) {
  for await (const value of iterable) hear(value);
}

/** Each gives the first value to `hear`, and rejects if the source fails or ends first, or `context` does. */
export const waits = {
  toQPromise: (source, hear, context) => toQPromise(source, { context }).then(hear),
  firstValue: (source, hear, context) => firstValue(source, { context }).then(hear),
  'QPromise.connect': (source, hear, context) => QPromise.connect(source, null, { context }).then(hear),
  wait: (source, hear, context) => runTask(async ({ wait }) => hear(await wait(source)), { context }),
  QSignalSpy(source, hear, context) {
    const spy = new QSignalSpy(source);
    const first = spy.count ? QPromise.resolve(spy.calls[0]) : spy.wait({ context });
    return first.finally(() => spy.disconnect()).then(([value]) => hear(value));
  },
};

/** Each gives every value to `hear`, and settles as the source ends. It rejects if `context` ends first. */
export const loops = {
  toAsyncIterable: (source, hear, context) => drain(toAsyncIterable(source, { context }), hear),
  toQFuture: (source, hear, context) => drain(toQFuture({ context })(source), hear),
};

const add = (hear) => (_, value) => hear(value);
const last = (_, value) => value;

/** As `loops`, for the helpers that take a sequence. What `hear` throws, or rejects with, fails them. */
export const sequenceHelpers = {
  'QPromise.map': (values, hear, context) => QPromise.map(values, hear, { context }),
  'QPromise.filter': (values, hear, context) => QPromise.filter(values, hear, { context }),
  'QPromise.each': (values, hear, context) => QPromise.each(values, hear, { context }),
  'QPromise.reduce': (values, hear, context) => QPromise.reduce(values, add(hear), 0, { context }),
  'promise.map': (values, hear, context) => QPromise.resolve(values).map(hear, { context }),
  'QFuture.mapped': (values, hear, context) => QFuture.mapped(values, hear, { context }),
  'QFuture.filtered': (values, hear, context) => QFuture.filtered(values, hear, { context }),
  'QFuture.mappedReduced': (values, hear, context) =>
    QFuture.mappedReduced(values, hear, last, 0, { context }),
  'QFuture.filteredReduced': (values, hear, context) =>
    QFuture.filteredReduced(values, hear, last, 0, { context }),
  mapIterable: (values, hear, context) => drain(mapIterable(values, hear, { context }), () => {}),
};
