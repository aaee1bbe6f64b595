import { EMPTY, NEVER } from 'rxjs';
import * as library from 'rxjs-qt';

const { isTeardown, QPromiseCanceledException, QPromiseTimeoutException } = library;

describe('the exceptions', () => {
  const names = ['Canceled', 'Context', 'Timeout', 'Undefined'].map((kind) => `QPromise${kind}Exception`);

  for (const name of names) {
    it(`${name} is an Error of that name and of no other kind`, () => {
      const error = new library[name]('why', { cause: 1 });
      expect(error).toBeInstanceOf(Error);
      expect([error.name, error.message, error.cause]).toEqual([name, 'why', 1]);
      expect(names.filter((other) => error instanceof library[other])).toEqual([name]);
    });
  }

  it('can be subclassed', () => {
    class Slow extends QPromiseTimeoutException {}
    expect(new Slow() instanceof QPromiseTimeoutException).toBeTrue();
    expect(new Slow() instanceof Slow).toBeTrue();
    expect(new QPromiseTimeoutException() instanceof Slow).toBeFalse();
  });

  it('isTeardown knows a cancellation and an ended context, and nothing else', () => {
    expect(names.map((name) => isTeardown(new library[name]()))).toEqual([true, true, false, false]);
    const others = [undefined, null, 0, 'x', new Error(), { name: QPromiseCanceledException.name }];
    expect(others.filter(isTeardown)).toEqual([]);
  });
});

describe('the reason of a teardown error', () => {
  const { QObject, QPromise, runTask, TaskRunner, toQPromise } = library;
  const twice = (mode, runner = new TaskRunner(() => NEVER, { mode })) => {
    const runs = [runner.run(), runner.run()];
    runner.cancel();
    return runs;
  };
  const ended = (make, context = new QObject()) => [make(context), context.destroy()][0];
  const canceled = (promise) => (promise.cancel(), promise);

  for (const [reason, kind, make] of [
    ['canceled', 'Canceled', () => canceled(toQPromise(NEVER))],
    ['canceled', 'Canceled', () => twice('switch')[1]],
    ['canceled', 'Canceled', () => QPromise.reject(new QPromiseCanceledException())],
    ['replaced', 'Canceled', () => twice('switch')[0]],
    ['dropped', 'Canceled', () => twice('exhaust')[1]],
    ['context', 'Context', () => ended((context) => toQPromise(NEVER, { context }))],
    ['context', 'Canceled', () => ended((context) => runTask(() => NEVER, { context }))],
    ['context', 'Canceled', () => runTask(() => NEVER, { signal: AbortSignal.abort() })],
    ['context', 'Canceled', () => ended((context) => QPromise.resolve().then(String, { context }))],
    [
      'context',
      'Canceled',
      () => ended((context) => new TaskRunner(() => NEVER, { mode: 'merge', context }).run()),
    ],
    [
      'context',
      'Canceled',
      () => new TaskRunner(String, { mode: 'merge', signal: AbortSignal.abort() }).run(),
    ],
    ['sender', 'Context', () => toQPromise(EMPTY)],
  ]) {
    it(`is ${reason} for ${make}`, async () => {
      const error = await make().fail((error) => error);
      expect([error.reason, error.name, Object.keys(error)]).toEqual([
        reason,
        `QPromise${kind}Exception`,
        ['name'],
      ]);
    });
  }
});
