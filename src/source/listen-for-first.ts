import type { Observable, Subscription } from 'rxjs';
import { guard } from '../errors/report';
import type { WaitOptions } from '../lifetime/limits';
import { listen } from './listen';

/** The result of a source that completes without a value. */
export interface DefaultValue<D> {
  /** The result if the source completes with no value. */
  defaultValue: D;
}

export type FirstValueOptions = WaitOptions & Partial<DefaultValue<unknown>>;

/** A wait for one value. At most one of `accept`, `refuse` and `lack` is called. */
export interface Waiter {
  /** Arranges that the wait's end calls `disconnect`. If it does so at once, the source is never subscribed. */
  onEnd(disconnect: () => void): unknown;
  /** Takes the value, or the default value. */
  accept(value: unknown): void;
  /** Takes the source's error. */
  refuse(error: unknown): void;
  /** The source has completed with no value, and there is no default. */
  lack(): void;
}

/** Gives `waiter` the first answer of `source`, and stays subscribed no longer than that. */
export function listenForFirst(
  source: Observable<unknown>,
  options: FirstValueOptions,
  waiter: Waiter,
): void {
  let subscription: Subscription;
  const disconnect = (): void => subscription.unsubscribe();
  const hold = (held: Subscription): void => {
    subscription = held;
    waiter.onEnd(disconnect);
  };
  listen(source, hold, {
    next(value) {
      // A value that is a promise leaves the wait pending, but the source is done with.
      guard(disconnect);
      waiter.accept(value);
    },
    error: (error) => waiter.refuse(error),
    complete() {
      if ('defaultValue' in options) waiter.accept(options.defaultValue);
      else waiter.lack();
    },
  });
}
