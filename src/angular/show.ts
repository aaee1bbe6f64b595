import type { Observable, Subscription } from 'rxjs';
import { CELL } from '../cell/cell';
import type { MadeCells } from '../cell/made-cells';
import { receive } from '../cell/watcher';
import { hasMethod } from '../errors/checks';
import { isTeardown, senderEnded } from '../errors/exceptions';
import type { QFuture } from '../future/q-future';
import type { Progress } from '../future/types';
import { QPromise } from '../promise/q-promise';
import { listen } from '../source/listen';
import { follow } from '../util/follow';

/**
 * A promise, a future or an Observable at one moment. `'canceled'` stands for both kinds of `isTeardown`
 * error.
 */
export type WaitState<T> = { readonly progress: Progress } & (
  | {
      readonly status: 'idle' | 'pending' | 'suspended';
      readonly value: undefined;
      readonly error: undefined;
    }
  | { readonly status: 'fulfilled'; readonly value: T; readonly error: undefined }
  | { readonly status: 'rejected' | 'canceled'; readonly value: undefined; readonly error: unknown }
);

/** Where work is shown. */
export interface Display {
  show(change: Partial<Record<keyof WaitState<unknown>, unknown>>): void;
  /** There is no more to show. */
  end(): void;
  /** Closed when the work is no longer to be shown. */
  readonly showing: Subscription;
}

export function showError(error: unknown, display: Display): void {
  display.show({ status: isTeardown(error) ? 'canceled' : 'rejected', value: undefined, error });
  display.end();
}

function showValue(value: unknown, display: Display): void {
  display.show({ status: 'fulfilled', value });
  display.end();
}

function showProgress(future: QFuture<unknown>, { show, showing }: Display): void {
  listen(future.watchChanges(), (watching) => showing.add(watching), {
    next(progress) {
      if (future.isPending()) show({ progress, status: future.isSuspended() ? 'suspended' : 'pending' });
      else show({ progress });
    },
  });
}

/** @param made What of the promise is noted here is canceled when it is no longer shown. */
export function showPromise(promise: PromiseLike<unknown>, display: Display, made?: MadeCells): void {
  if (hasMethod(promise, 'watchChanges')) showProgress(promise as QFuture<unknown>, display);
  if (promise instanceof QPromise) {
    const cell = promise[CELL];
    display.showing.add(
      receive(cell, () => (promise.isFulfilled() ? showValue : showError)(cell.value, display)),
    );
    display.showing.add(() => made?.cancelOwn(cell));
  } else {
    const following = follow(promise, {
      fulfilled: (value) => showValue(value, display),
      rejected: (error) => showError(error, display),
      isWait: !!made,
    });
    display.showing.add(() => following.letGo());
  }
}

export function showValues(source: Observable<unknown>, display: Display): void {
  let hasValue = false;
  listen(source, (subscription) => display.showing.add(subscription), {
    next(value) {
      hasValue = true;
      display.show({ status: 'fulfilled', value });
    },
    error: (error) => showError(error, display),
    complete: () => (hasValue ? display.end() : showError(senderEnded(), display)),
  });
}
