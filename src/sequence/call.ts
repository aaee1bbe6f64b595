import { Activity, type HasActivity } from '../core/activity';
import { canceled } from '../core/exceptions';
import type { Follower, Following } from '../core/follow';

/**
 * A call is `ending` while the hooks on its lifetime run. It has its outcome by then, and is not aborted.
 *
 *     running ─► ending ─► finished
 *        ▼          ▼
 *     aborted     failed
 */
export type CallState = 'running' | 'ending' | 'finished' | 'failed' | 'aborted';

/** What runs a call, and takes its outcome. */
export interface Carrier {
  finish(call: Call, result: unknown): void;
  fail(call: Call, error: unknown): void;
}

/** One call of the job's function, from its start until its result is delivered. */
export class Call implements Follower, HasActivity {
  state: CallState = 'running';
  /** Set until it has finished or is aborted. */
  carrier?: Carrier;
  /** Its position among the calls of its carrier. */
  place = 0;
  /** The promise that its function has returned, if that is a native one. */
  promise?: Promise<unknown>;
  /** Its wait for any other promise. */
  following?: Following;
  /** What its Observable has emitted and is not yet passed on. */
  values?: unknown[];
  /** What to pass on last, once it has finished. */
  output: unknown;
  #activity?: Activity;

  constructor(
    readonly index: number,
    public item: unknown,
  ) {}

  /** Most calls never read their task, so this is made late, and catches up. */
  get activity(): Activity {
    if (!this.#activity) {
      this.#activity = new Activity();
      if (this.state === 'aborted') this.#activity.abort(canceled());
      else if (this.state !== 'running') this.#activity.end();
    }
    return this.#activity;
  }

  end(): void {
    this.state = 'ending';
    this.#activity?.end();
  }

  /** The reason is not kept, since the stack of an error holds the whole run. */
  abort(reason: Error): void {
    this.state = 'aborted';
    this.item = undefined;
    this.#activity?.abort(reason);
  }

  fulfilled(result: unknown): void {
    this.carrier?.finish(this, result);
  }

  rejected(error: unknown): void {
    this.carrier?.fail(this, error);
  }
}
