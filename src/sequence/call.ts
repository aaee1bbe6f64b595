import { canceled } from '../errors/exceptions';
import * as hearing from '../errors/hearing';
import { Activity, type HasActivity } from '../task/activity';
import type { Follower, Following } from '../util/follow';
import type { Lane } from './lane';

/**
 * A call is `ending` while the hooks on its lifetime run. It has its outcome by then, and is not aborted.
 * One that has succeeded is `cleaning` for as long as its clean-ups take, and keeps its place meanwhile.
 *
 *     running ─► ending ─► cleaning ─► finished
 *        ▼          ▼          ▼
 *     aborted     failed    aborted
 */
export type CallState = 'running' | 'ending' | 'cleaning' | 'finished' | 'failed' | 'aborted';

/** One call of the job's function, from its start until its result is delivered. */
export class Call implements Follower, HasActivity {
  state: CallState = 'running';
  /** Set until it has finished or is aborted. */
  lane?: Lane;
  /** Its position among the calls of its lane. */
  place = 0;
  /** The promise that its function has returned. */
  promise?: PromiseLike<unknown>;
  /** Its wait for that, unless it is a native one. */
  following?: Following;
  /** What its Observable has emitted and is not yet passed on. */
  values?: unknown[];
  /** What to pass on last, once it has finished. */
  output: unknown;
  /** Tells whoever waits for an aborted call that its function was stopped for good. */
  onHalted?: () => void;
  /** A task that returns a run waits for it. */
  readonly isWait = true;
  readonly #startedAt = hearing.now;
  #activity?: Activity;

  constructor(
    readonly index: number,
    public item: unknown,
    readonly label?: string,
  ) {}

  /** Most calls never read their task, so this is made late, and catches up. */
  get activity(): Activity {
    if (!this.#activity) {
      this.#activity = new Activity(this.label);
      this.#activity.onHalted = () => this.onHalted?.();
      if (this.state === 'aborted') this.#activity.abort(canceled());
      else if (this.state !== 'running') this.#activity.end();
    }
    return this.#activity;
  }

  /** Its activity, if the function has made use of its task. */
  get activityInUse(): Activity | undefined {
    return this.#activity;
  }

  end(): void {
    this.state = 'ending';
    this.#activity?.end();
  }

  /** The reason is not kept, since the stack of an error holds the whole pass. */
  abort(reason: Error): void {
    this.state = 'aborted';
    this.item = undefined;
    this.#activity?.abort(reason);
  }

  fulfilled(result: unknown): void {
    this.lane?.finish(this, result);
  }

  rejected(error: unknown): void {
    if (this.lane) this.lane.fail(this, error);
    else hearing.threwLate(error, this.#startedAt);
  }
}
