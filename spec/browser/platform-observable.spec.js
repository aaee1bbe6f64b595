import { connect, QObject, QPromise, toQPromise } from 'rxjs-qt';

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
});
