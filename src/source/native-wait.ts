import { EmptyError, noop, TimeoutError, type Observable } from 'rxjs';
import { withStackOf } from '../errors/caller';
import { isThenable, type Duck } from '../errors/checks';
import { isFailure, named, timeoutMessage } from '../errors/exceptions';
import { limit, ownersReason, type Cause, type Limits } from '../lifetime/limits';
import { Scope } from '../lifetime/scope';
import { tracker } from '../lifetime/tracking';
import { listenForFirst, type FirstValueOptions } from './listen-for-first';

/** RxJS's errors take no message, and make their stack before they have a name. */
function explained(error: Error, { label, caller }: Limits, message = error.message): Error {
  error.message = named(message, label);
  return withStackOf(error, caller);
}

const reasonFor = (cause: Cause, limits: Limits): unknown =>
  cause === 'timeout'
    ? explained(new TimeoutError(), limits, timeoutMessage(limits.timeout!))
    : ownersReason(cause, limits);

/** A native promise of the first value of `source`. */
export function promiseOfFirst(
  source: Observable<unknown>,
  options: FirstValueOptions,
  limits: Limits,
): Promise<unknown> {
  let resolve: (value: unknown) => void, reject: (reason: unknown) => void;
  const promise = new Promise((onValue, onReason) => {
    resolve = onValue;
    reject = onReason;
  });
  // Its end releases the subscription, the hooks and the timer.
  const wait = new Scope();
  let isTornDown = false;

  function refuse(reason: unknown): void {
    if (wait.ended) return;
    wait.end();
    isTornDown = !isFailure(reason);
    if (isTornDown) promise.catch(noop);
    reject(reason);
  }

  function fulfil(value: unknown): void {
    if (wait.ended) return;
    wait.end();
    resolve(value);
  }

  function follow(value: PromiseLike<unknown> & Duck): void {
    const isQPromise = value[Symbol.toStringTag] === 'QPromise';
    const link = (isQPromise ? value : Promise.resolve(value)).then(fulfil, (reason) => {
      // A timeout has given up on the outcome. A teardown has not: nobody can receive it, so the host does.
      if (isTornDown && isFailure(reason)) throw reason;
      refuse(reason);
    });
    // A `QPromise` can forget a handler, and then reports a later failure by itself.
    if (isQPromise) wait.onDestroy(() => (link as typeof link & { cancel(): void }).cancel());
  }

  tracker?.add('wait', limits, () => !wait.ended);
  wait.onDestroy(limit(limits, (cause) => refuse(reasonFor(cause, limits))));
  listenForFirst(source, options, {
    onEnd: (disconnect) => wait.onDestroy(disconnect),
    accept(value) {
      try {
        // Given itself as its value, a promise rejects.
        if (isThenable(value) && value !== promise) follow(value as PromiseLike<unknown> & Duck);
        else fulfil(value);
      } catch (error) {
        refuse(error);
      }
    },
    refuse,
    lack() {
      wait.end();
      // V8 adds the awaiting functions to the stack of an error that is made in a promise's handler. It
      // finds them along the promises that wait for that one, also through a `resolve` that is a handler.
      Promise.resolve()
        .then(() => {
          throw explained(new EmptyError(), limits);
        })
        .then(resolve, reject);
    },
  });
  return promise;
}
