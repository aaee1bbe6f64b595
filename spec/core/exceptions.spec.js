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
