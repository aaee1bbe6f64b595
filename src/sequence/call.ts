import { Activity } from '../core/activity';
import type { Follower, Following } from '../core/follow';

/**
 * A call is `ending` while the hooks on its lifetime run. It has its outcome by then, and is not aborted.
 *
 *     awaitingItem ─► ready ─► running ─► ending ─► finished
 *                                 ▼          ▼
 *                              aborted     failed
 */
export type CallState = 'awaitingItem' | 'ready' | 'running' | 'ending' | 'finished' | 'failed' | 'aborted';

/** What runs a call, and takes its outcome. */
export interface Carrier {
  finish(call: Call, result: unknown): void;
  fail(call: Call, error: unknown): void;
}

/** One item on its way through the engine. */
export class Call extends Activity implements Follower {
  state: CallState = 'ready';
  /** Its wait for a promise: for the item before the start, and for the result after it. */
  following?: Following;
  /** Set while it is running. */
  carrier?: Carrier;
  /** Its position among the calls of its carrier. */
  place = 0;
  /** What its Observable has emitted and is not yet passed on. */
  values?: unknown[];
  /** What to pass on last, once it has finished. */
  output: unknown;

  constructor(
    readonly index: number,
    public item: unknown,
  ) {
    super();
  }

  fulfilled(result: unknown): void {
    this.carrier?.finish(this, result);
  }

  rejected(error: unknown): void {
    this.carrier?.fail(this, error);
  }
}
