import { NEVER } from 'rxjs';
import { connect, QObject, QPromise, QPromiseContextException, toQPromise } from 'rxjs-qt';
import { boom, turn } from '../support/helpers.js';
import { describeSource } from '../support/source-cases.js';

function controlled() {
  let to;
  return {
    source: new globalThis.Observable((subscriber) => (to = subscriber)),
    isConnected: () => !!to?.active,
    emit: (value) => to.next(value),
    fail: (error) => to.error(error),
    end: () => to.complete(),
  };
}

// Chromium has it, and Firefox does not.
(EventTarget.prototype.when ? describe : xdescribe)("the platform's own Observable", () => {
  let target, passed, source;
  const fire = () => target.dispatchEvent(new Event('x'));
  beforeEach(() => {
    [target, passed] = [new EventTarget(), 0];
    source = target.when('x').map(({ type }) => (passed++, type));
  });

  it('is disconnected at the value of a wait', async () => {
    const wait = toQPromise(source);
    fire();
    fire();
    expect([await wait, passed]).toEqual(['x', 1]);
  });

  it("is disconnected at the end of a connection's context", () => {
    const [context, slot] = [new QObject(), jasmine.createSpy()];
    connect(source, slot, { context });
    fire();
    context.destroy();
    fire();
    expect([slot.calls.allArgs(), passed]).toEqual([[['x']], 1]);
  });

  it('is a rejecter, and passes on its completion and its error', async () => {
    const wait = QPromise.connect(target.when('never'), source);
    fire();
    fire();
    await expectAsync(wait).toBeRejectedWith('x');
    expect(passed).toBe(1);
    expect(await toQPromise(source.take(0), { defaultValue: 'none' })).toBe('none');
    await expectAsync(toQPromise(new globalThis.Observable((to) => to.error('no')))).toBeRejectedWith('no');
  });

  describeSource('as a source and a sequence', controlled);

  for (const ending of ['emit', 'fail', 'end']) {
    it(`is a context, which ends at "${ending}"`, async () => {
      const sender = controlled();
      const wait = toQPromise(NEVER, { context: sender.source });
      sender[ending](boom);
      await expectAsync(wait).toBeRejectedWithError(QPromiseContextException);
      expect(sender.isConnected()).toBeFalse();
    });
  }

  it('is left as a context when the work ends first', async () => {
    const { source: context, isConnected } = controlled();
    const wait = toQPromise(source, { context });
    expect(isConnected()).toBeTrue();
    fire();
    expect([await wait, isConnected()]).toEqual(['x', false]);
  });

  it('is refused in the place of the options, where it would be ignored', () =>
    expect(() => toQPromise(NEVER, source)).toThrowError(TypeError, /^options must be a plain object/));

  it('gives a sequence the values that it sends at once', async () =>
    expect(await QPromise.all(globalThis.Observable.from([1, 2]))).toEqual([1, 2]));

  for (const [place, use] of Object.entries({
    'an input of any': (source) => QPromise.any([source]),
    'an input of allSettled': (source) => QPromise.allSettled([source]).then(([{ value }]) => value),
  })) {
    it(`gives its value as ${place}, and is left`, async () => {
      const result = use(source.take(1));
      await turn();
      fire();
      fire();
      expect([await result, passed]).toEqual(['x', 1]);
    });
  }
});
