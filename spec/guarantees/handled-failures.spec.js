// A failure that some code has handled, and a teardown, never reach the host.
import { NEVER, Subject, Subscription, throwError } from 'rxjs';
import {
  connect,
  connectOnce,
  QFuture,
  QObject,
  QPromise,
  QSignal,
  reduceOrdered,
  toQPromise,
} from 'rxjs-qt';
import { boom, fails, record, reportsOf, sleep, turn, unhandledOf } from '../support/helpers.js';

const other = new Error('other');
const failsIn = (ms, error = other) => sleep(ms, error).then(fails);
const caught = (promise) => promise.then(fail, (error) => error);

describe('a loop over a future that fails while its body awaits', () => {
  const failing = () => new QFuture(({ addResult }) => (addResult(1), addResult(2), failsIn(1, boom)));

  it('is alone in hearing of that', async () => {
    const seen = [];
    const unhandled = await unhandledOf(async () => {
      try {
        for await (const value of failing()) seen.push(await sleep(10, value));
      } catch (error) {
        seen.push(error);
      }
    });
    expect([seen, unhandled]).toEqual([[1, 2, boom], []]);
  });

  it('leaves the failure to the host if it breaks before that', async () => {
    const unhandled = await unhandledOf(async () => {
      for await (const value of failing()) if (await sleep(10, value)) break;
    });
    expect(unhandled).toEqual([boom]);
  });

  it('may be a sequence helper, or begin in the turn of the failure', async () => {
    const atOnce = () => new QFuture(({ addResult }) => (addResult(1), fails()));
    const unhandled = await unhandledOf(async () => {
      for (const make of [failing, atOnce])
        expect(await caught(QPromise.each(make(), () => sleep(10), { concurrency: 1 }))).toBe(boom);
    });
    expect(unhandled).toEqual([]);
  });
});

describe('the first outcome of a sequence is its only one,', () => {
  function* throwsOnClose() {
    try {
      yield* [1, 2, 3];
    } finally {
      fails(other);
    }
  }
  async function* rejectsOnClose() {
    yield* throwsOnClose();
  }
  const ended = Subscription.EMPTY;

  for (const [title, action] of Object.entries({
    'if a generator throws as it is closed': () =>
      QPromise.map(throwsOnClose(), () => fails(), { concurrency: 1 }),
    'if an async generator does': () =>
      QPromise.map(rejectsOnClose(), async () => fails(), { concurrency: 1 }),
    'if a later input rejects after a mapper has thrown': () => QPromise.map([1, failsIn(2)], () => fails()),
    'also in a Set, and in a future': () => QFuture.mapped(new Set([1, failsIn(2)]), () => fails()),
    'if the initial value rejects later': () =>
      QPromise.reduce(
        throwError(() => boom),
        fails,
        failsIn(2),
      ),
    'also that of mappedReduced': () => QFuture.mappedReduced([1], () => fails(), fails, failsIn(2)),
    'if a QPromise among the inputs rejects later': () =>
      QPromise.all([QPromise.reject(boom), QPromise.resolve(failsIn(2))]),
  })) {
    it(title, async () => {
      let outcome;
      const reports = await reportsOf(async () =>
        expect(await unhandledOf(async () => ((outcome = await caught(action())), sleep(5)))).toEqual([]),
      );
      expect([outcome, reports]).toEqual([boom, []]);
    });
  }

  it('if its context had ended before it began', async () => {
    const unhandled = await unhandledOf(() => {
      QPromise.map([failsIn(1)], fails, { context: ended });
      QFuture.mapped([failsIn(1)], fails, { context: ended });
      QPromise.reduce([], fails, failsIn(1), { context: ended });
      return sleep(5);
    });
    expect(unhandled).toEqual([]);
  });

  it('if the initial value rejects before anybody has subscribed', async () => {
    let seen;
    const unhandled = await unhandledOf(async () => {
      const sum = NEVER.pipe(reduceOrdered(fails, failsIn(0, boom)));
      await sleep(10);
      seen = record(sum);
    });
    expect([seen, unhandled]).toEqual([[{ error: boom }], []]);
  });

  it('if a web stream has failed with the abort that ends its owner', async () => {
    const context = new QObject();
    const start = (controller) => {
      controller.enqueue(1);
      context.abortSignal.onabort = () => controller.error(other);
    };
    const stream = new ReadableStream({ start });
    const unhandled = await unhandledOf(() =>
      QPromise.each(stream, () => (context.deleteLater(), sleep(5)), { concurrency: 1, context }).wait(),
    );
    expect([unhandled, stream.locked]).toEqual([[], false]);
  });
});

describe('an async callback whose wait is torn down is silent, and its other errors are reported:', () => {
  for (const [title, call] of Object.entries({
    'a slot': (callback, signal = new QSignal()) => (connectOnce(signal, callback), signal.emit()),
    'a queued slot on a Subject': (callback, source = new Subject()) => (
      connectOnce(source, () => callback(), { type: 'queued' }),
      source.next()
    ),
    'an onDestroy callback': (callback, owner = new QObject()) => (
      owner.onDestroy(callback),
      owner.destroy()
    ),
    'an event handler': (customEvent) =>
      Object.assign(new QObject(), { customEvent }).sendEvent({ type: 'x' }),
    'an executor': (callback) => new QPromise(callback),
  })) {
    it(title, async () => {
      const context = new QObject();
      const unhandled = await unhandledOf(async () => {
        call(async () => await toQPromise(NEVER, { context }));
        call(async () => await failsIn(1, boom));
        await turn();
        context.destroy();
      });
      expect(unhandled).toEqual([boom]);
    });
  }

  it('a source that ends with a cancellation, and a slot that throws an abort', async () => {
    const [future, owner, signal] = [new QFuture(() => sleep(1)), new QObject(), new QSignal()];
    const connection = connect(future.watchResults(), fails);
    connectOnce(signal, () => owner.abortSignal.throwIfAborted());
    expect(await reportsOf(() => (future.cancel(), owner.destroy(), signal.emit()))).toEqual([]);
    expect(connection.connected).toBeFalse();
  });
});
