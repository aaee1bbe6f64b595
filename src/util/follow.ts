import { noop } from 'rxjs';
import { isThenable } from '../errors/checks';
import * as hearing from '../errors/hearing';

/** Takes the outcome of a promise. */
export interface Follower {
  fulfilled(value: unknown): void;
  rejected(error: unknown): void;
  /** Set if it waits for a task's result. It has then heard of a run's failure only if it is still there for it. */
  readonly isWait?: boolean;
}

export interface Following {
  /**
   * Stops waiting, after which the promise no longer holds the follower.
   *
   * @param onSettled Still runs when the promise settles.
   */
  letGo(onSettled?: () => void): void;
}

/** The method of a promise that can forget a follower, as a `QPromise` of either copy of the package can. */
export const FOLLOW = /* @__PURE__ */ Symbol.for('rxjs-qt.follow.1');

type Followable = PromiseLike<unknown> & { [FOLLOW]?(follower: Follower): Following };

/**
 * A native promise cannot forget a handler. So one whose follower has left waits here for the next,
 * and a promise that stays pending for long does not collect them.
 */
const vacancies = /* @__PURE__ */ new WeakMap<object, Reaction[]>();

/** Our handlers on a native promise, or on any other thenable. */
class Reaction implements Following {
  readonly #promise: object;
  /** Unset while the reaction is vacant. */
  #follower?: Follower;
  #isSettled = false;
  #hasLeft = false;
  /** When its follower came, if that `isWait`. */
  #since: hearing.Moment;

  constructor(promise: PromiseLike<unknown>, follower: Follower) {
    this.#promise = promise;
    this.#follower = follower;
    this.#since = follower.isWait ? hearing.now : Infinity;
    Promise.resolve(promise).then(
      (value) => this.#settle()?.fulfilled(value),
      (error) => {
        if (this.#hasLeft) hearing.threwLate(error, this.#since);
        this.#settle()?.rejected(error);
      },
    );
  }

  letGo(onSettled?: () => void): void {
    this.#follower = undefined;
    this.#hasLeft = true;
    if (this.#isSettled) onSettled?.();
    else if (onSettled) this.#follower = { fulfilled: onSettled, rejected: onSettled };
    else if (vacancies.has(this.#promise)) vacancies.get(this.#promise)!.push(this);
    else vacancies.set(this.#promise, [this]);
  }

  /** A promise in between gives the new follower its own zone and async context. */
  reuse(follower: Follower): Following {
    const relay = new Promise((fulfilled, rejected) => (this.#follower = { fulfilled, rejected }));
    const relayed = new Reaction(relay, follower);
    this.#since = relayed.#since;
    this.#hasLeft = false;
    return {
      letGo: (onSettled) => {
        relayed.#follower = undefined;
        this.letGo(onSettled);
      },
    };
  }

  get isSettled(): boolean {
    return this.#isSettled;
  }

  #settle(): Follower | undefined {
    this.#isSettled = true;
    return this.#follower;
  }
}

/**
 * Tells `follower` the outcome, in a microtask and in the present async context. A rejection counts as
 * handled, also after the follower has let go, which it does once at most.
 */
export function follow(promise: Followable, follower: Follower): Following {
  if (promise[FOLLOW]) return promise[FOLLOW](follower);
  const vacant = vacancies.get(promise)?.pop();
  return vacant && !vacant.isSettled ? vacant.reuse(follower) : new Reaction(promise, follower);
}

/** For an input that will not be used after all: if it is a promise, its rejection counts as handled. */
export function dismiss(value: unknown): void {
  if (isThenable(value)) follow(value, { fulfilled: noop, rejected: noop }).letGo();
}

/**
 * For an input that is used later, or never: if it is a promise, it may reject meanwhile. Gives what to
 * use.
 */
export function takeIn(value: unknown): unknown {
  if (!isThenable(value)) return value;
  // A foreign thenable may start its work anew at each `then`.
  const promise = FOLLOW in value ? value : Promise.resolve(value);
  dismiss(promise);
  return promise;
}
