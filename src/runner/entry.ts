import type { Lifetime } from '../core/lifetime';
import type { WaitOptions } from '../core/limits';
import { Computation } from '../future/computation';
import { QFuture } from '../future/q-future';
import type { Ticket } from './schedule';
import type { TaskRun } from './types';

/** What a run tells the runner that has accepted it. */
export interface Dispatch<E> {
  /** It was woken. */
  retry(entry: E): void;
  /** It has settled. */
  release(entry: E): void;
  /** Its function has returned, or will never be called. */
  leave(): void;
}

/** All entries share this handler, which saves each a closure. */
const retry = <Input, Result>(entry: Entry<Input, Result>): void => entry.runner?.retry(entry);

/** One run, as its runner holds it. */
export class Entry<Input, Result> extends Computation<Result> implements Ticket {
  key: unknown;
  place = -1;
  older?: this;
  newer?: this;
  /** Unset for a run that was refused. */
  runner?: Dispatch<Entry<Input, Result>>;
  #wake?: (entry: this) => void;

  constructor(
    readonly input: Input,
    readonly serial: number,
    options: WaitOptions,
    owner?: Lifetime,
  ) {
    super(options, owner, 'run');
  }

  /** Waits for `wake` on a native promise, which keeps the present zone and async context. */
  park(): void {
    void new Promise<this>((wake) => (this.#wake = wake)).then(retry);
  }

  wake(): void {
    this.#wake?.(this);
    this.#wake = undefined;
  }

  protected override onSettled(): void {
    this.runner?.release(this);
  }

  protected override onOver(): void {
    this.runner?.leave();
  }
}

/** One run, as its caller holds it. */
export class Run<Input, Result> extends QFuture<Result> implements TaskRun<Input, Result> {
  readonly input: Input;

  constructor(entry: Entry<Input, Result>) {
    super(entry);
    this.input = entry.input;
  }
}
