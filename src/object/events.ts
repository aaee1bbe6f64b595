import { onEnd } from '../core/lifetime';
import type { Unhook } from '../core/scope';
import type { QObject } from './q-object';

/** An event. Any `type` but the four below is a custom one. */
export interface QEvent {
  readonly type: string;
}

export interface QChildEvent extends QEvent {
  readonly type: 'childAdded' | 'childRemoved';
  readonly child: QObject;
}

export interface QTimerEvent extends QEvent {
  readonly type: 'timer';
  readonly timerId: number;
}

export interface QDynamicPropertyChangeEvent extends QEvent {
  readonly type: 'dynamicPropertyChange';
  readonly propertyName: string;
}

/** The event filters on one object. A filter leaves when it, or that object, is destroyed. */
export class EventFilters {
  readonly #unhooks = new Map<QObject, Unhook>();

  constructor(readonly watched: QObject) {
    onEnd(watched, () => this.#unhooks.forEach((unhook) => unhook()));
  }

  install(filter: QObject): void {
    this.remove(filter);
    if (filter.isDestroyed || this.watched.isDestroyed) return;
    this.#unhooks.set(
      filter,
      onEnd(filter, () => this.remove(filter)),
    );
  }

  remove(filter: QObject): void {
    this.#unhooks.get(filter)?.();
    this.#unhooks.delete(filter);
  }

  /** Asks the filters, newest first. One that destroys the object stops the event too. */
  stop(event: QEvent): boolean {
    const { watched } = this;
    return [...this.#unhooks.keys()]
      .reverse()
      .some(
        (filter) => this.#unhooks.has(filter) && (filter.eventFilter(watched, event) || watched.isDestroyed),
      );
  }
}
