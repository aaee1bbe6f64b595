import { computed, effect, signal, untracked, type Signal } from '@angular/core';
import { Subscription, type Observable } from 'rxjs';
import { MadeCells } from '../cell/made-cells';
import { check, isFunction, isThenable } from '../errors/checks';
import { canceled } from '../errors/exceptions';
import { guard } from '../errors/report';
import { NO_PROGRESS } from '../future/progress';
import { onEnd, type Lifetime } from '../lifetime/lifetime';
import { createTask } from '../promise/q-promise';
import { asObservable } from '../source/source';
import { Activity } from '../task/activity';
import type { Task } from '../promise/task-types';
import { withShield } from '../util/shield';
import { runTracked } from './freshness';
import { injectorOf, lifetimeOf, type InjectorOptions } from './injector';
import { isOwnContext } from './is-own-context';
import { patch } from './patch';
import { holdForThisTurn, pendingSwitch, type HoldOptions } from './pending';
import { showError, showPromise, showValues, type Display, type WaitState } from './show';

type Start<T> = (task: Task) => PromiseLike<T> | Observable<T> | undefined;

const PENDING: WaitState<never> = {
  status: 'pending',
  value: undefined,
  error: undefined,
  progress: NO_PROGRESS,
};

const isUnsettled = ({ status }: WaitState<unknown>): boolean =>
  status === 'pending' || status === 'suspended';

/** Calls `start`, and shows its work until `showing` is closed. */
function run(
  start: Start<unknown>,
  activity: Activity,
  show: Display['show'],
  showing: Subscription,
  owner: Lifetime,
): void {
  const made = new MadeCells((context) => isOwnContext(context, owner));
  const display: Display = { show, showing, end: () => untracked(() => activity.end()) };
  try {
    const work = withShield(untracked, () => made.during(() => start(createTask(activity))));
    untracked(() => {
      const values = asObservable(work);
      if (isThenable(work)) showPromise(work, display, made);
      else if (values) showValues(values, display);
      else {
        check(work === undefined, 'the result of source', 'a promise or undefined', work);
        show({ status: 'idle' });
        display.end();
      }
    });
  } catch (error) {
    showError(error, display);
  }
}

/**
 * A signal of the status, value, error and progress of a promise or a future. Reading it never throws.
 *
 * A function runs again when the signals that it read change. It may also return an Observable, whose
 * values are shown, or `undefined` for `'idle'`. A new run, or the injector's end, ends its task and
 * cancels the promise that it made and returned.
 *
 * @throws A `TypeError` unless `source` is a promise or a function.
 * @throws An error outside an injection context, unless there is an `injector`.
 * @example
 * ```ts
 * class UserCard {
 *   readonly id = input.required<number>();
 *   readonly user = toState(() => http.get<{ name: string }>(`/users/${this.id()}`));
 * }
 * ```
 */
export function toState<T>(
  source: PromiseLike<T> | Start<T>,
  options: InjectorOptions & HoldOptions = {},
): Signal<WaitState<T>> {
  check(isFunction(source) || isThenable(source), 'source', 'a promise or a function', source);
  const injector = injectorOf(options, toState);
  const lifetime = lifetimeOf(injector);
  const setPending = pendingSwitch(options, injector);
  const shown = signal<WaitState<T>>(PENDING);
  /** Whether the last run's inputs still hold. It is unset while there is no run to ask. */
  const isFresh = signal<(() => boolean) | undefined>(undefined);
  const state = computed(() => (isFresh()?.() === false ? PENDING : shown()));
  const show: Display['show'] = (change) =>
    untracked(() => {
      patch(shown, change);
      setPending(isUnsettled(shown()));
    });

  const alive = new Subscription();
  const end = (): void => {
    const wasUnsettled = isUnsettled(state());
    isFresh.set(undefined);
    guard(() => alive.unsubscribe());
    if (wasUnsettled) show({ status: 'canceled', value: undefined, error: canceled(undefined, 'context') });
  };
  alive.add(onEnd(lifetime, () => untracked(end)));
  if (alive.closed) return state;

  setPending(true);
  if (isThenable(source)) showPromise(source, { show, showing: alive, end: () => alive.unsubscribe() });
  else {
    let showing = Subscription.EMPTY;
    alive.add(() => showing.unsubscribe());
    const rerun = (): void => {
      untracked(() => {
        isFresh.set(undefined);
        guard(() => showing.unsubscribe());
        show(PENDING);
      });
      const activity = new Activity();
      activity.onAnswer = () => holdForThisTurn(injector);
      showing = new Subscription();
      const freshness = runTracked(() => run(source, activity, show, showing, lifetime));
      showing.add(() => activity.abort(canceled(undefined, alive.closed ? 'context' : 'replaced')));
      if (!alive.closed) isFresh.set(freshness);
    };
    effect(rerun, { injector });
  }
  return state;
}
