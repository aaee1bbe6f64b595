import { blame } from './verdict';

interface Pause {
  helper: string;
  /** Made in that helper, so that its next frame is the line of the test. */
  origin: Error;
  isAwaited: boolean;
}

/** The calls of `advance` and `flush`. Without an `await` they would look like those that let time pass at once. */
export class Pauses {
  readonly #all: Pause[] = [];

  /** Gives a promise that notes whether anybody waits for it. `start` is given what fulfils it. */
  begin(helper: string, origin: Error, start: (end: () => void) => void): Promise<void> {
    const pause = { helper, origin, isAwaited: false };
    this.#all.push(pause);
    const promise = new Promise<void>((resolve) => start(resolve));
    const { then } = promise;
    const noteAndThen = (...handlers: []): unknown => {
      pause.isAwaited = true;
      return then.apply(promise, handlers);
    };
    // With another constructor, `await` has to call `then`.
    return Object.defineProperties(promise, {
      then: { value: noteAndThen },
      constructor: { value: undefined },
    });
  }

  /** Throws for the first that nobody has awaited. */
  verify(): void {
    const forgotten = this.#all.find(({ isAwaited }) => !isAwaited);
    if (!forgotten) return;
    const { helper, origin } = forgotten;
    throw blame(new Error(`${helper}() must be awaited: no time passes until then`), origin);
  }
}
