import {
  catchError,
  EMPTY,
  filter,
  map,
  of,
  scan,
  startWith,
  Subject,
  switchMap,
  tap,
  type Observable,
} from 'rxjs';
import {
  contextLifetime,
  eachOrdered,
  filterOrdered,
  fromTask,
  mapOrdered,
  once,
  reduceOrdered,
  rejectOn,
  takeCalls,
  toQFuture,
  toQPromise,
  type QFuture,
  type QPromise,
} from 'rxjs-qt';
import { typeOf } from './expect-type.js';

declare const numbers: Observable<number>;
declare const maybe: Observable<string | null>;

// Each step needs the type of the one before it.
typeOf(await numbers.pipe(toQPromise())).is<number>();
typeOf(
  await numbers.pipe(
    map((n) => n.toFixed()),
    toQPromise(),
  ),
).is<string>();
typeOf(
  await numbers.pipe(
    map((n) => n.toFixed()),
    map((s) => s.length),
    toQPromise(),
  ),
).is<number>();
typeOf(
  await numbers.pipe(
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    toQPromise(),
  ),
).is<string>();
typeOf(
  await numbers.pipe(
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    toQPromise(),
  ),
).is<number>();
typeOf(
  await numbers.pipe(
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    toQPromise(),
  ),
).is<string>();
typeOf(
  await numbers.pipe(
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    toQPromise(),
  ),
).is<number>();
typeOf(
  await numbers.pipe(
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    toQPromise(),
  ),
).is<string>();
typeOf(
  await numbers.pipe(
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    toQPromise(),
  ),
).is<number>();
typeOf(
  await numbers.pipe(
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    map((s) => s.length),
    map((n) => n.toFixed()),
    toQPromise(),
  ),
).is<string>();

typeOf(numbers.pipe(map(String), toQPromise())).is<QPromise<string>>();
typeOf(new Subject<Date>().pipe(once(), rejectOn(maybe), toQPromise({ timeout: 1 }))).is<QPromise<Date>>();
typeOf(await numbers.pipe(toQPromise({ defaultValue: null }))).is<number | null>();
typeOf(toQPromise(numbers)).is<QPromise<number>>();
typeOf(toQPromise(numbers, { defaultValue: 'none' })).is<QPromise<number | string>>();
typeOf(numbers.pipe(map(String), toQFuture())).is<QFuture<string>>();

// Ordinary pipes infer as they do without the package.
typeOf(numbers.pipe()).is<Observable<number>>();
typeOf(numbers.pipe(map((n) => ({ n })))).is<Observable<{ n: number }>>();
typeOf(
  maybe.pipe(
    filter((s) => s !== null),
    map((s) => s.length),
    tap((n) => n.toFixed()),
  ),
).is<Observable<number>>();
typeOf(maybe.pipe(filter(Boolean), startWith(0))).is<Observable<string | number>>();
typeOf(
  numbers.pipe(
    scan((sum, n) => sum + n, 0),
    switchMap((n) => of([n])),
    catchError(() => EMPTY),
  ),
).is<Observable<number[]>>();
typeOf(
  numbers.pipe(
    (source) => source.pipe(map(String)),
    (source) => source.pipe(map((s) => s.length)),
  ),
).is<Observable<number>>();
export const literals: Observable<{ kind: 'a' | 'b' }> = numbers.pipe(map((n) => ({ kind: n ? 'a' : 'b' })));

typeOf(
  numbers.pipe(
    takeCalls(2),
    contextLifetime(new AbortController().signal),
    rejectOn(maybe, (s) => s?.length),
  ),
).is<Observable<number>>();
typeOf(numbers.pipe(mapOrdered(async (n, index, { signal }) => signal.aborted && n > index))).is<
  Observable<boolean>
>();
typeOf(numbers.pipe(mapOrdered((n) => [n]))).is<Observable<number[]>>();
typeOf(numbers.pipe(mapOrdered((n) => (n ? of('a') : Promise.resolve(n))))).is<Observable<string | number>>();
typeOf(maybe.pipe(filterOrdered((s) => s !== null))).is<Observable<string>>();
typeOf(
  numbers.pipe(
    filterOrdered(async (n) => n > 0),
    eachOrdered(() => of('a')),
  ),
).is<Observable<number>>();
typeOf(numbers.pipe(reduceOrdered(async (sum, n) => sum + n))).is<Observable<number>>();
typeOf(numbers.pipe(reduceOrdered(async (text, n) => text + n, ''))).is<Observable<string>>();
typeOf(numbers.pipe(reduceOrdered((sum, n) => of(sum + n), Promise.resolve(0)))).is<Observable<number>>();
typeOf(fromTask(async ({ signal }) => signal.aborted)).is<Observable<boolean>>();

// @ts-expect-error The check itself can fail.
typeOf(numbers).is<Observable<string>>();
const text = map(String);
// @ts-expect-error toQPromise must come last.
numbers.pipe(toQPromise(), text);
// @ts-expect-error The result is no Observable.
numbers.pipe(toQPromise()).subscribe();
// @ts-expect-error A timeout is a number.
toQPromise(numbers, { timeout: '1s' });
// @ts-expect-error A plain object is no lifetime.
contextLifetime({});
// @ts-expect-error A count is a number.
takeCalls('3');
const length = (s: string) => s.length;
// @ts-expect-error The mapper does not take the source's values.
numbers.pipe(mapOrdered(length));
// @ts-expect-error There is no such option.
mapOrdered(length, { concurrent: 1 });
