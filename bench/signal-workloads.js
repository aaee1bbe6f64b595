// Each contender sets itself up, and returns the function to time. That must give the workload's `result`.
import { Signal } from '@lumino/signaling';
import Bluebird from 'bluebird';
import EventEmitter from 'eventemitter3';
import { pEvent } from 'p-event';
import pMap from 'p-map';
import {
  firstValueFrom,
  from,
  lastValueFrom,
  merge,
  mergeMap,
  Subject,
  take,
  takeUntil,
  throwError,
  timeout,
  toArray,
} from 'rxjs';
import { concatMapEager } from 'rxjs-etc/dist/cjs/operators/concatMapEager.js';
import { qt } from './package.js';

const {
  connect,
  connectOnce,
  contextLifetime,
  firstValue,
  mapOrdered,
  once,
  QObject,
  QPromise,
  QSignal,
  rejectOn,
  toQPromise,
} = qt;

export const range = (length) => Array.from({ length }, (_, index) => index);
export const double = async (n) => 2 * n;
export const countInPlace = (results) =>
  results.reduce((count, result, index) => count + (result === 2 * index), 0);

function emitting(listen, emit) {
  let sum;
  for (let slot = 0; slot < 10; slot++) listen((n) => void (sum += n));
  return () => {
    sum = 0;
    for (let count = 0; count < 100_000; count++) emit(1);
    return sum;
  };
}

const singleShots = (listen, emit) => () => {
  let sum = 0;
  for (let count = 0; count < 100_000; count++) {
    listen((n) => void (sum += n));
    emit(1);
  }
  emit(1);
  return sum;
};

export const waiting = (wait, emit) => async () => {
  let sum = 0;
  for (let count = 0; count < 20_000; count++) {
    const reply = wait();
    emit(1);
    sum += await reply;
  }
  return sum;
};

const waitingOnSubject = (promiseOf, done = new Subject()) =>
  waiting(
    () => promiseOf(done),
    (n) => done.next(n),
  );

function owning(listen, emit, destroy) {
  let sum = 0;
  for (let count = 0; count < 20_000; count++) listen((n) => void (sum += n));
  emit(1);
  destroy();
  emit(1);
  return sum;
}

const piping =
  (operator, items = range(20_000)) =>
  () =>
    lastValueFrom(from(items).pipe(operator, toArray())).then(countInPlace);

const mapping =
  (map, items = range(100_000)) =>
  () =>
    map(items, double, { concurrency: 16 }).then(countInPlace);

const chaining = (Kind) => () => {
  let promise = Kind.resolve(0);
  for (let count = 0; count < 100_000; count++) promise = promise.then((n) => n + 1);
  return promise;
};

const awaitingChains = (Kind) => async () => {
  let [sum, cleaned] = [0, 0];
  for (let count = 0; count < 20_000; count++) {
    sum += await Kind.resolve(0)
      .then((n) => n + 2)
      .then((n) => n - 1)
      .finally(() => cleaned++);
  }
  return Math.min(sum, cleaned);
};

export const signalAndPromiseWorkloads = {
  'emit to 10 slots, 100,000 times': {
    result: 1e6,
    against: ['Subject'],
    contenders: {
      QSignal: (s = new QSignal()) =>
        emitting(
          (slot) => connect(s, slot),
          (n) => s.emit(n),
        ),
      Subject: (s = new Subject()) =>
        emitting(
          (slot) => s.subscribe(slot),
          (n) => s.next(n),
        ),
      eventemitter3: (e = new EventEmitter()) =>
        emitting(
          (slot) => e.on('x', slot),
          (n) => e.emit('x', n),
        ),
      '@lumino/signaling': (s = new Signal({})) =>
        emitting(
          (slot) => s.connect((_, n) => slot(n)),
          (n) => s.emit(n),
        ),
    },
  },
  'connect once and emit, 100,000 times': {
    result: 1e5,
    against: ['take(1) on a Subject'],
    contenders: {
      connectOnce: (s = new QSignal()) =>
        singleShots(
          (slot) => connectOnce(s, slot),
          (n) => s.emit(n),
        ),
      'take(1) on a Subject': (s = new Subject()) =>
        singleShots(
          (slot) => s.pipe(take(1)).subscribe(slot),
          (n) => s.next(n),
        ),
      'eventemitter3 once': (e = new EventEmitter()) =>
        singleShots(
          (slot) => e.once('x', slot),
          (n) => e.emit('x', n),
        ),
      'once() on a QSignal': (s = new QSignal()) =>
        singleShots(
          (slot) => s.pipe(once()).subscribe(slot),
          (n) => s.emit(n),
        ),
    },
  },
  'await a signal with a rejecter and a context, 20,000 times': {
    result: 2e4,
    against: ['firstValueFrom, merge, takeUntil'],
    needs: 'firstValue',
    contenders: {
      'rejectOn, firstValue'() {
        const [done, failed, context] = [new Subject(), new Subject(), new QObject()];
        return waiting(
          () => done.pipe(rejectOn(failed), firstValue({ context })),
          (n) => done.next(n),
        );
      },
      'rejectOn, toQPromise on QSignals'() {
        const [done, failed, context] = [new QSignal(), new QSignal(), new QObject()];
        return waiting(
          () => done.pipe(rejectOn(failed), toQPromise({ context })),
          (n) => done.emit(n),
        );
      },
      'firstValueFrom, merge, takeUntil'() {
        const [done, failed, ended] = [new Subject(), new Subject(), new Subject()];
        const errors = failed.pipe(mergeMap((error) => throwError(() => error)));
        return waiting(
          () => firstValueFrom(merge(done, errors).pipe(takeUntil(ended))),
          (n) => done.next(n),
        );
      },
      // With a long-lived AbortSignal, p-event keeps a listener for each finished wait, and slows without bound.
      'p-event (no context)': (e = new EventEmitter()) =>
        waiting(
          () => pEvent(e, 'done', { rejectionEvents: ['failed'] }),
          (n) => e.emit('done', n),
        ),
    },
  },
  'await a Subject with no options, 20,000 times': {
    result: 2e4,
    against: ['firstValueFrom'],
    needs: 'firstValue',
    contenders: {
      firstValue: () => waitingOnSubject(firstValue),
      firstValueFrom: () => waitingOnSubject(firstValueFrom),
      toQPromise: () => waitingOnSubject(toQPromise),
      'p-event': (e = new EventEmitter()) =>
        waiting(
          () => pEvent(e, 'done'),
          (n) => e.emit('done', n),
        ),
    },
  },
  'await a Subject with a timeout, 20,000 times': {
    result: 2e4,
    against: ['firstValueFrom, timeout'],
    needs: 'firstValue',
    contenders: {
      'firstValue, which notes its caller': () =>
        waitingOnSubject((done) => firstValue(done, { timeout: 5000 })),
      'firstValueFrom, timeout': () => waitingOnSubject((done) => firstValueFrom(done.pipe(timeout(5000)))),
    },
  },
  'make 20,000 connections, destroy their owner': {
    result: 2e4,
    against: ['takeUntil'],
    contenders: {
      connect:
        () =>
        (s = new QSignal(), context = new QObject()) =>
          owning(
            (slot) => connect(s, slot, { context }),
            (n) => s.emit(n),
            () => context.destroy(),
          ),
      takeUntil:
        () =>
        (s = new Subject(), ended = new Subject()) =>
          owning(
            (slot) => s.pipe(takeUntil(ended)).subscribe(slot),
            (n) => s.next(n),
            () => ended.next(),
          ),
      contextLifetime:
        () =>
        (s = new QSignal(), context = new QObject()) =>
          owning(
            (slot) => s.pipe(contextLifetime(context)).subscribe(slot),
            (n) => s.emit(n),
            () => context.destroy(),
          ),
    },
  },
  'map a stream of 20,000 through promises, concurrency 16': {
    result: 2e4,
    against: ['rxjs-etc concatMapEager'],
    contenders: {
      mapOrdered: () => piping(mapOrdered(double, { concurrency: 16 })),
      'rxjs-etc concatMapEager': () => piping(concatMapEager(double, 16)),
      'mergeMap (unordered)': () => piping(mergeMap(double, 16)),
    },
  },
  'map an array of 100,000 through promises, concurrency 16': {
    result: 1e5,
    against: ['p-map', 'Bluebird'],
    contenders: {
      'QPromise.map': () => mapping(QPromise.map),
      'p-map': () => mapping(pMap),
      Bluebird: () => mapping(Bluebird.map),
      'Promise.all (no limit)': () => mapping((items, mapper) => Promise.all(items.map(mapper))),
    },
  },
  'a chain of 100,000 then': {
    result: 1e5,
    against: ['Bluebird'],
    contenders: {
      'QPromise, one long chain': () => chaining(QPromise),
      Bluebird: () => chaining(Bluebird),
      'native promises': () => chaining(Promise),
    },
  },
  '20,000 awaited chains of then, then, finally': {
    result: 2e4,
    against: ['Bluebird'],
    contenders: {
      'QPromise, awaited chains': () => awaitingChains(QPromise),
      Bluebird: () => awaitingChains(Bluebird),
      'native promises': () => awaitingChains(Promise),
    },
  },
};
