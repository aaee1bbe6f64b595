import { NEVER, ReplaySubject, skip, Subject, timer } from 'rxjs';
import { contextLifetime, once, toQPromise } from 'rxjs-qt';
import {
  boom,
  endless,
  expectRefusals,
  fails,
  itForEachLifetime,
  lifetimes,
  oldDestroyRef,
  range,
  record,
  rxMarbles,
} from '../support/helpers.js';

const bound = (context) => record(NEVER.pipe(contextLifetime(context)));

describe('a lifetime', () => {
  itForEachLifetime('ends the work and keeps no hook', ({ context, end, hooks }) => {
    const seen = bound(context);
    expect([seen, hooks()]).toEqual([[], 1]);
    end();
    expect([seen, hooks()]).toEqual([['complete'], 0]);
  });

  itForEachLifetime(
    'loses its hook when the last work ends, and can be used again',
    ({ context, end, hooks }) => {
      const [first, second] = [bound(context), bound(context)];
      first.subscription.unsubscribe();
      expect(hooks()).toBe(1);
      second.subscription.unsubscribe();
      expect(hooks()).toBe(0);
      const third = bound(context);
      end();
      expect([first, second, third]).toEqual([[], [], ['complete']]);
    },
  );

  itForEachLifetime(
    'that has ended is no error, and the source is never subscribed',
    ({ context, end, hooks }) => {
      const source = endless();
      end();
      expect(record(source.pipe(contextLifetime(context)))).toEqual(['complete']);
      expect(bound(context)).toEqual(['complete']);
      expect([source.sent, source.released, hooks()]).toEqual([0, false, 0]);
    },
  );

  for (const Kind of [Subject, ReplaySubject]) {
    it(`ends 20,000 subscribers through one observer of a ${Kind === Subject ? '' : 'Replay'}Subject`, () => {
      const end = new Kind();
      const all = range(20_000).map(() => bound(end));
      expect(end.observers.length).toBe(1);
      end.next();
      expect(all.every((seen) => seen[0] === 'complete')).toBeTrue();
      expect(end.observed).toBeFalse();
    });
  }

  it('shares one listener on an AbortSignal', () => {
    const { context, end, hooks } = lifetimes.AbortSignal();
    const all = range(100).map(() => bound(context));
    expect(hooks()).toBe(1);
    end();
    expect(all.flat().length).toBe(100);
  });

  it('that is a Subject can end one round of work after another', () => {
    const stop = new Subject();
    const first = bound(stop);
    stop.next();
    const second = bound(stop);
    expect([first, second]).toEqual([['complete'], []]);
    stop.next();
    expect([second, stop.observed]).toEqual([['complete'], false]);
  });

  it('that is an Observable ends at a value, a completion or an error', () =>
    rxMarbles(({ cold, expectObservable, expectSubscriptions }) => {
      for (const context of [cold('--x-x'), cold('--|'), cold('--#')]) {
        expectObservable(NEVER.pipe(contextLifetime(context))).toBe('--|');
        expectSubscriptions(context.subscriptions).toBe('^-!');
      }
    }));

  it('that is cold, or piped from a Subject, runs anew for each user', () =>
    rxMarbles(({ hot, expectObservable, expectSubscriptions }) => {
      const ticks = hot('-x-x-x');
      for (const context of [timer(3), ticks.pipe(skip(1))]) {
        expectObservable(NEVER.pipe(contextLifetime(context))).toBe('---|');
        expectObservable(NEVER.pipe(contextLifetime(context)), '--^').toBe('-----|');
      }
      expectSubscriptions(ticks.subscriptions).toBe(['^--!', '--^--!']);
    }));

  it('makes Angular skip no destroy hook', () => {
    const ref = oldDestroyRef();
    const ran = [];
    bound(ref);
    ref.onDestroy(() => ran.push(1));
    toQPromise(NEVER, { context: ref });
    ref.onDestroy(() => ran.push(2));
    ref.destroy();
    expect(ran).toEqual([1, 2]);
  });

  it('is not hooked when it says that it is destroyed', () => {
    const onDestroy = jasmine.createSpy();
    expect(bound({ destroyed: true, onDestroy })).toEqual(['complete']);
    expect(onDestroy).not.toHaveBeenCalled();
  });

  it('has ended if Angular says that its injector is destroyed, but passes on any other error', () => {
    expect(bound({ onDestroy: () => fails(new Error('NG0205')) })).toEqual(['complete']);
    expect(bound({ onDestroy: () => fails() })).toEqual([{ error: boom }]);
  });

  it('whose hooks cannot be removed gets only one', () => {
    const callbacks = [];
    const context = { onDestroy: (callback) => void callbacks.push(callback) };
    range(3).forEach(() => endless().pipe(contextLifetime(context), once()).subscribe());
    const seen = bound(context);
    expect(callbacks.length).toBe(1);
    callbacks[0]();
    expect([seen, bound(context)]).toEqual([['complete'], ['complete']]);
  });

  it('is checked at the call, by a message that says what came', () =>
    expectRefusals(
      [
        [undefined, 'undefined'],
        [null, 'null'],
        ['view', '"view"'],
        [7, '7'],
        [{}, '[Object]'],
        [Object.create(null), '[undefined]'],
        [new Set(), '[Set]'],
        [{ unsubscribe() {} }, '[Object]'],
        [new EventTarget(), '[EventTarget]'],
        [new AbortController(), '[AbortController]'],
      ].map(([value, text]) => [
        () => contextLifetime(value),
        TypeError,
        `context must be a Lifetime, got ${text}`,
      ]),
    ));
});
