import { noop, type ObservableNotification } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { check, checkString } from '../errors/checks';
import { tidy } from './clock';
import { isObject } from './contents';

export interface Message {
  frame: number;
  notification: ObservableNotification<unknown>;
}

/** When one subscription began and ended. `Infinity` is never. */
export interface SubscriptionLog {
  /** The frame of the `^`. */
  subscribedFrame: number;
  /** The frame of the `!`. */
  unsubscribedFrame: number;
}

/** RxJS's own parser reads the diagrams. Only inside `run` does it take a frame to be 1 ms. */
const inRunMode = <R>(parse: () => R): R => new TestScheduler(noop).run(parse);

export function parseMessages(marbles: string, values?: object, error: unknown = 'error'): Message[] {
  checkString(marbles, 'marbles');
  const table = isObject(values) ? values : undefined;
  const parsed = inRunMode(() => TestScheduler.parseMarbles(marbles, table, undefined, false, true));
  // As in RxJS, `cold('#', null, error)` is fine.
  const hasLetters = parsed.some(({ notification }) => notification.kind === 'N');
  check(values === table || !hasLetters, 'values', 'an object that says what the letters stand for', values);
  // The parser's own notifications have spare keys, and it would replace a falsy error.
  return parsed.map(({ frame: exact, notification }): Message => {
    const frame = tidy(exact);
    if (notification.kind === 'N') return { frame, notification: { kind: 'N', value: notification.value } };
    return { frame, notification: notification.kind === 'E' ? { kind: 'E', error } : { kind: 'C' } };
  });
}

export function parseSubscription(marbles: string, name: string): SubscriptionLog {
  checkString(marbles, name);
  const log = inRunMode(() => TestScheduler.parseMarblesAsSubscriptions(marbles, true));
  return { subscribedFrame: tidy(log.subscribedFrame), unsubscribedFrame: tidy(log.unsubscribedFrame) };
}
