import { from, of, type Observable } from 'rxjs';
import {
  isTeardown,
  QFuture,
  QObject,
  QPromise,
  QPromiseTimeoutException,
  QSignal,
  type Progress,
} from 'rxjs-qt';
import { typeOf } from './expect-type.js';

declare const promise: QPromise<number>;
declare const future: QFuture<string>;
const context = new QObject();

export const native: Promise<number> = promise;
export const asPromise: QPromise<string> = future;
export const widened: QPromise<number | string> = promise;
typeOf(from(promise)).is<Observable<number>>();
typeOf(promise.then(async (n) => String(n), { context })).is<QPromise<string>>();
typeOf(promise.then(null, () => 'none')).is<QPromise<number | string>>();
typeOf(promise.then(() => future)).is<QPromise<string>>();
typeOf(promise.fail(QPromiseTimeoutException, (error) => error.message)).is<QPromise<number | string>>();
typeOf(promise.onFailed(RangeError, (error) => error, { context })).is<QPromise<number | RangeError>>();
typeOf(promise.catch((error: Error) => error.message.length)).is<QPromise<number>>();
typeOf(
  promise
    .tap(String)
    .tapFail(Error, (error) => error.stack)
    .finally(() => {})
    .delay(1)
    .timeout(1),
).is<QPromise<number>>();
promise.fail((error: unknown) => isTeardown(error) && error.message);

typeOf(QPromise.resolve()).is<QPromise<void>>();
typeOf(QPromise.all([promise, future, true])).is<QPromise<[number, string, boolean]>>();
typeOf(QPromise.all(new Set([promise]))).is<QPromise<number[]>>();
typeOf(QPromise.attempt(async (n: number) => [n], 1)).is<QPromise<number[]>>();
typeOf(QPromise.connect(new QSignal<Date, [number]>(), new QSignal())).is<QPromise<Date>>();
typeOf(QPromise.map([promise, 2], (n) => of(n.toFixed()))).is<QPromise<string[]>>();
typeOf(QPromise.filter(of(1), async (n) => n > 0)).is<QPromise<number[]>>();
typeOf(QPromise.reduce(future, (sum, s) => sum + s.length, 0)).is<QPromise<number>>();
typeOf(
  QPromise.resolve([1])
    .each(String)
    .map(async (n) => n.toFixed())
    .reduce((a, b) => a + b),
).is<QPromise<string>>();

typeOf(new QFuture(async () => 1)).is<QFuture<number>>();
typeOf(new QFuture<string>(({ addResult }) => addResult('a')).results()).is<QPromise<string[]>>();
typeOf(QFuture.mapped([1], async (n) => n.toFixed())).is<QFuture<string>>();
typeOf(
  QFuture.mappedReduced(
    ['a'],
    async (s) => s.length,
    (sum, n) => sum + n,
    0,
  ),
).is<QFuture<number>>();
typeOf(future.watchProgress()).is<Observable<Progress>>();
typeOf(await QFuture.whenAll([promise, future])).is<[QPromise<number>, QFuture<string>]>();
const first = await QFuture.whenAny([promise, future]);
if (first.index === 1) typeOf(first.future).is<QFuture<string>>();
for await (const result of future) typeOf(result).is<string>();

// @ts-expect-error The value is no sequence.
promise.map(String);
// @ts-expect-error The handler does not take the value.
promise.then((s: string) => s);
// @ts-expect-error The handler does not take the class.
promise.fail(RangeError, (error: QPromiseTimeoutException) => error);
// @ts-expect-error The result has another type.
new QFuture<string>(({ addResult }) => addResult(1));
