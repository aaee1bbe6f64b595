import { map, of, Subject, type Observable } from 'rxjs';
import {
  firstValue,
  lastValue,
  QPromise,
  QSignal,
  rejectOn,
  toAsyncIterable,
  toQPromise,
  type QmlSignal,
  type Task,
} from 'rxjs-qt';
import { typeOf } from './expect-type.js';

declare const numbers: Observable<number>;
declare const finished: QmlSignal<[string, number]>;
declare const clicked: QSignal;
const context = new AbortController().signal;

typeOf(firstValue(numbers)).is<Promise<number>>();
typeOf(lastValue(numbers, { context, timeout: 1, label: 'sum' })).is<Promise<number>>();
typeOf(firstValue(numbers, { defaultValue: null })).is<Promise<number | null>>();
typeOf(lastValue(numbers, { defaultValue: 'none' })).is<Promise<number | string>>();
typeOf(numbers.pipe(firstValue())).is<Promise<number>>();
typeOf(numbers.pipe(map(String), rejectOn(numbers), firstValue({ context }))).is<Promise<string>>();
typeOf(numbers.pipe(map(String), lastValue({ defaultValue: undefined }))).is<Promise<string | undefined>>();
typeOf(firstValue(clicked)).is<Promise<void>>();
typeOf(firstValue(of(Promise.resolve(1)))).is<Promise<number>>();
typeOf(firstValue<string>(new Subject<'a'>())).is<Promise<string>>();
typeOf(firstValue(finished)).is<Promise<string>>();

// What compiles with RxJS's functions compiles with these.
export const first = <T>(source: Observable<T>): Promise<T> => firstValue(source);
export const last = async <T>(source: Observable<T>): Promise<T> => await lastValue(source);
export const orNull = <T>(source: Observable<T>): Promise<T | null> =>
  firstValue(source, { defaultValue: null });
export const orNone: Promise<number[]> = lastValue(of([1]), { defaultValue: [] });

// A union of sources gives the union of their values.
type Article = { id: number };
declare const either: Observable<void> | Observable<Article>;
declare const mixed: Subject<number> | QSignal<string> | undefined;
declare const task: Task;
typeOf(firstValue(either)).is<Promise<void | Article>>();
typeOf(lastValue(either, { defaultValue: null })).is<Promise<void | Article | null>>();
typeOf(firstValue(mixed ?? of(true))).is<Promise<number | string | boolean>>();
typeOf(toQPromise(either)).is<QPromise<void | Article>>();
typeOf(toQPromise(either, { defaultValue: null })).is<QPromise<void | Article | null>>();
typeOf(task.wait(either)).is<QPromise<void | Article>>();
typeOf(task.wait(either, { defaultValue: null })).is<QPromise<void | Article | null>>();
typeOf(QPromise.connect(either, either)).is<QPromise<void | Article>>();
typeOf(QPromise.connect(either, null, { defaultValue: null })).is<QPromise<void | Article | null>>();
typeOf(toAsyncIterable(either)).is<AsyncIterable<void | Article>>();
typeOf(numbers.pipe(rejectOn(either, (value) => typeOf(value).is<void | Article>()))).is<
  Observable<number>
>();

// @ts-expect-error A native promise cannot be canceled.
firstValue(numbers).cancel();
const text = map(String);
// @ts-expect-error It must come last.
numbers.pipe(lastValue(), text);
// @ts-expect-error A timeout is a number.
firstValue(numbers, { timeout: '1s' });
// @ts-expect-error A promise is no source.
firstValue(Promise.resolve(1));
// @ts-expect-error Nor is a source that may be missing.
firstValue(mixed);
