import { map, of, Subject, type Observable } from 'rxjs';
import {
  connect,
  fromTask,
  isTeardown,
  mapIterable,
  mapOrdered,
  QFuture,
  QPromise,
  QSignal,
  runTask,
  TaskRunner,
  toAsyncIterable,
  type Lifetime,
  type Reporter,
  type TaskContext,
  type TeardownReason,
} from 'rxjs-qt';
import { QSignalSpy } from 'rxjs-qt/testing';
import { typeOf } from './expect-type.js';

declare const promise: QPromise<number>;
declare const future: QFuture<string>;
declare const hit: boolean;
const moved = new QSignal<number, [byUser: boolean]>();

typeOf(runTask(() => 1)).is<QFuture<number>>();
typeOf(runTask(() => of('a'))).is<QFuture<string>>();
typeOf(
  runTask(async ({ wait, lifetime, setProgressValue }) => {
    typeOf(lifetime).is<Lifetime>();
    connect(moved, setProgressValue, { context: lifetime });
    typeOf(wait(future)).is<QPromise<string>>();
    typeOf(wait(Promise.resolve(true))).is<QPromise<boolean>>();
    typeOf(wait(moved, { defaultValue: null })).is<QPromise<number | null>>();
    // @ts-expect-error A plain value is nothing to wait for.
    wait(1);
    return [await wait(moved, { timeout: 1 })];
  }),
).is<QFuture<number[]>>();
typeOf(fromTask(({ wait }) => wait(moved))).is<Observable<number>>();
typeOf(of(1).pipe(mapOrdered((_, __, { wait }) => wait(future)))).is<Observable<string>>();
new QPromise<number>((resolve, _, { wait }) => resolve(wait(moved)), { timeout: 1 });
new QFuture<number>(async ({ addResult, wait }) => addResult(await wait(moved)), { label: 'a' });

// What was written against the smaller types still fits.
export const context: TaskContext = { signal: new AbortController().signal };
new QFuture((reporter: Reporter<number>) => reporter.addResult(1));
QPromise.map([1], (n, _, { signal }: TaskContext) => (signal.aborted ? 0 : n));

const runner = new TaskRunner(async (doc: { id: number }, { wait }) => `${doc.id} ${await wait(moved)}`, {
  mode: 'latest',
  key: (doc) => doc.id,
});
typeOf(runner).is<TaskRunner<{ id: number }, string, number>>();
typeOf(runner.run({ id: 1 }).input).is<{ id: number }>();
typeOf(await runner.run({ id: 1 })).is<string>();
typeOf(await new TaskRunner(() => new Subject<boolean>(), { mode: 'merge' }).run()).is<boolean>();
typeOf(await new TaskRunner((n: number) => future.then((s) => s + n), { mode: 'merge' }).run(1)).is<string>();
typeOf(await new TaskRunner((n: number) => [n], { mode: 'merge' }).run(1)).is<number[]>();
runner.concurrency = 2;
// @ts-expect-error The key is a number.
runner.cancel('a');
// @ts-expect-error The mode is required.
new TaskRunner(() => 1, {});

// A union of sources gives the union of their values.
declare const voids: Observable<void>;
declare const articles: Observable<{ slug: string }>;
runTask(({ wait }) => {
  typeOf(wait(hit ? voids : articles)).is<QPromise<void | { slug: string }>>();
  typeOf(wait(hit ? promise : articles, { finish: true })).is<QPromise<number | { slug: string }>>();
  typeOf(wait(hit ? moved : articles, { defaultValue: null })).is<
    QPromise<number | { slug: string } | null>
  >();
  // @ts-expect-error It is a boolean.
  wait(articles, { finish: 1 });
});
typeOf(runTask(() => (hit ? voids : articles))).is<QFuture<void | { slug: string }>>();
const toggle = new TaskRunner((on: boolean) => (on ? voids : articles), {
  mode: 'switch',
  onSuccess: (value, on) => typeOf([value, on] as const).is<readonly [void | { slug: string }, boolean]>(),
});
typeOf(await toggle.run(true)).is<void | { slug: string }>();
typeOf(await new TaskRunner(() => (hit ? promise : articles), { mode: 'join' }).run()).is<
  number | { slug: string }
>();
// @ts-expect-error The work does not give what is declared.
new TaskRunner<void, number>(() => articles, { mode: 'merge' });

const hooked = new TaskRunner(async (id: number, { wait, ensure }) => (ensure(() => voids), wait(articles)), {
  mode: 'latest',
  debounce: 1,
  key: (id) => `${id}`,
  onSuccess: (value, id) => typeOf([value, id] as const).is<readonly [{ slug: string }, number]>(),
  onError: (error, id) => typeOf([error, id] as const).is<readonly [unknown, number]>(),
});
typeOf(hooked).is<TaskRunner<number, { slug: string }, string>>();
typeOf(hooked.flush({ timeout: 1 })).is<QPromise<void>>();
const stopping = new TaskRunner((n: number) => n, {
  mode: 'concat',
  onSuccess: () => stopping.run(1),
  onError: () => stopping.cancel(),
});
hooked.run(1, { timeout: 1, label: 'a' });
[1, 2].map(hooked.run, hooked);
connect(moved, hooked.run.bind(hooked));
runTask(() => 1).fail((error) => isTeardown(error) && typeOf(error.reason).is<TeardownReason>());

typeOf(QPromise.race([promise, moved, future])).is<QPromise<number | string>>();
typeOf(QPromise.any(new Set([of(true)]), { timeout: 1 })).is<QPromise<boolean>>();
typeOf(QPromise.allSettled([promise, of('a')])).is<
  QPromise<[PromiseSettledResult<number>, PromiseSettledResult<string>]>
>();
typeOf(QPromise.all([promise, future], { timeout: 1 })).is<QPromise<[number, string]>>();
typeOf(QPromise.withResolvers<number>().promise).is<QPromise<number>>();
[[promise]].map(QPromise.all);
[[promise]].map(QPromise.race);
[[future]].map(QFuture.whenAll);
[[future]].map(QFuture.whenAny);
[0, 1].map(future.resultAt, future);

typeOf(toAsyncIterable(moved, { buffer: 1 })).is<AsyncIterable<number>>();
typeOf(moved.pipe(map(String), toAsyncIterable())).is<AsyncIterable<string>>();
typeOf(mapIterable([promise], async (n) => n.toFixed())).is<AsyncIterable<string>>();
typeOf(
  QFuture.filteredReduced(
    ['a'],
    (s) => s > '',
    (sum, s) => sum + s.length,
    0,
  ),
).is<QFuture<number>>();
future
  .watchResultsReady()
  .subscribe(({ index, value }) => typeOf([index, value] as const).is<readonly [number, string]>());
typeOf(new QSignalSpy(moved).calls).is<[number, byUser: boolean][]>();

// A union with a native promise can be used as one.
const either = hit ? Promise.resolve(1) : promise;
typeOf(await either.then((n) => n.toFixed())).is<string>();
typeOf(await either.catch(() => 'none')).is<number | string>();
typeOf(await either.finally(() => {})).is<number>();

// An operator that is typed loosely fares as it does without this package.
// eslint-disable-next-line @typescript-eslint/no-explicit-any
declare const loose: any;
typeOf(of(1).pipe(loose)).is<Observable<unknown>>();
of(1).pipe(map(String), loose).subscribe();
of(1).pipe(loose, loose, loose).pipe(map(String)).subscribe();
export const typed: Observable<string> = of(1).pipe(loose);
