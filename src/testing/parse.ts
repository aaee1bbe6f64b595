import { noop, type ObservableNotification } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { checkString } from '../errors/checks';
import { tidy } from './clock';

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
function inRunMode<R>(marbles: string, parse: () => R): R {
  checkString(marbles, 'marbles');
  return new TestScheduler(noop).run(parse);
}

export function parseMessages(marbles: string, values?: object, error: unknown = 'error'): Message[] {
  const parsed = inRunMode(marbles, () =>
    TestScheduler.parseMarbles(marbles, values, undefined, false, true),
  );
  // The parser's own notifications have spare keys, and it would replace a falsy error.
  return parsed.map(({ frame: exact, notification }): Message => {
    const frame = tidy(exact);
    if (notification.kind === 'N') return { frame, notification: { kind: 'N', value: notification.value } };
    return { frame, notification: notification.kind === 'E' ? { kind: 'E', error } : { kind: 'C' } };
  });
}

export function parseSubscription(marbles: string): SubscriptionLog {
  const log = inRunMode(marbles, () => TestScheduler.parseMarblesAsSubscriptions(marbles, true));
  return { subscribedFrame: tidy(log.subscribedFrame), unsubscribedFrame: tidy(log.unsubscribedFrame) };
}
