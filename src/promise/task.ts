import type { Activity, HasActivity } from '../core/activity';
import { isThenable } from '../core/checks';
import { contextEnded } from '../core/exceptions';
import { follow } from '../core/follow';
import type { Lifetime } from '../core/lifetime';
import { checkWaitOptions, NO_OPTIONS } from '../core/limits';
import { isSource, toObservable, type SignalSource } from '../core/source';
import { Cell } from './cell';
import type { Task } from './types';
import { bounded, takeFirst, type FirstValueOptions } from './wait';

/**
 * Fulfils `cell` two microtasks from now. So an owner that ends later in this tick still rejects it,
 * also by a `deleteLater`, which takes one.
 */
function fulfilUnlessEnded(cell: Cell, value: unknown): void {
  if (isThenable(value)) {
    const following = follow(value, {
      fulfilled: (result) => fulfilUnlessEnded(cell, result),
      rejected: (error) => cell.reject(error),
    });
    cell.onSettled(() => following.letGo());
  } else {
    void Promise.resolve()
      .then()
      .then(() => cell.settle('fulfilled', value));
  }
}

function waitWithin(activity: Activity, source: unknown, options: FirstValueOptions): Cell {
  const isPromise = isThenable(source) && !isSource(source);
  const values = isPromise ? undefined : toObservable(source as SignalSource<unknown>, 'source');
  checkWaitOptions(options);
  activity.beforeWait();
  const cell = bounded(new Cell(), options);
  cell.onSettled(activity.lifetime.onDestroy(() => cell.abort(contextEnded(options.label))));
  if (values) takeFirst(cell, values, options, fulfilUnlessEnded);
  else fulfilUnlessEnded(cell, source);
  return cell;
}

/** What stands behind a task. Its members are getters of the prototype, so that making one costs little. */
export class TaskMembers {
  readonly #call: HasActivity;
  readonly #toPromise: (cell: Cell) => unknown;
  #wait?: unknown;

  constructor(call: HasActivity, toPromise: (cell: Cell) => unknown) {
    this.#call = call;
    this.#toPromise = toPromise;
  }

  get signal(): AbortSignal {
    return this.#call.activity.signal;
  }

  get lifetime(): Lifetime {
    return this.#call.activity.lifetime;
  }

  get wait(): unknown {
    this.#wait ??= (source: unknown, options: FirstValueOptions = NO_OPTIONS) =>
      this.#toPromise(waitWithin(this.#call.activity, source, options));
    return this.#wait;
  }
}

const GETTERS: PropertyKey[] = ['signal', 'lifetime', 'wait'];

/**
 * Shows the getters as own properties, which `{ ...task }` needs. Real ones take seven times as long to
 * make.
 */
const SPREADABLE: ProxyHandler<TaskMembers> = {
  get: (members, key) => members[key as keyof TaskMembers],
  ownKeys: (members) => [...(GETTERS as string[]), ...Reflect.ownKeys(members)],
  getOwnPropertyDescriptor: (members, key) =>
    GETTERS.includes(key)
      ? { get: () => members[key as keyof TaskMembers], enumerable: true, configurable: true }
      : Reflect.getOwnPropertyDescriptor(members, key),
};

export const asTask = (members: TaskMembers): Task => new Proxy(members, SPREADABLE) as Task;
