import inspect from 'object-inspect';
import * as rxjs from 'rxjs';
import * as qt from '../../dist/index.js';

/** A frame is a millisecond, and virtual time begins at 0. */
const now = () => Date.now();

/** A value as a picture and the playground's output show it: a string as it is, and an object with its fields. */
export const textOf = (value) => (typeof value === 'string' ? value : inspect(value));

const isTimeout = (error) =>
  error instanceof qt.QPromiseTimeoutException || error instanceof rxjs.TimeoutError;

/** One line of a picture. Its `marks` are moments, and its `spans` stretches of time. */
export class Row {
  marks = [];
  spans = [];
  #following = new rxjs.Subscription();

  constructor(name) {
    this.name = String(name);
  }

  mark(kind, text = '') {
    this.marks.push({ kind, frame: now(), text: textOf(text) });
  }

  markFailure(error) {
    if (qt.isTeardown(error))
      this.mark('abort', error instanceof qt.QPromiseCanceledException ? 'canceled' : 'ended');
    else this.mark('error', isTimeout(error) ? 'timeout' : (error?.message ?? error));
  }

  /** Gives the function that ends the span. */
  begin(kind) {
    const span = { kind, from: now() };
    this.spans.push(span);
    return () => void (span.to ??= now());
  }

  follow(observable) {
    const end = this.begin('line');
    const subscription = observable.pipe(rxjs.finalize(end)).subscribe({
      next: (value) => this.mark('value', value),
      error: (error) => this.markFailure(error),
      complete: () => this.mark('complete'),
    });
    this.#following.add(subscription);
  }

  stop() {
    this.#following.unsubscribe();
  }

  await(promise) {
    const settling = promise.then(
      (value) => this.mark('result', value),
      (error) => this.markFailure(error),
    );
    settling.then(this.begin('pending'));
  }

  /** A copy of what had happened by the end of `frame`. */
  upTo(frame) {
    return {
      name: this.name,
      marks: this.marks.filter((mark) => mark.frame <= frame),
      spans: this.spans
        .filter(({ from }) => from <= frame)
        .map(({ to, ...open }) => (to <= frame ? { ...open, to } : open)),
    };
  }
}
