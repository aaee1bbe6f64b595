import { from } from 'rxjs';
import { QFuture, QObject, QPromise, QPromiseCanceledException } from 'rxjs-qt';
import {
  boom,
  deferred,
  endedAfterwards,
  fails,
  hooksOn,
  itForEachLifetime,
  loadTraces,
  turn,
} from '../support/helpers.js';

/** A pending future, with the controls of `deferred`. */
function deferredFuture() {
  const work = deferred(Promise);
  work.promise = new QFuture(((promise) => (context) => ((work.context = context), promise))(work.promise));
  endedAfterwards(work.promise);
  return work;
}

for (const [kind, start] of Object.entries({ QPromise: deferred, QFuture: deferredFuture })) {
  describe(`a chain from a ${kind}`, () => {
    let root, ran;
    beforeEach(() => ([root, ran] = [start(), []]));
    const note = (name, result) => () => (ran.push(name), result);

    it('runs the same handlers and ends as on Qt', async () => {
      const chains = await loadTraces('chains');
      expect(chains.length).toBe(655);
      for (const { start: first, links, ran: expected, end } of chains) {
        const { promise, resolve, reject } = start();
        const ran = [];
        const last = links.reduce((before, link, index) => {
          const name = link.replace('!', '');
          return before[name]((input) => {
            ran.push(`${index + 1}:${name === 'onCanceled' ? -1 : input}`);
            return link === name ? 10 * (index + 1) : fails(index + 1);
          });
        }, promise);
        ({ value: resolve, failure: reject, cancel: () => promise.cancel() })[first](0);
        const outcome = await last.then(
          (value) => `value ${value}`,
          (code) => (last.isCanceled() ? 'canceled' : `failure ${code}`),
        );
        expect([ran, outcome]).withContext(`${first} ${links}`).toEqual([expected, end]);
      }
    });

    describe('cancel', () => {
      it('aborts the signal, makes await throw and finally run, and ignores a late result', async () => {
        const last = root.promise.then(note('then')).finally(note('finally'));
        root.promise.cancel();
        root.resolve(1);
        await expectAsync(last).toBeRejectedWithError(QPromiseCanceledException);
        expect(ran).toEqual(['finally']);
        expect(root.context.signal.reason).toBeInstanceOf(QPromiseCanceledException);
      });

      it('passes through onFailed, and is seen by fail and onCanceled', async () => {
        root.promise.onFailed(note('onFailed')).onFailed(Error, note('onFailed')).fail(note('fail'));
        const recovered = root.promise.then(note('then')).onCanceled(note('onCanceled', -1));
        root.promise.cancel();
        expect([await recovered, recovered.isCanceled()]).toEqual([-1, false]);
        await turn();
        expect(ran.sort()).toEqual(['fail', 'onCanceled']);
      });

      for (const settle of ['resolve', 'reject']) {
        it(`does nothing after ${settle}`, async () => {
          root[settle](1);
          await root.promise.wait();
          const link = root.promise.fail((reason) => reason);
          root.promise.cancel();
          root.promise.cancelChain();
          expect([await link, root.promise.isCanceled(), root.context.signal.aborted]).toEqual([
            1,
            false,
            false,
          ]);
        });
      }

      it("of a link runs neither that link's handler nor stops those before it", async () => {
        const links = [
          root.promise.then(note('first')).onCanceled(note('onCanceled')),
          root.promise.then(note('never')),
        ];
        links.forEach((link) => link.cancel());
        root.resolve(1);
        await turn();
        expect([ran, links.map((link) => link.isCanceled())]).toEqual([['first'], [true, true]]);
      });

      it('of a finally link still cleans up when the work is over', async () => {
        root.promise.finally(note('finally')).cancel();
        await turn();
        expect(ran).toEqual([]);
        root.resolve(1);
        await turn();
        expect(ran).toEqual(['finally']);
      });

      it('of a link leaves alone the promise that its handler returned', async () => {
        const link = QPromise.resolve().then(() => root.promise);
        await turn();
        link.cancel();
        expect([link.isCanceled(), root.promise.isPending()]).toEqual([true, true]);
      });
    });

    describe('cancelChain', () => {
      const chainWith = (third) =>
        root.promise
          .then(note('then 1'))
          .then(note('then 2'))
          .onCanceled(note('onCanceled 1'))
          .then(third)
          .then(note('then 4'))
          .finally(note('finally'))
          .onCanceled(note('onCanceled 2', 'revived'));

      it('cancels every link and the work, and calls every onCanceled in order', async () => {
        const last = chainWith(note('then 3'));
        last.cancelChain();
        expect([last.isCanceled(), root.promise.isCanceled(), root.context.signal.aborted]).toEqual([
          true,
          true,
          true,
        ]);
        await turn();
        expect([ran, last.isCanceled()]).toEqual([['onCanceled 1', 'finally', 'onCanceled 2'], true]);
      });

      it('leaves finished links as they are, and reaches the work that a handler returned', async () => {
        const inner = deferred();
        const last = chainWith(note('then 3', inner.promise));
        root.resolve(1);
        await turn();
        last.cancelChain();
        await turn();
        expect(ran).toEqual(['then 1', 'then 2', 'then 3', 'finally', 'onCanceled 2']);
        expect([await root.promise, inner.promise.isCanceled()]).toEqual([1, true]);
      });

      it('stops at a link on which another waits, until that one has left too', async () => {
        const shared = root.promise.then(note('shared'));
        const [first, second] = [shared.onCanceled(note('first')), shared.then()];
        const watching = from(shared).subscribe();
        first.cancelChain();
        watching.unsubscribe();
        await turn();
        expect([ran, shared.isPending(), second.isPending()]).toEqual([['first'], true, true]);
        second.cancelChain();
        expect(root.promise.isCanceled()).toBeTrue();
      });

      it('is not held up by a link that has timed out', async () => {
        await root.promise.timeout(1).wait();
        root.promise.delay(1).cancelChain();
        expect(root.promise.isCanceled()).toBeTrue();
      });

      it('runs no handler whose context has ended meanwhile', async () => {
        const context = new QObject();
        root.promise.onCanceled(note('never'), { context }).cancelChain();
        context.destroy();
        await turn();
        expect(ran).toEqual([]);
      });
    });

    describe('with a context', () => {
      itForEachLifetime(
        'is canceled at once at its end, while earlier links run on',
        async ({ context, end, hooks }) => {
          const earlier = root.promise.then(note('earlier'));
          const links = ['then', 'onFailed', 'onCanceled', 'fail'].map((name) =>
            earlier[name](note(name), { context }),
          );
          links.push(
            earlier.then(note('both'), note('both'), { context }),
            earlier.onFailed(Error, note('class'), { context }),
          );
          links[0].onCanceled(note('after'));
          end();
          expect([links.every((link) => link.isCanceled()), hooks()]).toEqual([true, 0]);
          root.resolve(1);
          await turn();
          expect(ran.sort()).toEqual(['after', 'earlier']);
        },
      );

      it('runs no handler although the input was settled, or the context had ended before', async () => {
        const context = new QObject();
        root.resolve(1);
        await root.promise;
        const links = [root.promise.then(note('before'), { context })];
        context.destroy();
        links.push(root.promise.then(note('after'), { context }));
        await turn();
        expect([ran, links.map((link) => link.isCanceled())]).toEqual([[], [true, true]]);
      });

      it('lets go of it when the handler runs or the link is canceled', async () => {
        const [context, inner] = [new QObject(), deferred()];
        const link = root.promise.onFailed(() => inner.promise, { context });
        root.promise.then(fails, { context }).cancel();
        expect(hooksOn(context)).toBe(1);
        deferred().promise.then(fails, { context }).cancelChain();
        root.reject(boom);
        await turn();
        expect(hooksOn(context)).toBe(0);
        context.destroy();
        inner.resolve(2);
        expect(await link).toBe(2);
      });
    });
  });
}

describe('a canceled promise', () => {
  it('does not wait on what its executor resolves it with later', () => {
    const [outer, inner] = [deferred(), deferred()];
    outer.promise.cancel();
    outer.resolve(inner.promise);
    inner.promise.then().cancelChain();
    expect(inner.promise.isCanceled()).withContext('nobody else waits').toBeTrue();
  });
});

describe('promises that wait for each other', () => {
  it('can be canceled as a chain', () => {
    const [first, second] = [deferred(), deferred()];
    first.resolve(second.promise);
    second.resolve(first.promise);
    first.promise.cancelChain();
    expect([first.promise.isCanceled(), second.promise.isCanceled()]).toEqual([true, true]);
  });
});
