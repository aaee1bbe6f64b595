import type { Cell } from '../cell/cell';
import { checkFunction } from '../errors/checks';
import type { Lifetime } from '../lifetime/lifetime';
import { NO_OPTIONS } from '../lifetime/limits';
import type { HasActivity } from './activity';
import { stepOf } from './cleanups';
import { waitWithin, type Options } from './wait';

/** What stands behind a task. Its members are getters of the prototype, so that making one costs little. */
export class TaskMembers {
  readonly #call: HasActivity;
  readonly #toPromise: (cell: Cell) => unknown;
  #wait?: unknown;
  #ensure?: unknown;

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
    this.#wait ??= (source: unknown, options: Options = NO_OPTIONS) =>
      this.#toPromise(waitWithin(this.#call.activity, source, options));
    return this.#wait;
  }

  get ensure(): unknown {
    this.#ensure ??= (cleanup: () => unknown): void => {
      checkFunction(cleanup, 'cleanup');
      const { activity } = this.#call;
      activity.addCleanup(stepOf(cleanup, activity));
    };
    return this.#ensure;
  }
}

const GETTERS: PropertyKey[] = ['signal', 'lifetime', 'wait', 'ensure'];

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

export const asTask = (members: TaskMembers): object => new Proxy(members, SPREADABLE);
