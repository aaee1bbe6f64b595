// What other code, and older hosts, do to the library.
import { NEVER } from 'rxjs';
import { connect, connectOnce, fromTask, QFuture, QObject, QPromise, toQPromise } from 'rxjs-qt';
import { boom, fails, record, turn } from '../support/helpers.js';

describe('then', () => {
  it('ignores what is neither a handler nor options, as Promises/A+ says', async () => {
    const next = (n) => n + 1;
    for (const rest of [
      [fails, fails],
      [Promise.resolve()],
      [QPromise.resolve()],
      [[]],
      [fails, null],
      [null, 5],
    ])
      expect(await QPromise.resolve(1).then(next, ...rest)).toBe(2);
  });

  it('still refuses a lifetime in the place of its options', () => {
    expect(() => QPromise.resolve().then(fails, new QObject())).toThrowError(TypeError, /^options must be/);
    expect(() => QPromise.resolve().fail(fails, 5)).toThrowError(TypeError, /^options must be/);
  });
});

describe('a spread task keeps its signal in', () => {
  for (const [title, start] of Object.entries({
    'a mapper': (keep) => QPromise.map([1], (_, __, task) => keep(task)),
    'a reducer': (keep) => QPromise.reduce([1], (_, __, ___, task) => keep(task), 0),
    'an executor': (keep) => new QPromise((_, __, task) => void keep(task)),
    'a future': (keep) => new QFuture(keep),
    fromTask: (keep) => toQPromise(fromTask(keep)),
  })) {
    it(title, () => {
      let request;
      start(
        (task) => ((request = new Request('http://127.0.0.1/', { ...task })), new Promise(() => {})),
      ).cancel();
      expect(request.signal.aborted).toBeTrue();
    });
  }
});

describe('a QML signal that splices the list which it is walking', () => {
  it("ends every wait, and skips nobody else's listener", async () => {
    const slots = [];
    const signal = {
      connect: (slot) => slots.push(slot),
      disconnect: (slot) => slots.splice(slots.indexOf(slot), 1),
    };
    const [waits, foreign, once] = [
      [1, 2, 3, 4].map(() => toQPromise(signal)),
      jasmine.createSpy(),
      jasmine.createSpy(),
    ];
    connectOnce(signal, once);
    signal.connect(foreign);
    for (const value of 'ab') slots.forEach((slot) => slot(value));
    expect([waits.map((wait) => wait.isFulfilled()), foreign.calls.count(), once.calls.count()]).toEqual([
      [true, true, true, true],
      2,
      1,
    ]);
    await turn();
    connect(signal, fails).disconnect();
    expect(slots).toEqual([foreign]);
  });
});

describe('a source that is shaped as the Observable of the web platform', () => {
  it('is disconnected through a signal', () => {
    const source = {
      [Symbol.toStringTag]: 'Observable',
      subscribe: (observer, options) => void Object.assign(source, { observer, ...options }),
    };
    const wait = toQPromise(source);
    expect(source.signal.aborted).toBeFalse();
    (0, source.observer.next)(1);
    expect([wait.isFulfilled(), source.signal.aborted]).toEqual([true, true]);
  });
});

describe('where an abort has no reason,', () => {
  class OldController {
    signal = Object.assign(new EventTarget(), { aborted: false });
    abort() {
      this.signal.aborted = true;
      this.signal.dispatchEvent(new Event('abort'));
    }
  }

  it('a wait rejects with an AbortError', async () => {
    const controller = new OldController();
    const wait = toQPromise(NEVER, { signal: controller.signal });
    controller.abort();
    expect(await wait.fail(({ name }) => name)).toBe('AbortError');
  });

  it("the library's own signals still have one", () => {
    spyOn(globalThis, 'AbortController').and.callFake(function () {
      return new OldController();
    });
    const owner = new QObject();
    const seen = record(fromTask(() => toQPromise(NEVER, { signal: owner.abortSignal })));
    owner.destroy();
    seen.subscription.unsubscribe();
    expect(owner.abortSignal.reason.name).toBe('QPromiseContextException');
  });

  it('a reason of null is kept', () =>
    expectAsync(
      toQPromise(NEVER, { signal: AbortSignal.abort(null) }).fail((reason) => reason ?? boom),
    ).toBeResolvedTo(boom));
});
