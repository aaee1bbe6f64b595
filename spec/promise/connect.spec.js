import {
  QObject,
  QPromise,
  QPromiseContextException,
  QPromiseTimeoutException,
  QPromiseUndefinedException,
  QSignal,
  toQPromise,
} from 'rxjs-qt';

class Sender extends QObject {
  finished = new QSignal(this);
  failed = new QSignal(this);
}

describe('QPromise.connect', () => {
  let sender, other;
  beforeEach(() => ([sender, other] = [new Sender(), new Sender()]));
  afterEach(() =>
    expect([sender, other].flatMap((o) => [o.finished.receivers(), o.failed.receivers()])).toEqual([
      0, 0, 0, 0,
    ]),
  );

  for (const [form, rejecter] of Object.entries({
    'with one signal': () => undefined,
    'with a rejecter of the sender': () => sender.failed,
    'with a rejecter of another object': () => other.failed,
  })) {
    describe(form, () => {
      let output;
      beforeEach(() => void (output = QPromise.connect(sender.finished, rejecter())));

      it('fulfils once, with the first argument', async () => {
        sender.finished.emit('data', 'ignored');
        sender.finished.emit('again');
        expect(await output).toBe('data');
      });

      it('fulfils with nothing for a signal without arguments', async () => {
        sender.finished.emit();
        expect(await output).toBeUndefined();
      });

      it('rejects when the sender is destroyed', async () => {
        sender.destroy();
        await expectAsync(output).toBeRejectedWithError(QPromiseContextException);
      });

      it('rejects when the signal drops its connections', async () => {
        sender.finished.disconnect();
        await expectAsync(output).toBeRejectedWithError(QPromiseContextException);
      });

      if (form === 'with one signal') return;

      it('rejects with the first argument of the rejecter', async () => {
        rejecter().emit(404, 'ignored');
        sender.finished.emit('late');
        await expectAsync(output).toBeRejectedWith(404);
      });

      it('rejects with QPromiseUndefinedException for a rejecter without arguments', async () => {
        rejecter().emit();
        await expectAsync(output).toBeRejectedWithError(QPromiseUndefinedException);
      });
    });
  }

  it('outlives the second sender', async () => {
    const output = QPromise.connect(sender.finished, other.failed);
    other.destroy();
    sender.finished.emit(1);
    expect(await output).toBe(1);
  });

  it('takes the options of toQPromise', () =>
    expectAsync(QPromise.connect(sender.finished, null, { timeout: 1 })).toBeRejectedWithError(
      QPromiseTimeoutException,
    ));

  it('has a sibling for all arguments in signal.args', async () => {
    const output = sender.finished.args.pipe(toQPromise());
    sender.finished.emit(1, 'two');
    expect(await output).toEqual([1, 'two']);
  });

  it('refuses what is no signal', () => {
    expect(() => QPromise.connect(sender)).toThrowError(
      TypeError,
      /^resolver must be an Observable or a QSignal/,
    );
    expect(() => QPromise.connect(sender.finished, 0)).toThrowError(TypeError, /^rejecter must be/);
  });
});
