import { config, Observable, Subject, Subscription } from 'rxjs';
import { QObject, QPromise } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';

export const boom = new Error('boom');
export const fails = (error = boom) => {
  throw error;
};
export const range = (length) => Array.from({ length }, (_, index) => index);
export const sleep = (ms, value) => new Promise((resolve) => setTimeout(resolve, ms, value));

/** Fulfils after all microtasks, and after the timers of zero delay that exist now. */
export const turn = () => sleep(0);

export const cleanups = [];

/** For what a spec keeps live to its last line: ends it before the leak check, which then shows what that has left. */
export function endedAfterwards(thing) {
  const end = ['destroy', 'cancel', 'unsubscribe', 'disconnect'].find((name) => thing[name]);
  cleanups.push(() => thing[end]());
  return thing;
}

export { rxMarbles } from './rx-marbles.js';

/** A pending promise with its controls. */
export function deferred(Kind = QPromise) {
  const controls = {};
  controls.promise = new Kind((resolve, reject, context) =>
    Object.assign(controls, { resolve, reject, context }),
  );
  return controls;
}

/** Subscribes, and gives the live list of what came: values, `{ error }` and `'complete'`. */
export function record(source) {
  const seen = [];
  const subscription = source.subscribe({
    next: (value) => seen.push(value),
    error: (error) => seen.push({ error }),
    complete: () => seen.push('complete'),
  });
  return Object.defineProperty(seen, 'subscription', { value: subscription });
}

/** Counts up from 0, synchronously, until it is unsubscribed. */
export function endless() {
  const source = new Observable((subscriber) => {
    while (!subscriber.closed && source.sent < 1e5) subscriber.next(source.sent++);
    return () => (source.released = true);
  });
  return Object.assign(source, { sent: 0, released: false });
}

/** A source that emits what `push` is given, and whose teardown throws. */
export function faultyTeardown() {
  const source = new Observable((subscriber) => {
    source.push = (value) => subscriber.next(value);
    return () => fails();
  });
  return source;
}

/** The errors that RxJS's `config.onUnhandledError` gets from `action`. */
export async function reportsOf(action) {
  const reports = [];
  config.onUnhandledError = (error) => reports.push(error);
  try {
    await action();
    await turn();
    await turn();
  } finally {
    config.onUnhandledError = null;
  }
  return reports;
}

/** The rejections that the host reports as unhandled from `action`. */
export async function unhandledOf(action) {
  const reasons = [];
  await jasmine.spyOnGlobalErrorsAsync(async (spy) => {
    spy.and.callFake((reason) => reasons.push(reason));
    await action();
    await sleep(5);
    await sleep(5);
  });
  return reasons;
}

/** What the host hears from `action` in either way. */
export async function heardOf(action) {
  let reports;
  const unhandled = await unhandledOf(async () => (reports = await reportsOf(action)));
  return [...reports, ...unhandled];
}

/** The number of hooks on a `QObject`. The leak check sees work that is live, and this what ended work has left. */
export function hooksOn(object) {
  const ring = object[Symbol.for('rxjs-qt.scope.1')];
  let count = ring.incoming?.size ?? 0;
  for (let entry = ring.next; entry !== ring; entry = entry.next) count++;
  return count;
}

/** Like Angular's `DestroyRef` before version 20: it throws once destroyed, and walks its live list. */
export function oldDestroyRef() {
  const callbacks = [];
  let destroyed = false;
  return {
    callbacks,
    onDestroy(callback) {
      if (destroyed) throw new Error('NG0911: View has already been destroyed.');
      callbacks.push(callback);
      return () => callbacks.splice(callbacks.indexOf(callback), 1);
    },
    destroy() {
      destroyed = true;
      for (const callback of callbacks) callback();
      callbacks.length = 0;
    },
  };
}

/** Counts the listeners that `add` and `remove` have left on `target`. */
function counting(target, add, remove, isOver) {
  spyOn(target, add).and.callThrough();
  spyOn(target, remove).and.callThrough();
  const wasRemoved = (args) =>
    target[remove].calls.allArgs().some(([a, b]) => a === args[0] && b === args[1]);
  return () => (isOver() ? 0 : target[add].calls.allArgs().filter((args) => !wasRemoved(args)).length);
}

/** One maker for each kind of lifetime. `hooks` counts what is attached to it. */
export const lifetimes = {
  QObject() {
    const context = new QObject();
    return { context, end: () => context.destroy(), hooks: () => hooksOn(context) };
  },
  AbortSignal() {
    const controller = new AbortController();
    const context = controller.signal;
    const hooks = counting(context, 'addEventListener', 'removeEventListener', () => context.aborted);
    return { context, end: () => controller.abort(), hooks };
  },
  DestroyRef() {
    const context = oldDestroyRef();
    return { context, end: context.destroy, hooks: () => context.callbacks.length };
  },
  Subscription() {
    const context = new Subscription();
    return {
      context,
      end: () => context.unsubscribe(),
      hooks: counting(context, 'add', 'remove', () => context.closed),
    };
  },
  Observable() {
    const subject = new Subject();
    const end = () => {
      subject.next();
      subject.complete();
    };
    return { context: subject.asObservable(), end, hooks: () => subject.observers.length };
  },
};

/** Declares the spec once for each kind of lifetime. */
export function itForEachLifetime(title, spec) {
  for (const [kind, make] of Object.entries(lifetimes)) it(`${title} (${kind})`, () => spec(make()));
}

/** Expects each call to throw that class of error, with that message. */
export function expectRefusals(rows) {
  for (const [call, Kind, message] of rows)
    expect(call).withContext(String(call)).toThrowError(Kind, message);
}

/** The rows of a file in spec/qt-traces. */
export async function loadTraces(name) {
  const path = `spec/qt-traces/${name}.jsonl`;
  const text = globalThis.__karma__
    ? await (await fetch(`/base/${path}`)).text()
    : await (await import('node:fs/promises')).readFile(path, 'utf8');
  return text
    .trim()
    .split('\n')
    .map((line) => JSON.parse(line));
}

/** Loops, and gives what came: values, and `{ error }`. It awaits `body` for each, and breaks after `length`. */
export async function collect(iterable, { length = Infinity, body } = {}) {
  const seen = [];
  try {
    for await (const value of iterable) {
      seen.push(value);
      await body?.(value);
      if (seen.length === length) break;
    }
  } catch (error) {
    seen.push({ error });
  }
  return seen;
}

/** `marbles` with Jasmine's own comparison, so that its diagrams count as the spec's expectations. */
export const jasmineMarbles = (test) =>
  marbles(test, { assert: (actual, expected) => expect(actual).toEqual(expected) });
