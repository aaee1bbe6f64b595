// What the library no longer needs can be collected.
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { of, Subject } from 'rxjs';
import * as qt from 'rxjs-qt';
import { deferred, lifetimes, range, turn } from '../support/helpers.js';
import { withoutLeakCheck } from '../support/leak-check.js';

const { connect, connectOnce, QFuture, QObject, QPromise, QSignal } = qt;
setFlagsFromString('--expose-gc');
const gc = runInNewContext('gc');

/** `use` gets an object, and gives what the program goes on holding. */
async function isFreed(use, make = () => ({})) {
  const { reference, held } = await (async (object) => ({
    reference: new WeakRef(object),
    held: await use(object),
  }))(make());
  for (let round = 0; round < 3; round++) {
    await turn();
    gc();
  }
  return !!held && reference.deref() === undefined;
}

describe('the garbage collector frees', () => {
  withoutLeakCheck();

  it('nothing that is still connected', async () => {
    const signal = new QSignal();
    expect(await isFreed((object) => [connect(signal, () => object)])).toBeFalse();
    signal.disconnect();
  });

  for (const [kind, make] of Object.entries({ ...lifetimes, Subject: () => ({ context: new Subject() }) })) {
    it(`a dropped signal and a dropped runner of a long-lived ${kind}`, async () => {
      const { context, hooks } = make();
      const signal = () => new QSignal(context);
      expect(await isFreed((used) => (connect(used, String).disconnect(), [context]), signal)).toBeTrue();
      const runner = () => new qt.TaskRunner(String, { mode: 'merge', context });
      expect(await isFreed((used) => (used.run(), [context]), runner)).toBeTrue();
      await turn();
      expect(hooks?.() ?? 0).toBeLessThanOrEqual(kind === 'Observable' ? 0 : 1);
    });
  }

  for (const [kind, make] of Object.entries({
    DestroyRef: lifetimes.DestroyRef,
    Observable: lifetimes.Observable,
    Subject: (context = new Subject()) => ({ context, end: () => context.next() }),
  })) {
    for (const ends of [false, true]) {
      it(`a runner and a signal that their own ${kind} holds, ${ends ? 'after' : 'without'} its end`, async () => {
        const use = (object) => {
          const { context, end } = make();
          object.runner = new qt.TaskRunner(String, { mode: 'merge', context });
          object.signal = new QSignal(context);
          context.holds = object;
          if (ends) end();
          return [];
        };
        expect(await isFreed(use)).toBeTrue();
      });
    }
  }

  for (const [title, use] of Object.entries({
    'the slot of a dead connection': (object) =>
      ((one) => (one.disconnect(), [one]))(connect(new QSignal(), () => object)),
    'that of a refused one': (object) => [connect(new QSignal(), () => object, { calls: 0 })],
    'that of a queued single-shot one': (object, source = new Subject()) => [
      connectOnce(source, () => object, { type: 'queued' }),
      source.next(),
    ],
    'what a canceled all had, although its QPromise is pending': (object, { promise } = deferred()) => (
      QPromise.all([object, promise]).cancel(),
      [promise]
    ),
    'what it had, although its native promise is': (object, { promise } = deferred(Promise)) => (
      QPromise.all([object, promise]).cancel(),
      [promise]
    ),
    "what a canceled map had, although a mapper's promise is pending": (
      object,
      { promise } = deferred(Promise),
    ) => (
      QPromise.map([object, promise.constructor], (item) => (item === Promise ? promise : item)).cancel(),
      [promise]
    ),
    'the earlier results of a future whose continuation is held': (object) => [
      QFuture.makeReadyRangeFuture([1, object]).then(String),
    ],
  })) {
    it(title, async () => expect(await isFreed(use)).toBeTrue());
  }

  for (const [title, start] of Object.entries({
    'a runner': () => new qt.TaskRunner(String, { mode: 'merge', timeout: 50 }),
    'an async iterable': () => qt.toAsyncIterable(new Subject(), { timeout: 50 }),
    'a mapped iterable': () => qt.mapIterable([], String, { timeout: 50 }),
    'a finished task': () => qt.runTask(String, { timeout: 50 }),
    'a finished map': () => QFuture.mapped([1], String, { timeout: 50 }),
    'a finished run': () => new qt.TaskRunner(String, { mode: 'merge' }).run(1, { timeout: 50 }),
    'a settled toQPromise': () => qt.toQPromise(of(1), { timeout: 50 }),
    'a settled firstValue': () => qt.firstValue(of(1), { timeout: 50 }),
  })) {
    it(`the object whose method gave a timeout to ${title}`, async () =>
      expect(await isFreed((object) => [Object.assign(object, { start }).start()])).toBeTrue());
  }

  it('the context of a dead connection', async () =>
    expect(
      await isFreed(
        (context) => [connect(new QSignal(), String, { context }), context.destroy()],
        () => new QObject(),
      ),
    ).toBeTrue());

  for (const [name, extend] of Object.entries({
    delay: (gate) => gate.delay(0),
    wait: (gate) => gate.wait(),
    then: (gate) => gate.then(String),
    timeout: (gate) => gate.timeout(50),
    finally: (gate) => gate.finally(String),
  })) {
    it(`the earlier links of a chain of ${name}`, async () => {
      const use = async (first) => {
        const last = range(3).reduce(extend, first);
        await last;
        return [last];
      };
      expect(await isFreed(use, () => QPromise.resolve())).toBeTrue();
    });
  }

  it('all but one handler of waits that have given up on one native promise', async () => {
    const { promise, resolve } = deferred(Promise);
    const then = spyOn(promise, 'then').and.callThrough();
    range(100).forEach(() => QPromise.all([promise]).cancel());
    const last = QPromise.all([promise]);
    resolve(1);
    expect([await last, await QPromise.all([promise]), then.calls.count()]).toEqual([[1], [1], 2]);
  });
});
