import { of } from 'rxjs';
import { fromTask, mapOrdered, QFuture, QPromise, runTask, TaskRunner, toQPromise } from 'rxjs-qt';

/** Each calls `work` with a task, and gives a promise whose cancel ends that call. */
export const callers = {
  'a mapper': (work) => QPromise.map([1], (...args) => work(args[2])),
  mapOrdered: (work) =>
    of(1).pipe(
      mapOrdered((...args) => work(args[2])),
      toQPromise(),
    ),
  'a reducer': (work) => QPromise.reduce([1], (...args) => work(args[3]), 0),
  fromTask: (work) => toQPromise(fromTask(work)),
  'an executor': (work) => new QPromise((resolve, _, task) => resolve(work(task))),
  "a future's work": (work) => new QFuture(work),
  runTask,
  'a run': (work) => new TaskRunner((_, task) => work(task), { mode: 'merge' }).run(),
};
