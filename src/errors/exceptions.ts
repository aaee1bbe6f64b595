import { withStackOf, type Caller } from './caller';

const KIND = /* @__PURE__ */ Symbol.for('rxjs-qt');
const kindOf = (error: unknown): string | undefined => (error as QPromiseException | undefined)?.[KIND];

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
      ? kindOf(value) === this.kind
      : super[Symbol.hasInstance](value);
  }
}

/**
 * Why work was torn down: `'canceled'` by `cancel()`, `'replaced'` by a newer run, `'dropped'` by the mode
 * `'exhaust'`, `'context'` since its owner or `signal` has ended, or `'sender'` since the source has ended
 * with no value.
 */
export type TeardownReason = 'canceled' | 'replaced' | 'dropped' | 'context' | 'sender';

/** As an error's `message`, its `reason` is not enumerable, and so leaves comparisons alone. */
const withReason = (error: Error, value: TeardownReason): Error =>
  Object.defineProperty(error, 'reason', { value, writable: true, configurable: true });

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
  /** Why the work was torn down. */
  declare reason: TeardownReason;
  /** @internal */
  static override kind = 'Canceled';

  /** Makes one whose `reason` is `'canceled'`. */
  constructor(message?: string, options?: { cause?: unknown }) {
    super(message, options);
    withReason(this, 'canceled');
  }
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
  /** Why the work was torn down. */
  declare reason: TeardownReason;
  /** @internal */
  static override kind = 'Context';

  /** Makes one whose `reason` is `'context'`. */
  constructor(message?: string, options?: { cause?: unknown }) {
    super(message, options);
    withReason(this, 'context');
  }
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

export const canceled = (label?: string, reason: TeardownReason = 'canceled'): Error =>
  withReason(new QPromiseCanceledException(named('The work was canceled', label)), reason);

export const contextEnded = (label?: string): Error =>
  new QPromiseContextException(named('The context ended', label));

export const timeoutMessage = (ms: number): string => `Timed out after ${ms} ms`;

export const timedOut = ({
  timeout,
  label,
  caller,
}: {
  timeout?: number;
  label?: string;
  caller?: Caller;
}): Error => withStackOf(new QPromiseTimeoutException(named(timeoutMessage(timeout!), label)), caller);

export const senderEnded = (label?: string): Error =>
  withReason(new QPromiseContextException(named('The sender ended without a value', label)), 'sender');

export const isCancellation = (error: unknown): boolean => kindOf(error) === 'Canceled';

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
  return isCancellation(error) || kindOf(error) === 'Context';
}

/** Whether `test` holds for what `error` stands for. Node wraps the reason of an abort, and `any` many reasons. */
function standsFor(error: unknown, test: (cause: unknown) => boolean): boolean {
  const { name, cause, errors } = Object(error) as AggregateError;
  if (name === 'AggregateError' && Array.isArray(errors) && errors.length)
    return errors.some((one) => standsFor(one, test));
  return test(name === 'AbortError' ? cause : error);
}

/** Whether the host should hear of `error`. */
export const isFailure = (error: unknown): boolean => standsFor(error, (cause) => !isTeardown(cause));

/** Whether work that throws `error` has let down whoever asked for it, and was not merely called off. */
export const isLetdown = (error: unknown): boolean =>
  standsFor(error, (cause) => !isTeardown(cause) || !['canceled', 'context'].includes(cause.reason));
