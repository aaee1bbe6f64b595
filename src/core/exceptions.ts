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

/**
 * The work was canceled.
 *
 * @example
 * ```ts
 * const text = await reply.fail(QPromiseCanceledException, () => 'Stopped');
 * ```
 */
export class QPromiseCanceledException extends QPromiseException {
  /** The name of the class, which survives minification. */
  declare name: 'QPromiseCanceledException';
  /** @internal */
  static override kind = 'Canceled';
}

/**
 * The sender or the context ended before the wait did.
 *
 * @example
 * ```ts
 * const text = await toQPromise(socket.received).fail(QPromiseContextException, () => 'The socket is gone');
 * ```
 */
export class QPromiseContextException extends QPromiseException {
  /** The name of the class, which survives minification. */
  declare name: 'QPromiseContextException';
  /** @internal */
  static override kind = 'Context';
}

/**
 * The wait ran out of time.
 *
 * @example
 * ```ts
 * const text = await reply.timeout(5000).fail(QPromiseTimeoutException, () => 'No answer');
 * ```
 */
export class QPromiseTimeoutException extends QPromiseException {
  /** The name of the class, which survives minification. */
  declare name: 'QPromiseTimeoutException';
  /** @internal */
  static override kind = 'Timeout';
}

/**
 * A failure was signalled without a reason.
 *
 * @example
 * ```ts
 * const closed = new QSignal();
 * QPromise.connect(socket.received, closed).fail(QPromiseUndefinedException, () => show('Closed'));
 * ```
 */
export class QPromiseUndefinedException extends QPromiseException {
  /** The name of the class, which survives minification. */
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

/**
 * Whether `error` only says that nobody needs the result any more: a cancellation or an ended context.
 *
 * @example
 * ```ts
 * try {
 *   show(await reply);
 * } catch (error) {
 *   if (!isTeardown(error)) throw error;
 * }
 * ```
 */
export function isTeardown(error: unknown): error is QPromiseCanceledException | QPromiseContextException {
  return isCancellation(error) || error instanceof QPromiseContextException;
}

/** Whether the host should hear of `error`. Node wraps the reason of an abort in an `AbortError`. */
export function isFailure(error: unknown): boolean {
  const wrapper = error as Error | undefined;
  return !isTeardown(wrapper?.name === 'AbortError' ? wrapper.cause : error);
}
