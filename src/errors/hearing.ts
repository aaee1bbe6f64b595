/*
 * Who hears a failure. Other modules tell this one what has happened, and it alone decides.
 *
 * Each outcome counts its hearers. A failure that has none goes to the host, once. A teardown is no failure.
 *
 *   what happens                                a promise or a future          a run or a finishing write
 *   ------------------------------------------  -----------------------------  -----------------------------
 *   `handled`: a hook has it, or it is excused  heard                          heard
 *   `handedOver` to a handler or a wait         heard                          heard, until it is undone
 *   `waiterCame`                                heard, while the waiter stays  not heard yet
 *   `waiterLeft` before the hand-over           as `threwLate`                 not heard
 *   `claim`, by a loop or by Angular            heard, until it is released    the same
 *   `threwLate`: an aborted function throws it  dropped                        that hand-over is undone
 *   `hookThrew`, in `onSuccess` or a clean-up   reported                       that hand-over is undone
 *   `orphaned`: its promise was torn down       the host hears it              the same
 *
 * A slot and any other hook have no promise and no hearer. Their failures go straight to `report`.
 */
import { noop } from 'rxjs';
import { isFailure } from './exceptions';
import { report } from './report';

/**
 * The outcome of a promise. Every copy of the package, also an older one, uses the last three members.
 * It initializes no field, since one more constructor would slow short chains of `then` by about a sixth.
 */
export abstract class Audible {
  abstract state: 'pending' | 'fulfilled' | 'rejected';
  abstract value: unknown;
  /** The cells of an older copy have no count. */
  abstract hearers: number;
  declare report?: Report;
  /** When the waiter that has left it had come. */
  declare leftSince?: Moment;
  /** Set for a run and a finishing write. */
  declare mustBeHeard?: boolean;

  get isHandled(): boolean {
    return this.hearers > 0;
  }

  markHandled(): void {
    this.hearers++;
    if (!this.report) return;
    this.report.withdraw();
    this.report = undefined;
  }
}

/** Tells the host of a failure. A rejected native promise leaves the timing to it. */
class Report {
  #isWithdrawn = false;
  readonly #rejection: Promise<void>;

  constructor(reason: unknown, leftSince?: Moment) {
    this.#rejection = this.#raise(reason, leftSince);
  }

  withdraw(): void {
    this.#isWithdrawn = true;
    this.#rejection.catch(noop);
  }

  /** It is `async` because zone.js replaces `Promise` with one that reports before an `await` attaches. */
  async #raise(reason: unknown, leftSince?: Moment): Promise<void> {
    await undefined; // The links that were just woken run first.
    if (this.#isWithdrawn) return;
    if (leftSince === undefined) throw reason;
    threwLate(reason, leftSince);
  }
}

/** Counts hand-overs. A function can only be charged with those that have come after its start. */
export type Moment = number;
export let now: Moment = 0;

/** The hand-overs by error, since a plain `await` does not say who awaits. Primitives share one list. */
const handOvers = /* @__PURE__ */ new WeakMap<object, { outcome: Audible; at: Moment }[]>();
const keyOf = (error: unknown): object => (Object(error) === error ? (error as object) : handOvers);
/** An error that is a constant is never collected, and must not hold a list that grows. */
const MOST_HAND_OVERS = 1000;

/** Whether the failure stays the outcome's own to report, although somebody waits for it. */
export const answersForItself = (outcome: Audible): boolean => !!outcome.mustBeHeard;
export const isRunOrWrite = (outcome: Audible): void => void (outcome.mustBeHeard = true);
export const handled = (outcome: Audible): void => outcome.markHandled();
export const orphaned = (error: unknown): void => void (isFailure(error) && new Report(error));

export function rejected(outcome: Audible): void {
  if (outcome.hearers === 0 && outcome.state === 'rejected' && isFailure(outcome.value))
    outcome.report ??= new Report(outcome.value, outcome.leftSince);
}

export function handedOver(outcome: Audible): void {
  if (outcome.mustBeHeard && outcome.state === 'rejected' && isFailure(outcome.value)) {
    const list = handOvers.get(keyOf(outcome.value)) ?? [];
    handOvers.set(keyOf(outcome.value), list);
    if (list.push({ outcome, at: ++now }) > MOST_HAND_OVERS) list.shift();
    if (!('hearers' in outcome)) Object.assign(outcome, { hearers: (outcome as Audible).isHandled ? 2 : 1 });
  }
  outcome.markHandled();
}

/** Gives the function that says `waiterLeft`. */
export function waiterCame(outcome: Audible): () => void {
  if (outcome.mustBeHeard) return noop;
  const since = now;
  outcome.markHandled();
  return () => {
    if (outcome.state === 'fulfilled') return;
    outcome.leftSince = since;
    release(outcome);
  };
}

/** Holds the failure for one who may yet take it. */
export function claim(outcome: Audible): { release(): void; isShared(): boolean } {
  outcome.markHandled();
  return { release: () => release(outcome), isShared: () => outcome.hearers > 1 };
}

export const threwLate = (error: unknown, startedAt: Moment): void => void undoHandOver(error, startedAt);

export function hookThrew(error: unknown, startedAt: Moment): void {
  if (!undoHandOver(error, startedAt)) report(error);
}

/** Gives whether `error` is that of a run or a write, and was handed over since `startedAt`. */
function undoHandOver(error: unknown, startedAt: Moment): boolean {
  const list = handOvers.get(keyOf(error)) ?? [];
  for (let index = list.length - 1; list[index]?.at > startedAt; index--) {
    if (!Object.is(list[index].outcome.value, error)) continue;
    release(list.splice(index, 1)[0].outcome);
    return true;
  }
  return false;
}

function release(outcome: Audible): void {
  outcome.hearers--;
  rejected(outcome);
}
