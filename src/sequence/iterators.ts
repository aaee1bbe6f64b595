import { hasMethod } from '../errors/checks';
import type { Sequence } from './types';

type Pulled = IteratorResult<unknown>;

/** Any iterator or stream, behind one way to pull and to close. */
export interface ClosableIterator {
  readonly isAsync: boolean;
  next(): Pulled | Promise<Pulled>;
  /** @param isPulling Whether a `next` has no answer yet. */
  close(isPulling: boolean): Promise<unknown>;
}

interface NodeStream {
  method?: string | null;
  destroy(): void;
}

export const isWebStream = (value: unknown): value is ReadableStream => hasMethod(value, 'getReader');

export const isNodeStream = (value: unknown): value is NodeStream =>
  hasMethod(value, 'unpipe') && hasMethod(value, 'destroy');

/**
 * Destroys a Node stream as leaving `for await` does. That first parts a server's request from its
 * socket, over which the reply still has to go. Only a request has a `method`.
 */
function destroy(stream: NodeStream): void {
  // On a request of HTTP/2 `socket` cannot be set, and need not be.
  if (stream.method) Reflect.set(stream, 'socket', null);
  stream.destroy();
}

/** A web stream's own iterator puts `return` behind a pending `next`. Its reader can cancel at once. */
function readerOf(stream: ReadableStream): ClosableIterator {
  const reader = stream.getReader();
  const unlock = (): void => reader.releaseLock();
  const unlockAtEnd = (step: Pulled): Pulled => {
    if (step.done) unlock();
    return step;
  };
  const unlockAndThrow = (error: unknown): never => {
    unlock();
    throw error;
  };
  return {
    isAsync: true,
    next: () => (reader.read() as Promise<Pulled>).then(unlockAtEnd, unlockAndThrow),
    close() {
      const canceling = reader.cancel();
      unlock();
      return canceling;
    },
  };
}

export function iteratorOf(values: Sequence<unknown>): ClosableIterator {
  if (isWebStream(values)) return readerOf(values);
  const isAsync = hasMethod(values, Symbol.asyncIterator);
  const iterator = isAsync
    ? (values as AsyncIterable<unknown>)[Symbol.asyncIterator]()
    : (values as Iterable<unknown>)[Symbol.iterator]();
  return {
    isAsync,
    next: () => iterator.next(),
    async close(isPulling) {
      // A Node stream's iterator puts `return` behind a pending `next` too.
      if (isPulling && isNodeStream(values)) destroy(values);
      // A generator that has itself stopped the pass cannot be closed before it has yielded.
      if (isPulling && !isAsync) await undefined;
      await iterator.return?.();
    },
  };
}
