/**
 * Where a call was made. An `Error` is the cheap form, since its text is made only when it is read. But
 * it holds the `this` of each frame, so it must not outlive the work.
 */
export type Caller = Pick<Error, 'stack'>;

/** Gives `error` a stack of its own name and message, and of the frames of `caller`. */
export function withStackOf(error: Error, { stack = '' }: Caller = error): Error {
  // Only V8 begins a stack with the name, and only Firefox makes one that is assigned enumerable.
  error.stack = `${error}\n${stack.replace(/^Error.*\n/, '')}`.trim();
  return Object.defineProperty(error, 'stack', { enumerable: false });
}
