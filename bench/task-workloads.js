// Each contender sets itself up, and returns the function to time. That must give the workload's `result`.
import { EventEmitter, on } from 'node:events';
import { Readable } from 'node:stream';
import { setImmediate } from 'node:timers/promises';
import { action, run } from 'effection';
import pLimit from 'p-limit';
import { pMapIterable } from 'p-map';
import PQueue from 'p-queue';
import { firstValueFrom, lastValueFrom, Subject, switchMap, takeUntil } from 'rxjs';
import { eachValueFrom } from 'rxjs-for-await';
import { qt } from './package.js';
import { countInPlace, double, range, waiting } from './signal-workloads.js';

const { mapIterable, QSignal, runTask, TaskRunner, toAsyncIterable } = qt;

const running =
  (makeRun, items = range(20_000)) =>
  () =>
    Promise.all(items.map(makeRun())).then(countInPlace);

const batching =
  (makeRun, items = range(100)) =>
  async () => {
    const run = makeRun();
    let inPlace = 0;
    for (let batch = 0; batch < 200; batch++) inPlace += countInPlace(await Promise.all(items.map(run)));
    return inPlace;
  };

const makeRunner =
  (runner = new TaskRunner(double, { mode: 'merge', concurrency: 16 })) =>
  (n) =>
    runner.run(n);

const makeQueue =
  (queue = new PQueue({ concurrency: 16 })) =>
  (n) =>
    queue.add(() => double(n));

const iterating =
  (map, items = range(100_000)) =>
  async () => {
    let inPlace = 0;
    for await (const result of map(items, double, { concurrency: 16 })) inPlace += result === 2 * inPlace;
    return inPlace;
  };

const looping = (iterate, emit) => async () => {
  let sum = 0;
  const loop = (async () => {
    for await (const value of iterate())
      if ((sum += Array.isArray(value) ? value[0] : value) === 100_000) break;
  })();
  for (let turn = 0; turn < 1000; turn++) {
    await setImmediate();
    for (let count = 0; count < 100; count++) emit(1);
  }
  await loop;
  return sum;
};

export const taskWorkloads = {
  '20,000 waits in one task': {
    result: 2e4,
    against: ['firstValueFrom, takeUntil'],
    needs: 'runTask',
    contenders: {
      'runTask, wait':
        (s = new QSignal()) =>
        () =>
          runTask(({ wait }) =>
            waiting(
              () => wait(s),
              (n) => s.emit(n),
            )(),
          ),
      'firstValueFrom, takeUntil': (s = new Subject(), ended = new Subject()) =>
        waiting(
          () => firstValueFrom(s.pipe(takeUntil(ended))),
          (n) => s.next(n),
        ),
      // An operation listens only once it is yielded, so the emission has to come after that.
      Effection:
        (s = new Subject()) =>
        () =>
          run(function* () {
            let sum = 0;
            for (let count = 0; count < 20_000; count++) {
              sum += yield* action((resolve) => {
                const subscription = s.subscribe(resolve);
                queueMicrotask(() => s.next(1));
                return () => subscription.unsubscribe();
              });
            }
            return sum;
          }),
    },
  },
  '20,000 runs at concurrency 16': {
    result: 2e4,
    against: ['p-queue'],
    needs: 'TaskRunner',
    contenders: {
      TaskRunner: () => running(makeRunner),
      'p-queue': () => running(makeQueue),
      'p-limit': () =>
        running(
          (limit = pLimit(16)) =>
            (n) =>
              limit(double, n),
        ),
    },
  },
  '200 batches of 100 runs at concurrency 16': {
    result: 2e4,
    against: ['p-queue'],
    needs: 'TaskRunner',
    contenders: { TaskRunner: () => batching(makeRunner), 'p-queue': () => batching(makeQueue) },
  },
  'replace 20,000 runs': {
    result: 2 * 19_999,
    against: ['switchMap'],
    needs: 'TaskRunner',
    contenders: {
      "TaskRunner, 'switch'": () => () => {
        const runner = new TaskRunner(double, { mode: 'switch' });
        let last;
        for (let n = 0; n < 20_000; n++) last = runner.run(n);
        return last;
      },
      switchMap: () => () => {
        const inputs = new Subject();
        const last = lastValueFrom(inputs.pipe(switchMap(double)));
        for (let n = 0; n < 20_000; n++) inputs.next(n);
        inputs.complete();
        return last;
      },
    },
  },
  'iterate a map of 100,000, concurrency 16': {
    result: 1e5,
    against: ['pMapIterable', 'Readable.map'],
    needs: 'mapIterable',
    contenders: {
      mapIterable: () => iterating(mapIterable),
      pMapIterable: () => iterating(pMapIterable),
      'Readable.map': () => iterating((items, ...rest) => Readable.from(items).map(...rest)),
    },
  },
  'loop over 100,000 emissions, 100 to a turn': {
    result: 1e5,
    against: ['rxjs-for-await'],
    needs: 'toAsyncIterable',
    contenders: {
      toAsyncIterable: (s = new Subject()) =>
        looping(
          () => toAsyncIterable(s),
          (n) => s.next(n),
        ),
      'rxjs-for-await': (s = new Subject()) =>
        looping(
          () => eachValueFrom(s),
          (n) => s.next(n),
        ),
      'events.on': (e = new EventEmitter()) =>
        looping(
          () => on(e, 'x'),
          (n) => e.emit('x', n),
        ),
    },
  },
};
