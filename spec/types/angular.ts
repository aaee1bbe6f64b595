import { signal, type Signal } from '@angular/core';
import { of } from 'rxjs';
import type { QPromise, TaskContext, TaskRunner } from 'rxjs-qt';
import { injectTask, toState, until, type WaitState } from 'rxjs-qt/angular';
import { typeOf } from './expect-type.js';

const save = injectTask((doc: { id: number }) => of(doc.id > 0), {
  mode: 'latest',
  onDestroy: 'finish',
  key: ({ id }) => id,
});
export const runner: TaskRunner<{ id: number }, boolean, number> = save;
typeOf(save.value).is<Signal<boolean | undefined>>();
typeOf(save.isRunning(1)).is<boolean>();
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

typeOf(toState(() => of(1))).is<Signal<WaitState<number>>>();
typeOf(toState(({ wait }) => (user() ? wait(of('a')) : undefined), { holdPendingTask: true })).is<
  Signal<WaitState<string>>
>();
toState(({ signal }: TaskContext) => fetch('', { signal }));
