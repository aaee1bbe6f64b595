import { from, isObservable, Subscription, type Observable } from 'rxjs';
import { check, isThenable } from '../errors/checks';
import { listen } from '../source/listen';
import { explainMissingFrames } from './animate';
import { tidy, type Clock } from './clock';
import { isObject } from './contents';
import { drawMessages, drawSubscriptions } from './draw';
import { ANY_REASON, compareOutcomes, parseOutcome, withoutEnd } from './outcomes';
import { parseMessages, parseSubscription, type Message, type SubscriptionLog } from './parse';
import { coldMessages } from './sources';
import type { Check, Comparison } from './verdict';

/** What `expectPromise` gives. */
export interface DiagramExpectation {
  /** Expects this diagram. `values` says what its letters stand for, and `error` what its `#` does. */
  toBe(marbles: string, values?: object, error?: unknown): void;
}

/** What `expectObservable` gives. */
export interface ObservableExpectation<T> extends DiagramExpectation {
  /** Expects what `other` emits. */
  toEqual(other: Observable<T>): void;
}

/** What `expectSubscriptions` gives. */
export interface SubscriptionsExpectation {
  /** Expects one subscription for each diagram. */
  toBe(marbles: string | string[]): void;
}

/** A cold Observable among the values stands for its diagram. */
const withInnerDiagrams = (values?: object): object | undefined =>
  isObject(values)
    ? Object.fromEntries(
        Object.entries(values).map(([key, value]) => [key, coldMessages.get(value) ?? value]),
      )
    : values;

const isLog = (log: unknown): boolean =>
  isObject(log) && 'subscribedFrame' in log && 'unsubscribedFrame' in log;

/** Records what a test's Observables and promises do, and compares that with its diagrams at the end. */
export class Expectations {
  /** The number of notifications so far. Beyond `limit`, everything is unsubscribed. */
  recorded = 0;
  readonly subscriptions = new Subscription();
  readonly checks: Check[] = [];
  /** Why the run makes no sense, if a source has failed for lack of something in the test. */
  fault?: unknown;

  constructor(
    readonly clock: Clock,
    readonly limit: number,
  ) {}

  observable<T>(
    source: Observable<T>,
    subscriptionMarbles: string | null | undefined,
    origin: Error,
  ): ObservableExpectation<T> {
    const { subscribedFrame, unsubscribedFrame } = parseSubscription(
      subscriptionMarbles ?? '',
      'subscription',
    );
    const watch = (observable: Observable<T>, name: string): Message[] => {
      check(isObservable(observable), name, 'an Observable', observable);
      const messages: Message[] = [];
      const subscription = new Subscription();
      this.subscriptions.add(subscription);
      const subscribe = (): void => this.#record(observable, messages, subscription);
      this.clock.schedule(subscribedFrame < Infinity ? subscribedFrame : 0, subscribe);
      if (unsubscribedFrame < Infinity)
        this.clock.schedule(unsubscribedFrame, () => subscription.unsubscribe());
      return messages;
    };
    const actual = watch(source, 'observable');
    const expect = this.#begin('expectObservable', origin);
    const compare = (expected: Message[], values?: object) => (): Comparison => ({
      actual,
      expected,
      draw: () => drawMessages(expected, actual, values),
    });
    return {
      toBe(marbles, values, error) {
        values = withInnerDiagrams(values);
        expect(() => compare(parseMessages(marbles, values, error), values ?? {}));
      },
      toEqual: (other) => expect(() => compare(watch(other, 'other'))),
    };
  }

  promise(promise: PromiseLike<unknown>, origin: Error): DiagramExpectation {
    check(isThenable(promise), 'promise', 'a promise', promise);
    const recorded: Message[] = [];
    this.#record(from(promise), recorded, this.subscriptions, false);
    const expect = this.#begin('expectPromise', origin);
    return {
      toBe: (marbles, values, error = ANY_REASON) =>
        expect(() => {
          const wanted = parseOutcome(marbles, values, error);
          return () => compareOutcomes(withoutEnd(recorded), wanted, values);
        }),
    };
  }

  logs(logs: SubscriptionLog[], origin: Error): SubscriptionsExpectation {
    check(
      Array.isArray(logs) && logs.every(isLog),
      'logs',
      'the subscriptions of a cold or hot Observable',
      logs,
    );
    const expect = this.#begin('expectSubscriptions', origin);
    return {
      toBe: (marbles) =>
        expect(() => {
          const expected = [marbles]
            .flat()
            .map((diagram) => parseSubscription(diagram, 'marbles'))
            .filter((log) => log.subscribedFrame < Infinity);
          return () => {
            // Only the frames count, and they are all that the drawing shows.
            const actual = logs.map(({ subscribedFrame, unsubscribedFrame }) => ({
              subscribedFrame,
              unsubscribedFrame,
            }));
            return { actual, expected, draw: () => drawSubscriptions(expected, actual) };
          };
        }),
    };
  }

  /** Notes an expectation. Its `toBe` hands the returned function what reads its arguments. */
  #begin(helper: string, origin: Error): (prepare: () => () => Comparison) => void {
    const check: Check = { helper, origin, isStated: false, comparisons: [] };
    this.checks.push(check);
    return (prepare) => {
      check.isStated = true;
      check.comparisons.push(prepare());
    };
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
      messages.push({ frame: tidy(this.clock.now - origin), notification });
      if (++this.recorded > this.limit) this.subscriptions.unsubscribe();
    };
    listen(source, (subscription) => owner.add(subscription), {
      next: (value) => {
        if (!recordsInners || !isObservable(value)) return add({ kind: 'N', value });
        const inner: Message[] = [];
        add({ kind: 'N', value: inner });
        this.#record(value, inner, this.subscriptions, false, this.clock.now);
      },
      error: (error) => {
        const explained = explainMissingFrames(error);
        if (!Object.is(explained, error)) this.fault = explained;
        add({ kind: 'E', error });
      },
      complete: () => add({ kind: 'C' }),
    });
  }
}
