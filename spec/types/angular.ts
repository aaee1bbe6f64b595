import { signal, type Signal } from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { of, type Observable } from 'rxjs';
import { contextLifetime, rejectOn, type QPromise, type TaskContext, type TaskRunner } from 'rxjs-qt';
import { injectTask, observe, toState, until, when, type WaitState } from 'rxjs-qt/angular';
import { typeOf } from './expect-type.js';

const save = injectTask((doc: { id: number }) => of(doc.id > 0), {
  mode: 'latest',
  onDestroy: 'finish',
  key: ({ id }) => id,
});
export const runner: TaskRunner<{ id: number }, boolean, number> = save;
typeOf(save.value).is<Signal<boolean | undefined>>();
typeOf(save.isRunning(1)).is<boolean>();
typeOf(toObservable(save.isRunning)).is<Observable<boolean>>();
typeOf(when(save.isRunning)).is<Observable<true>>();
typeOf([1, 2].filter(save.isRunning)).is<number[]>();
// @ts-expect-error The key is a number.
save.isRunning('a');
const state = save.run({ id: 1 }).state();
if (state.status === 'fulfilled') typeOf(state.value).is<boolean>();
typeOf(await injectTask(async (_: void, { wait }) => wait(of('a')), { mode: 'exhaust' }).run()).is<string>();
injectTask(async (_, { wait }) => wait(of('a')), { mode: 'exhaust' }).run();
// @ts-expect-error The input is a document.
save.run(1);

typeOf(save.status()).is<'idle' | 'running' | 'fulfilled' | 'rejected'>();
typeOf(save.errorOf(1)).is<unknown>();
// @ts-expect-error The key is a number.
save.reset('a');
save.run({ id: 1 }, { timeout: 1 }).state();

const toggle = injectTask((on: boolean) => (on ? of(undefined as void) : of({ slug: 'a' })), {
  mode: 'latest',
  key: (on) => on,
  onSuccess: (value, on) => typeOf([value, on] as const).is<readonly [void | { slug: string }, boolean]>(),
});
typeOf(toggle.value).is<Signal<void | { slug: string } | undefined>>();
injectTask(async (_, { until }) => until(signal<number | null>(1)), {
  mode: 'exhaust',
  onSuccess: (value) => typeOf(value).is<number>(),
}).run();
// @ts-expect-error The work does not give what is declared.
injectTask<void, number>(() => of('a'), { mode: 'merge' });

export class Page {
  readonly save = injectTask((id: number) => of(id), {
    mode: 'concat',
    onSuccess: async (id) => id.toFixed(),
    onError: () => this.save.cancel(),
  });
}

const user = signal<{ name: string } | null | undefined>(null);
const status = signal<'idle' | 'done'>('idle');
typeOf(until(user)).is<QPromise<{ name: string }>>();
typeOf(until(user, Boolean, { timeout: 1 })).is<QPromise<{ name: string }>>();
typeOf(until(user, (value) => value !== undefined)).is<QPromise<{ name: string } | null>>();
typeOf(until(status, (value) => value === 'done')).is<QPromise<'done'>>();
typeOf(
  until(
    () => status().length,
    (length) => length > 3,
  ),
).is<QPromise<number>>();

typeOf(until(user, { timeout: 1 })).is<QPromise<{ name: string }>>();
injectTask(async (_, task) => typeOf(await task.until(user, { timeout: 1 })).is<{ name: string }>(), {
  mode: 'merge',
});
// @ts-expect-error The options stand once.
until(user, { timeout: 1 }, { timeout: 1 });
// @ts-expect-error A value is no predicate.
until(status, 'done');

typeOf(observe(user)).is<Observable<{ name: string } | null | undefined>>();
typeOf(observe(() => status().length)).is<Observable<number>>();
typeOf(when(user)).is<Observable<{ name: string }>>();
typeOf(when(signal<0 | 1 | '' | 'a' | boolean>(0))).is<Observable<1 | 'a' | true>>();
typeOf(
  observe(status).pipe(
    rejectOn(when(user), ({ name }) => new Error(name)),
    contextLifetime(when(() => status() === 'done')),
  ),
).is<Observable<'idle' | 'done'>>();
// @ts-expect-error It takes the signal, not its value.
observe(status());
// @ts-expect-error It has no deadline of its own.
when(user, { timeout: 1 });

typeOf(toState(() => of(1))).is<Signal<WaitState<number>>>();
typeOf(toState(({ wait }) => (user() ? wait(of('a')) : undefined), { holdPendingTask: true })).is<
  Signal<WaitState<string>>
>();
toState(({ signal }: TaskContext) => fetch('', { signal }));
