import { Observable, Subject, type Observer, type Subscriber, type Subscription } from 'rxjs';
import { check } from '../errors/checks';
import type { Clock } from './clock';
import { parseMessages, type Message, type SubscriptionLog } from './parse';

/** A source of a marble test, which records who subscribes to it. */
export interface Logged {
  /** For `expectSubscriptions`. */
  readonly subscriptions: SubscriptionLog[];
}

/** What `cold` gives. */
export type ColdObservable<T> = Observable<T> & Logged;
/** What `hot` gives. */
export type HotObservable<T> = Subject<T> & Logged;

/** The diagrams of cold Observables, by which they stand for inner Observables in an expectation. */
export const coldMessages = /* @__PURE__ */ new WeakMap<object, Message[]>();

/** Plays `messages` from now on. The marks of a group come in one go. Returns what stops that. */
export function play<T>(clock: Clock, messages: Message[], observer: Observer<T>): () => void {
  const send = ({ notification }: Message): void => {
    if (notification.kind === 'N') observer.next(notification.value as T);
    else if (notification.kind === 'E') observer.error(notification.error);
    else observer.complete();
  };
  const groups = new Map<number, Message[]>();
  for (const message of messages.filter(({ frame }) => frame >= 0)) {
    if (!groups.has(message.frame)) groups.set(message.frame, []);
    groups.get(message.frame)!.push(message);
  }
  const stops = [...groups].map(([frame, group]) => clock.schedule(frame, () => group.forEach(send)));
  return () => stops.forEach((stop) => stop());
}

function log(clock: Clock, logs: SubscriptionLog[], subscriber: Subscriber<never>): void {
  const entry = { subscribedFrame: clock.now, unsubscribedFrame: Infinity };
  logs.push(entry);
  subscriber.add(() => (entry.unsubscribedFrame = clock.now));
}

export function createCold<T>(
  clock: Clock,
  marbles: string,
  values?: object,
  error?: unknown,
): ColdObservable<T> {
  const messages = parseMessages(marbles, values, error);
  check(!marbles.includes('^'), 'marbles', 'without "^" for a cold Observable', marbles);
  const subscriptions: SubscriptionLog[] = [];
  const cold = new Observable<T>((subscriber) => {
    log(clock, subscriptions, subscriber);
    return play(clock, messages, subscriber);
  });
  coldMessages.set(cold, messages);
  return Object.assign(cold, { subscriptions });
}

/** A Subject, as RxJS's is, so that a test can also push values into it. */
export function createHot<T>(clock: Clock): HotObservable<T> {
  const subscriptions: SubscriptionLog[] = [];
  const subject = new Subject<T>();
  const subscribe = subject.subscribe.bind(subject) as (...args: unknown[]) => Subscription;
  const logged = new Observable<T>((subscriber) => {
    log(clock, subscriptions, subscriber);
    return subscribe(subscriber);
  });
  return Object.assign(subject, { subscriptions, subscribe: logged.subscribe.bind(logged) });
}
