import { isObservable, noop, type Observable } from 'rxjs';
import { check, hasMethod, isThenable } from '../errors/checks';
import type { Scope } from '../lifetime/scope';
import { listen } from '../source/listen';
import { dismiss } from '../util/follow';
import { fromForeign, isForeignObservable } from '../util/foreign-observable';
import { isNodeStream, isWebStream, iteratorOf, type ClosableIterator } from './iterators';
import type { Job } from './job';
import type { Sequence } from './types';

/** Where the items of a sequence go. */
export interface Sink {
  takeItem(item: unknown): void;
  endInput(): void;
  fail(error: unknown): void;
}

/** A sequence that gives an item only when it is asked. */
export interface Input {
  readonly canPull: boolean;
  pull(): void;
}

const isPulled = (values: unknown): boolean =>
  hasMethod(values, Symbol.iterator) || hasMethod(values, Symbol.asyncIterator) || isWebStream(values);

export function checkSequence(values: unknown): void {
  const ok = isObservable(values) || isPulled(values) || isForeignObservable(values);
  check(ok, 'values', 'an iterable or an Observable', values);
}

/** The items of an array or a `Set` that holds promises. Those exist already, and may reject at any time. */
function heldPromises(values: unknown): unknown[] | undefined {
  const held = values instanceof Set ? [...values] : values;
  return Array.isArray(held) && held.some(isThenable) ? held : undefined;
}

/** For values whose work has ended before it began. They fare as if it had ended just after. */
export function discard(values: Sequence<unknown>): void {
  heldPromises(values)?.forEach(dismiss);
  const isStream = isNodeStream(values) || (isWebStream(values) && !values.locked);
  if (isStream) new IteratorInput(values, NOWHERE).pullAndClose();
}

const NOWHERE: Sink = { takeItem: noop, endInput: noop, fail: noop };

class IteratorInput implements Input {
  readonly #iterator: ClosableIterator;
  readonly #sink: Sink;
  /** It is `over` once the iterator has ended, failed or been closed. */
  #phase: 'resting' | 'pulling' | 'over' = 'resting';

  constructor(values: Sequence<unknown>, sink: Sink) {
    this.#iterator = iteratorOf(values);
    this.#sink = sink;
  }

  get canPull(): boolean {
    return this.#phase === 'resting';
  }

  pull(): void {
    this.#phase = 'pulling';
    try {
      const step = this.#iterator.next();
      if (this.#iterator.isAsync) Promise.resolve(step).then(this.#acceptLater, this.#fail);
      else this.#accept(step as IteratorResult<unknown>);
    } catch (error) {
      this.#fail(error);
    }
  }

  /** The pass has its outcome by now, so a failure of the clean-up goes nowhere, as in `for await`. */
  close(onClosing?: Job['onInputClosing']): void {
    const phase = this.#phase;
    if (phase === 'over') return;
    this.#phase = 'over';
    const closing = this.#iterator.close(phase === 'pulling');
    closing.catch(noop);
    // A generator begins its clean-up only when the pending pull has an answer, which may be never.
    if (phase === 'resting') onClosing?.(closing);
  }

  pullAndClose(): void {
    this.pull();
    this.close();
  }

  #accept({ done, value }: IteratorResult<unknown>): void {
    if (this.#phase === 'over') return dismiss(value);
    this.#phase = done ? 'over' : 'resting';
    if (done) this.#sink.endInput();
    else this.#sink.takeItem(value);
  }

  readonly #acceptLater = (step: IteratorResult<unknown>): void => {
    try {
      this.#accept(step);
    } catch (error) {
      this.#fail(error);
    }
  };

  readonly #fail = (error: unknown): void => {
    this.#phase = 'over';
    this.#sink.fail(error);
  };
}

function pushFrom(source: Observable<unknown>, sink: Sink, scope: Scope): void {
  listen(source, (subscription) => scope.onDestroy(() => subscription.unsubscribe()), {
    next: (item) => sink.takeItem(item),
    error: (error) => sink.fail(error),
    complete: () => sink.endInput(),
  });
}

/** Every promise is taken in at once, so that a rejection anywhere is heard, or dropped if the pass is over. */
function pushAll(items: unknown[], sink: Sink, scope: Scope): void {
  for (const item of items) {
    if (scope.ended) dismiss(item);
    else sink.takeItem(item);
  }
  sink.endInput();
}

/** Feeds `sink` until `scope` ends. Gives an `Input` if the items have to be pulled. */
export function openInput(
  values: Sequence<unknown>,
  sink: Sink,
  scope: Scope,
  onClosing?: Job['onInputClosing'],
): Input | undefined {
  if (isObservable(values)) return void pushFrom(values, sink, scope);
  if (!isPulled(values)) return void pushFrom(fromForeign(values), sink, scope);
  const held = heldPromises(values);
  if (held) return void pushAll(held, sink, scope);
  const input = new IteratorInput(values, sink);
  scope.onDestroy(() => input.close(onClosing));
  return input;
}
