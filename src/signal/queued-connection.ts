import { Subscription, type SchedulerLike } from 'rxjs';
import type { AnyFunction } from '../errors/checks';
import { enqueue } from '../util/enqueue';
import { SlotConnection } from './connection';
import type { Endpoint } from './endpoint';

declare const Zone: { current: { run(call: () => void): void } } | undefined;

/** A connection whose calls wait in a queue. It holds on to its context until the last one has arrived. */
export class QueuedConnection extends SlotConnection {
  scheduler?: SchedulerLike;
  readonly #waiting = new Set<Subscription>();
  /** Qt runs a queued slot in its receiver's thread. With zone.js, that is the zone that connected it. */
  readonly #zone = typeof Zone === 'undefined' ? undefined : Zone.current;
  #newest?: Subscription;

  override get isQueued(): boolean {
    return true;
  }

  override deliver(args: unknown[]): void {
    if (!this.connected) return;
    const call: Subscription = new Subscription(() => {
      this.#waiting.delete(call);
      this.release();
    });
    // The call waits from before the emission is counted, for the last count would release the context.
    this.#waiting.add((this.#newest = call));
    super.deliver(args);
  }

  override unsubscribe(): void {
    for (const call of this.#waiting) call.unsubscribe();
    super.unsubscribe();
  }

  override release(): void {
    if (!this.connected && !this.#waiting.size) super.release();
  }

  protected override invoke(slot: AnyFunction, receiver: Endpoint | undefined, args: unknown[]): void {
    const call = this.#newest!;
    const arrive = (): void => {
      if (call.closed) return;
      call.unsubscribe();
      if (this.#zone) this.#zone.run(() => super.invoke(slot, receiver, args));
      else super.invoke(slot, receiver, args);
    };
    if (this.scheduler) call.add(this.scheduler.schedule(arrive));
    else enqueue(arrive);
  }
}
