import fc from 'fast-check';
import { NEVER, Subject } from 'rxjs';
import { isTeardown, QObject, QPromise, QSignal, runTask, toQPromise } from 'rxjs-qt';
import { boom, deferred, fails, turn, unhandledOf } from '../support/helpers.js';

const step = fc.record({
  does: fc.constantFrom(
    'then',
    'then',
    'both',
    'catch',
    'catch',
    'finally',
    'resolve',
    'reject',
    'tick',
    'turn',
  ),
  on: fc.nat(30),
  handler: fc.constantFrom('returns', 'returns', 'throws', 'fulfilled', 'rejected', 'earlier', 'attaches'),
  other: fc.nat(30),
});

/** Builds and settles a tree of `Kind`, and gives the calls of its handlers. */
async function trace(Kind, steps) {
  const roots = [deferred(Kind), deferred(Kind)];
  const [all, calls] = [[...roots.map(({ promise }) => promise), Kind.resolve('ready')], []];
  const drain = async () => {
    for (let left = 150; left > 0; left--) await null;
  };
  for (const [id, { does, on, handler, other }] of steps.entries()) {
    const [parent, earlier] = [all.at(-1 - (on % all.length)), all[other % all.length]];
    const react = (value) => {
      calls.push(`${id}(${value})`);
      if (handler === 'attaches') earlier.finally(() => calls.push(`${id} attached`)).catch(String);
      if (handler === 'throws') throw id;
      if (handler === 'fulfilled') return Kind.resolve(id);
      if (handler === 'rejected') return Kind.reject(id);
      return handler === 'earlier' ? earlier : id;
    };
    if (does === 'tick') await null;
    else if (does === 'turn') await drain();
    else if (does === 'resolve' || does === 'reject') roots[on % 2][does](id);
    else all.push(does === 'both' ? parent.then(react, react) : parent[does](react));
  }
  roots.forEach(({ resolve }) => resolve('end'));
  await drain();
  await Promise.all(
    all.map((promise, at) => promise.then(String, String).then((text) => calls.push(`${at}=${text}`))),
  );
  return calls;
}

describe('the order of handlers', () => {
  it('is that of native promises in random trees of then, catch and finally', () =>
    expectAsync(
      fc.assert(
        fc.asyncProperty(
          fc.array(step, { maxLength: 24, size: 'max' }),
          async (steps) => `${await trace(QPromise, steps)}` === `${await trace(Promise, steps)}`,
        ),
        { seed: 20_261_223, numRuns: 2000 },
      ),
    ).toBeResolved());

  it('has a settled link with a follower win a race against a newer promise', async () => {
    const link = QPromise.resolve().then(() => 'old');
    link.then(String);
    await turn();
    expect(await Promise.race([link, QPromise.resolve('new')])).toBe('old');
  });

  it('is from first to last along the chain of a canceled future', async () => {
    const [future, order] = [runTask(() => NEVER), []];
    const a = future.then(String);
    const b = a.then(String);
    a.onCanceled(() => order.push('a'));
    b.onCanceled(() => order.push('b'));
    future.cancel();
    await turn();
    expect(order).toEqual(['a', 'b']);
  });
});

describe('teardowns in an AggregateError', () => {
  it('are no failure, however far they are passed on, unless a failure is among them', async () => {
    const context = new QObject();
    const ending = () => toQPromise(NEVER, { context });
    const unhandled = await unhandledOf(() => {
      QPromise.any([ending()]).then(String).finally(String);
      QPromise.any([QPromise.any([ending()]), ending()]).then(String);
      runTask(() => Promise.any([ending()]));
      QPromise.any([ending(), QPromise.attempt(fails)]).then(String);
      QPromise.any([]).then(String);
      context.destroy();
    });
    expect(unhandled.map(({ errors }) => errors.filter((error) => !isTeardown(error)))).toEqual([[], [boom]]);
  });
});

describe('an input that cannot be looked at', () => {
  const { proxy, revoke } = Proxy.revocable({}, {});
  revoke();

  for (const name of ['race', 'any', 'allSettled']) {
    it(`rejects ${name}, which disconnects from those before it and connects to none after it`, async () => {
      const signal = new QSignal();
      const unhandled = await unhandledOf(() =>
        expectAsync(QPromise[name]([signal, proxy, signal, Promise.reject(boom)])).toBeRejectedWithError(
          TypeError,
        ),
      );
      expect([signal.receivers(), unhandled]).toEqual([0, []]);
    });
  }

  it('rejects a map of a stream', async () => {
    const source = new Subject();
    const mapped = QPromise.map(source, String);
    source.next(proxy);
    await expectAsync(mapped).toBeRejectedWithError(TypeError);
    expect(source.observed).toBeFalse();
  });
});
