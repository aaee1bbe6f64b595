import { effect, signal, untracked, type EffectCleanupRegisterFn, type Signal } from '@angular/core';
import { Subscription } from 'rxjs';
import { check, hasMethod, isFunction, isThenable } from '../core/checks';
import { canceled, isTeardown } from '../core/exceptions';
import { onEnd } from '../core/lifetime';
import { Task, type TaskContext } from '../core/task';
import type { QFuture } from '../future/q-future';
import type { Progress } from '../future/types';
import { CELL, cellsMade, watch, type Cell } from '../promise/cell';
import { QPromise } from '../promise/q-promise';
import { injectorOf, lifetimeOf, type InjectorOptions } from './injector';

/** A promise or a future at one moment. `'canceled'` stands for both kinds of `isTeardown` error. */
export type WaitState<T> = { readonly progress: Progress } & (
  | {
      readonly status: 'idle' | 'pending' | 'suspended';
      readonly value: undefined;
      readonly error: undefined;
    }
  | { readonly status: 'fulfilled'; readonly value: T; readonly error: undefined }
  | { readonly status: 'rejected' | 'canceled'; readonly value: undefined; readonly error: unknown }
);

type Start<T> = (context: TaskContext) => PromiseLike<T> | undefined;
type Show = (change: Partial<Record<keyof WaitState<unknown>, unknown>>) => void;

const PENDING: WaitState<never> = {
  status: 'pending',
  value: undefined,
  error: undefined,
  progress: { minimum: 0, maximum: 0, value: 0, text: '' },
};

/**
 * Shows `wait` until `showing` is closed, and then cancels what was made since `oldestSerial`, unless
 * others wait on it. Gives a cell that settles when there is no more to show.
 */
function follow(wait: PromiseLike<unknown>, show: Show, showing: Subscription, oldestSerial: number): Cell {
  const promise = QPromise.resolve(wait);
  const cell = promise[CELL];
  if (hasMethod(wait, 'watchProgress')) {
    const future = wait as QFuture<unknown>;
    const showRest = (): unknown =>
      future.isPending() && show({ status: future.isSuspended() ? 'suspended' : 'pending' });
    showing.add(future.watchProgress().subscribe((progress) => show({ progress })));
    showing.add(future.watchState().subscribe(showRest));
  }
  const watcher = watch(cell, (self) => {
    if (promise.isFulfilled()) show({ status: 'fulfilled', value: cell.value });
    else show({ status: isTeardown(cell.value) ? 'canceled' : 'rejected', error: cell.value });
    self.resolve(undefined);
  });
  showing.add(() => watcher.cancelChain(oldestSerial));
  return watcher;
}

/** Calls `start`, and shows its work until `showing` is closed, which aborts that work. */
function run(start: Start<unknown>, show: Show, showing: Subscription): void {
  const oldestSerial = cellsMade;
  const aborting = new Subscription();
  const task = new Task((controller) => aborting.add(() => controller.abort(canceled())));
  show(PENDING);
  try {
    const wait = start(task);
    check(wait === undefined || isThenable(wait), 'the result of source', 'a promise or undefined', wait);
    if (wait) untracked(() => follow(wait, show, showing, oldestSerial));
    else show({ status: 'idle' });
  } catch (error) {
    follow(QPromise.reject(error), show, showing, oldestSerial);
  }
  showing.add(aborting);
}

/**
 * A signal of the status, value, error and progress of a promise or a future. Reading it never throws.
 *
 * A function runs again when the signals that it read change, and may return `undefined` for `'idle'`.
 * A new run, or the injector's end, aborts its `signal` and cancels the promises that it made.
 *
 * @example user = toState(() => this.http.get(`/users/${this.id()}`).pipe(toQPromise()));
 */
export function toState<T>(
  source: PromiseLike<T> | Start<T>,
  options: InjectorOptions = {},
): Signal<WaitState<T>> {
  check(isFunction(source) || isThenable(source), 'source', 'a promise or a function', source);
  const injector = injectorOf(options, toState);
  const state = signal<WaitState<T>>(PENDING);
  const show: Show = (change) =>
    untracked(() => state.update((now) => ({ ...now, ...change }) as WaitState<T>));
  const alive = new Subscription();
  const end = (): void => {
    alive.unsubscribe();
    const { status } = untracked(state);
    if (status === 'pending' || status === 'suspended') show({ status: 'canceled', error: canceled() });
  };
  alive.add(onEnd(lifetimeOf(injector), end));

  if (alive.closed) return state.asReadonly();
  if (isThenable(source)) follow(source, show, alive, Infinity).onSettled(() => alive.unsubscribe());
  else {
    const rerun = (onCleanup: EffectCleanupRegisterFn): void => {
      const showing = new Subscription();
      alive.add(showing);
      onCleanup(() => untracked(() => showing.unsubscribe()));
      run(source, show, showing);
    };
    effect(rerun, { injector });
  }
  return state.asReadonly();
}
