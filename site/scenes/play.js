// A scene is a few lines of JavaScript that run the real package on virtual time. Playing one gives
// the rows of its picture.
import * as rxjs from 'rxjs';
import * as qt from '../../dist/index.js';
import { marbles } from '../../dist/testing.js';

const LAST_FRAME = 60;
const AsyncFunction = (async () => {}).constructor;

/** A frame is a millisecond, and virtual time begins at 0. */
const now = () => Date.now();

/** One line of a picture. Its `marks` are moments, and its `spans` stretches of time. */
class Row {
  marks = [];
  spans = [];
  #following = new rxjs.Subscription();

  constructor(name) {
    this.name = String(name);
  }

  mark(kind, text = '') {
    this.marks.push({ kind, frame: now(), text: String(text) });
  }

  markFailure(error) {
    if (qt.isTeardown(error))
      this.mark('abort', error instanceof qt.QPromiseCanceledException ? 'canceled' : 'ended');
    else
      this.mark(
        'error',
        error instanceof qt.QPromiseTimeoutException ? 'timeout' : (error?.message ?? error),
      );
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
}

/** What a scene can call, beside the exports of RxJS and rxjs-qt. */
function helpersFor(rows, hot) {
  /** A new row goes below those whose names have the same first word, such as `load a` and `load b`. */
  function rowNamed(name) {
    if (!rows.some((row) => row.name === name)) {
      const sibling = rows.findLastIndex((row) => row.name.startsWith(`${name.split(' ')[0]} `));
      rows.splice(sibling < 0 ? rows.length : sibling + 1, 0, new Row(name));
    }
    return rows.find((row) => row.name === name);
  }

  function source(name, diagram) {
    const [subject, row] = [hot(diagram), new Row(name)];
    row.follow(subject);
    rows.push(row);
    const bars = new Row('subscribed');
    const logged = rxjs.defer(() => {
      const isTaken = bars.spans.some(({ to }) => to === undefined);
      const target = isTaken ? new Row('subscribed') : bars;
      if (!rows.includes(target)) rows.splice(rows.indexOf(isTaken ? bars : row) + 1, 0, target);
      return subject.pipe(rxjs.finalize(target.begin('subscription')));
    });
    return Object.assign(logged, { error: (error) => subject.error(error) });
  }

  function work(name, frames, task, result) {
    const row = rowNamed(String(name));
    const end = row.begin('call');
    return new Promise((resolve, reject) => {
      const timer = setTimeout(() => resolve(result), frames);
      task?.signal.addEventListener('abort', () => {
        clearTimeout(timer);
        reject(task.signal.reason);
      });
    })
      .catch((reason) => {
        if (!row.spans.some(({ kind }) => kind === 'pending')) row.mark('abort', 'aborted');
        throw reason;
      })
      .finally(end);
  }

  function show(name, subject) {
    const row = rowNamed(String(name));
    row.isOutput = true;
    if (rxjs.isObservable(subject)) row.follow(subject);
    else row.await(Promise.resolve(subject));
  }

  return { source, work, show };
}

/** Rejects with whatever the scene throws. */
export async function play(code) {
  const rows = [];
  await marbles(
    async ({ hot }) => {
      const names = { ...rxjs, ...qt, ...helpersFor(rows, hot) };
      const known = Object.keys(names).filter((name) => /^\w+$/.test(name) && name !== 'default');
      // In a block, the scene may declare a name that is also an export.
      await new AsyncFunction(...known, `{${code}\n}`)(...known.map((name) => names[name]));
    },
    { maxFrames: LAST_FRAME, limit: 2000 },
  );
  // The copy comes first, so that what was still open at the end is drawn so.
  const picture = structuredClone([
    ...rows.filter((row) => !row.isOutput),
    ...rows.filter((row) => row.isOutput),
  ]);
  for (const row of rows) row.stop();
  return picture;
}
