import { checkCount, checkDuration } from '../errors/checks';
import { guard } from '../errors/report';
import { tracker } from '../lifetime/tracking';
import { after } from '../util/timer';
import type { EventReceiver } from './events';

let lastId = 0;

/** The repeating timers of one object, which stop with it. */
export class Timers {
  readonly #stops = new Map<number, () => void>();

  constructor(readonly object: EventReceiver) {
    object.onDestroy(() => this.#stops.forEach((stop) => stop()));
  }

  start(interval: number): number {
    checkDuration(interval, 'interval');
    if (this.object.isDestroyed) return 0;
    const timerId = ++lastId;
    const arm = (): unknown => this.#stops.set(timerId, after(interval, fire));
    // The next round is armed first, so that the handler can kill it.
    const fire = (): void => {
      arm();
      guard(() => this.object.sendEvent({ type: 'timer', timerId }));
    };
    arm();
    tracker?.add(
      'timer',
      { context: this.object },
      () => this.#stops.has(timerId) && !this.object.isDestroyed,
    );
    return timerId;
  }

  kill(id: number): void {
    checkCount(id, 'id');
    this.#stops.get(id)?.();
    this.#stops.delete(id);
  }
}
