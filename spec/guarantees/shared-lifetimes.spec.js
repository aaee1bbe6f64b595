// What a lifetime does to one piece of work does not depend on its other users.
import { NEVER, ReplaySubject, Subject } from 'rxjs';
import { QFuture, toQPromise } from 'rxjs-qt';
import { lifetimes, range } from '../support/helpers.js';

describe('work that is begun by an earlier listener of its context', () => {
  for (const [kind, make] of Object.entries({
    'an AbortSignal': ({ context, end } = lifetimes.AbortSignal()) => [
      context,
      end,
      (f) => (context.onabort = f),
    ],
    'one that stops the event': ({ context, end } = lifetimes.AbortSignal()) => [
      context,
      end,
      (f) => (context.onabort = (event) => (event.stopImmediatePropagation(), f())),
    ],
    'a Subscription': ({ context, end } = lifetimes.Subscription()) => [context, end, (f) => context.add(f)],
    'an old DestroyRef': ({ context, end } = lifetimes.DestroyRef()) => [context, end, context.onDestroy],
    'a DestroyRef with a flag'(hooks = []) {
      const context = { destroyed: false, onDestroy: (f) => (hooks.push(f), () => {}) };
      return [context, () => ((context.destroyed = true), hooks.forEach((f) => f())), context.onDestroy];
    },
    'a ReplaySubject': (context = new ReplaySubject()) => [
      context,
      () => context.next(),
      (f) => context.subscribe(f),
    ],
    'a Subject that completes': (context = new Subject()) => [
      context,
      () => context.complete(),
      (complete) => context.subscribe({ complete }),
    ],
  })) {
    it(`never starts, while another wait exists: ${kind}`, () => {
      const [[context, end, listen], work] = [make(), jasmine.createSpy()];
      let future;
      const listening = listen(() => void (future = new QFuture(work, { context })));
      const other = toQPromise(NEVER, { context });
      end();
      expect([future.isCanceled(), work.calls.count(), other.isRejected()]).toEqual([true, 0, true]);
      listening?.unsubscribe?.();
    });
  }
});

describe('work that is begun during an emission of the Subject that is its context', () => {
  const alive = (waits) => waits.map((wait) => Number(wait.isPending())).join('');

  it('lives until the next, if a subscriber has begun it', () => {
    const [stop, waits] = [new Subject(), []];
    stop.subscribe(() => waits.push(toQPromise(NEVER, { context: stop })));
    expect(range(4).map(() => (stop.next(), alive(waits)))).toEqual(['1', '01', '001', '0001']);
    stop.complete();
  });

  it('lives until the next, if the end of other work has begun it', () => {
    const [stop, waits] = [new Subject(), []];
    const begin = () =>
      waits.push(
        new QFuture(
          ({ signal }) => ((signal.onabort = () => waits.length < 4 && begin()), new Promise(() => {})),
          { context: stop },
        ),
      );
    begin();
    expect(range(4).map(() => (stop.next(), alive(waits)))).toEqual(['01', '001', '0001', '0000']);
    expect(stop.observed).toBeFalse();
  });
});
