import { QObject, QSignalBlocker } from 'rxjs-qt';

describe('QSignalBlocker', () => {
  it('blocks until it is disposed of, and puts back what was before', () => {
    const object = new QObject();
    const [outer, inner] = [new QSignalBlocker(object), new QSignalBlocker(object)];
    const after = (step) => (step(), object.signalsBlocked());
    const steps = [
      () => inner[Symbol.dispose](),
      () => outer.reblock(),
      () => outer.unblock(),
      () => outer.reblock(),
      () => outer[Symbol.dispose](),
    ];
    expect(steps.map(after)).toEqual([true, true, false, true, false]);
    object.blockSignals(true);
    expect(after(() => outer.unblock())).toBeTrue();
  });

  it('does nothing after dismiss or for null, and refuses anything else', () => {
    const object = new QObject();
    const blocker = new QSignalBlocker(object);
    blocker.dismiss();
    blocker.unblock();
    new QSignalBlocker(null).unblock();
    expect(object.signalsBlocked()).toBeTrue();
    expect(() => new QSignalBlocker()).toThrowError(TypeError, 'object must be a QObject, got undefined');
  });
});
