import { from, isObservable, Subscription, type Observable } from 'rxjs';
import { check, isThenable } from '../core/checks';
import { listen } from '../core/listen';
import type { Clock } from './clock';
import { drawMessages, drawSubscriptions } from './draw';
import { isEqual } from './equal';
import { parseMessages, parseSubscription, type Message, type SubscriptionLog } from './parse';
import { coldMessages } from './sources';

export interface DiagramExpectation {
  toBe(marbles: string, values?: object, error?: unknown): void;
}

export interface ObservableExpectation<T> extends DiagramExpectation {
  toEqual(other: Observable<T>): void;
}

export interface SubscriptionsExpectation {
  toBe(marbles: string | string[]): void;
}

/** A cold Observable among the values stands for its diagram. */
const withInnerDiagrams = (values?: object): object | undefined =>
  values &&
  Object.fromEntries(Object.entries(values).map(([key, value]) => [key, coldMessages.get(value) ?? value]));

/** Records what a test's Observables and promises do, and compares that with its diagrams at the end. */
export class Expectations {
  /** The number of notifications so far. Beyond `limit`, everything is unsubscribed. */
  recorded = 0;
  readonly subscriptions = new Subscription();
  /** Each gives the drawing of a mismatch, or nothing. */
  readonly #checks: (() => string | false)[] = [];

  constructor(
    readonly clock: Clock,
    readonly limit: number,
  ) {}

  observable<T>(source: Observable<T>, subscriptionMarbles?: string | null): ObservableExpectation<T> {
    const { subscribedFrame, unsubscribedFrame } = parseSubscription(subscriptionMarbles ?? '');
    const watch = (observable: Observable<T>, name: string): Message[] => {
      check(isObservable(observable), name, 'an Observable', observable);
      const messages: Message[] = [];
      const subscription = new Subscription();
      this.subscriptions.add(subscription);
      setTimeout(
        () => this.#record(observable, messages, subscription),
        subscribedFrame < Infinity ? subscribedFrame : 0,
      );
      if (unsubscribedFrame < Infinity) setTimeout(() => subscription.unsubscribe(), unsubscribedFrame);
      return messages;
    };
    const actual = watch(source, 'observable');
    const compare = (expected: Message[], values?: object): void =>
      void this.#checks.push(() => !isEqual(actual, expected) && drawMessages(expected, actual, values));
    return {
      toBe(marbles, values, error) {
        values = withInnerDiagrams(values);
        compare(parseMessages(marbles, values, error), values);
      },
      toEqual: (other) => compare(watch(other, 'other')),
    };
  }

  promise(promise: PromiseLike<unknown>): DiagramExpectation {
    check(isThenable(promise), 'promise', 'a promise', promise);
    const recorded: Message[] = [];
    this.#record(from(promise), recorded, this.subscriptions, false);
    const outcome = (messages: Message[]): Message[] =>
      messages.filter(({ notification }) => notification.kind !== 'C');
    return {
      toBe: (marbles, values, error = { asymmetricMatch: () => true, toJSON: () => 'of any kind' }) => {
        const expected = outcome(parseMessages(marbles, values, error));
        this.#checks.push(
          () => !isEqual(outcome(recorded), expected) && drawMessages(expected, outcome(recorded), values),
        );
      },
    };
  }

  logs(actual: SubscriptionLog[]): SubscriptionsExpectation {
    check(Array.isArray(actual), 'logs', 'the subscriptions of a cold or hot Observable', actual);
    return {
      toBe: (marbles) => {
        const expected = [marbles]
          .flat()
          .map(parseSubscription)
          .filter((log) => log.subscribedFrame < Infinity);
        this.#checks.push(() => !isEqual(actual, expected) && drawSubscriptions(expected, actual));
      },
    };
  }

  verify(): void {
    const mismatches = this.#checks.map((compare) => compare()).filter(Boolean);
    if (mismatches.length) throw new Error(`The marbles differ\n${mismatches.join('\n\n')}`);
  }

  /** An inner Observable is recorded too, in frames from its arrival at `origin`. */
  #record(
    source: Observable<unknown>,
    messages: Message[],
    owner: Subscription,
    recordsInners = true,
    origin = 0,
  ): void {
    const add = (notification: Message['notification']): void => {
      messages.push({ frame: this.clock.now - origin, notification });
      if (++this.recorded > this.limit) this.subscriptions.unsubscribe();
    };
    listen(source, (subscription) => owner.add(subscription), {
      next: (value) => {
        if (!recordsInners || !isObservable(value)) return add({ kind: 'N', value });
        const inner: Message[] = [];
        add({ kind: 'N', value: inner });
        this.#record(value, inner, this.subscriptions, false, this.clock.now);
      },
      error: (error) => add({ kind: 'E', error }),
      complete: () => add({ kind: 'C' }),
    });
  }
}
