import type { Observable } from 'rxjs';
import { Cell, CELL, type State } from '../cell/cell';
import { bounded } from '../cell/wait';
import { Watcher } from '../cell/watcher';
import { checkBoolean, isThenable } from '../errors/checks';
import { contextEnded, senderEnded } from '../errors/exceptions';
import * as hearing from '../errors/hearing';
import { checkWaitOptions, type WaitOptions } from '../lifetime/limits';
import { listenForFirst, type FirstValueOptions } from '../source/listen-for-first';
import { isSource, toObservable, type SignalSource } from '../source/source';
import { enqueue, inTwoMicrotasks } from '../util/enqueue';
import { follow } from '../util/follow';
import type { Activity } from './activity';
import { Turns } from './turns';
import { startWrite, Write } from './write';

/** The options of a task's `wait`. */
export interface TaskWaitOptions extends WaitOptions {
  /**
   * For a write. The task's end still rejects the wait, but the source stays connected until it answers, as
   * one of the clean-ups. Its failure is then reported. The wait's other options still disconnect it.
   */
  finish?: boolean;
}

export type Options = FirstValueOptions & TaskWaitOptions;

/**
 * Every answer reaches its wait two microtasks after its event. So waits settle in the order of their
 * events, and an owner that ends later in this tick still rejects them, also by a `deleteLater`.
 */
const settleSoon = (wait: Cell, state: State, value: unknown): void =>
  inTwoMicrotasks(() => wait.settle(state, value));

function answerFrom(input: Cell, wait: Cell, activity: Activity): void {
  const leave = hearing.waiterCame(input);
  const turns = hearing.answersForItself(input) && (activity.turns ??= new Turns());
  const handOver = (): void => {
    if (!wait.isPending) return;
    hearing.handedOver(input instanceof Write ? input.origin : input);
    wait.settle(input.state, input.value);
  };
  const pass = (): void => (turns && input.state === 'rejected' ? turns.take(handOver) : handOver());
  const watcher = new Watcher().watch(input, () => inTwoMicrotasks(pass));
  wait.onSettled(() => {
    watcher.stopWatching();
    leave();
  });
}

function answerWith(value: unknown, wait: Cell, activity: Activity): void {
  if (!isThenable(value)) return settleSoon(wait, 'fulfilled', value);
  if (CELL in value) return answerFrom(value[CELL] as Cell, wait, activity);
  // Following takes the first of the two microtasks.
  const following = follow(value, {
    fulfilled: (result) => enqueue(() => wait.settle('fulfilled', result)),
    rejected: (error) => enqueue(() => wait.reject(error)),
  });
  wait.onSettled(() => following.letGo());
}

function answerBy(source: Observable<unknown>, options: Options, wait: Cell, activity: Activity): void {
  const refuse = (error: unknown): void => {
    activity.onAnswer();
    settleSoon(wait, 'rejected', error);
  };
  listenForFirst(source, options, {
    onEnd: (disconnect) => wait.onSettled(disconnect),
    accept(value) {
      try {
        activity.onAnswer();
        answerWith(value, wait, activity);
      } catch (error) {
        refuse(error);
      }
    },
    refuse,
    lack: () => refuse(senderEnded(options.label)),
  });
}

/** A task's `wait`. */
export function waitWithin(activity: Activity, source: unknown, options: Options): Cell {
  const isPromise = isThenable(source) && !isSource(source);
  const values = isPromise ? undefined : toObservable(source as SignalSource<unknown>, 'source');
  checkWaitOptions(options);
  const { finish = false, label } = options;
  checkBoolean(finish, 'finish');
  const maySettle = activity.admitWait(label);
  // A write has the `timeout` in place of its wait, since that goes on counting after the task's end.
  const wait = bounded(new Cell(), finish ? { ...options, timeout: undefined } : options);
  const leaveTask = activity.lifetime.onDestroy(() => wait.abort(contextEnded(label)));
  wait.onSettled(() => {
    leaveTask();
    if (wait.state === 'rejected' && !activity.hasEnded) activity.turns?.pause();
  });
  if (!finish) {
    if (values) answerBy(values, options, wait, activity);
    else answerWith(source, wait, activity);
  } else if (isPromise || wait.isPending)
    answerFrom(startWrite(activity, source, values, options), wait, activity);
  return maySettle ? wait : new Cell();
}
