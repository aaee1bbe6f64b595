const KIND = /* @__PURE__ */ Symbol.for('rxjs-qt');

/** Makes `instanceof` hold between the package's ESM and CJS copies, whose classes differ. */
class QPromiseException extends Error {
  /** @internal */
  static kind: string;

  constructor(message?: string, options?: { cause?: unknown }) {
    super(message, options);
    this.name = `QPromise${new.target.kind}Exception`;
  }

  /** @internal */
  get [KIND](): string {
    return (this.constructor as typeof QPromiseException).kind;
  }

  /** @internal */
  static override [Symbol.hasInstance](value: unknown): boolean {
    // A user's subclass has no kind of its own, and keeps the ordinary test.
    return Object.prototype.hasOwnProperty.call(this, 'kind')
      ? (value as QPromiseException | undefined)?.[KIND] === this.kind
      : super[Symbol.hasInstance](value);
  }
}

/** The work was canceled. */
export class QPromiseCanceledException extends QPromiseException {
  declare name: 'QPromiseCanceledException';
  /** @internal */
  static override kind = 'Canceled';
}

/** The sender or the context ended before the wait did. */
export class QPromiseContextException extends QPromiseException {
  declare name: 'QPromiseContextException';
  /** @internal */
  static override kind = 'Context';
}

/** The wait ran out of time. */
export class QPromiseTimeoutException extends QPromiseException {
  declare name: 'QPromiseTimeoutException';
  /** @internal */
  static override kind = 'Timeout';
}

/** A failure was signalled without a reason. */
export class QPromiseUndefinedException extends QPromiseException {
  declare name: 'QPromiseUndefinedException';
  /** @internal */
  static override kind = 'Undefined';
}

/** Puts the label of the work, if it has one, before a message. */
export const named = (message: string, label?: string): string => (label ? `${label}: ${message}` : message);

export const canceled = (label?: string): Error =>
  new QPromiseCanceledException(named('The work was canceled', label));

export const contextEnded = (label?: string): Error =>
  new QPromiseContextException(named('The context ended', label));

export const timedOut = (ms: number, label?: string): Error =>
  new QPromiseTimeoutException(named(`Timed out after ${ms} ms`, label));

const SENDER_ENDED = 'The sender ended without a value';

export const senderEnded = (label?: string): Error =>
  new QPromiseContextException(named(SENDER_ENDED, label));

export const isSenderEnd = (error: unknown): boolean =>
  error instanceof QPromiseContextException && error.message.endsWith(SENDER_ENDED);

export const isCancellation = (error: unknown): boolean => error instanceof QPromiseCanceledException;

/** Whether `error` only says that nobody needs the result any more: a cancellation or an ended context. */
export function isTeardown(error: unknown): error is QPromiseCanceledException | QPromiseContextException {
  return isCancellation(error) || error instanceof QPromiseContextException;
}

/** Whether the host should hear of `error`. Node wraps the reason of an abort in an `AbortError`. */
export function isFailure(error: unknown): boolean {
  const wrapper = error as Error | undefined;
  return !isTeardown(wrapper?.name === 'AbortError' ? wrapper.cause : error);
}
