import { check } from '../errors/checks';
import { drawMessages } from './draw';
import { parseMessages, type Message } from './parse';
import type { Comparison } from './verdict';

/** Stands for the reason of a rejection that the test has not named. */
export const ANY_REASON = { asymmetricMatch: (): boolean => true, toJSON: (): string => 'of any kind' };

/** A promise has no completion apart from its value. */
export const withoutEnd = (messages: Message[]): Message[] =>
  messages.filter(({ notification }) => notification.kind !== 'C');

/** Reads the diagram of a promise. */
export function parseOutcome(marbles: string, values: object | undefined, error: unknown): Message[] {
  const messages = parseMessages(marbles, values, error);
  const endsEmpty = messages[0]?.notification.kind === 'C';
  check(!endsEmpty, 'marbles', 'with a value before the "|", as a promise cannot end without one', marbles);
  return withoutEnd(messages);
}

export function compareOutcomes(actual: Message[], wanted: Message[], values?: object): Comparison {
  // A runner's own comparison does not know `ANY_REASON`, so it is given the reason that came.
  const rejection = actual.find(({ notification }) => notification.kind === 'E')?.notification;
  const expected = wanted.map(({ frame, notification }) => {
    const takesAny = notification.kind === 'E' && notification.error === ANY_REASON;
    return { frame, notification: takesAny && rejection ? rejection : notification };
  });
  return { actual, expected, draw: () => drawMessages(expected, actual, values) };
}
