import type { Unhook } from '../lifetime/scope';

/** An event. Any `type` but the four below is a custom one. */
export interface QEvent {
  /** Which kind of event it is. */
  readonly type: string;
}

/** A timer of `startTimer` has fired. */
export interface QTimerEvent extends QEvent {
  readonly type: 'timer';
  /** What `startTimer` has returned. */
  readonly timerId: number;
}

/** `setProperty` has changed a property. */
export interface QDynamicPropertyChangeEvent extends QEvent {
  readonly type: 'dynamicPropertyChange';
  /** The property's name. */
  readonly propertyName: string;
}

/** An object that takes events until it is destroyed. */
export interface EventReceiver {
  readonly isDestroyed: boolean;
  onDestroy(callback: () => void): Unhook;
  sendEvent<E extends QEvent>(event: E): boolean;
}

interface Filter<Watched> extends EventReceiver {
  eventFilter(watched: Watched, event: QEvent): boolean;
}

/** The event filters on one object. A filter leaves when it, or that object, is destroyed. */
export class EventFilters<Watched extends EventReceiver> {
  readonly #unhooks = new Map<Filter<Watched>, Unhook>();

  constructor(readonly watched: Watched) {
    watched.onDestroy(() => this.#unhooks.forEach((unhook) => unhook()));
  }

  install(filter: Filter<Watched>): void {
    this.remove(filter);
    if (filter.isDestroyed || this.watched.isDestroyed) return;
    this.#unhooks.set(
      filter,
      filter.onDestroy(() => this.remove(filter)),
    );
  }

  remove(filter: Filter<Watched>): void {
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
