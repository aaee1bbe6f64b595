// Each way to fake time, under the leak check.
import { discardPeriodicTasks, fakeAsync, TestBed, tick } from '@angular/core/testing';
import { provideRouter } from '@angular/router';
import { mapOrdered, toQPromise } from 'rxjs-qt';
import { marbles, marbleTest } from 'rxjs-qt/testing';
import { Countdown } from './countdown';

interface FakeTimers {
  useFakeTimers(): unknown;
  advanceTimersByTime(ms: number): unknown;
  useRealTimers(): unknown;
}
declare const vi: FakeTimers | undefined;
declare const jest: FakeTimers | undefined;

function runnersTimers(): FakeTimers {
  if (typeof vi !== 'undefined') return vi;
  if (typeof jest !== 'undefined') return jest;
  return {
    useFakeTimers: () => jasmine.clock().install(),
    advanceTimersByTime: (ms) => jasmine.clock().tick(ms),
    useRealTimers: () => jasmine.clock().uninstall(),
  };
}

describe('time', () => {
  beforeEach(() => void TestBed.configureTestingModule({ providers: [provideRouter([])] }));

  it(
    'runs in marbles',
    marbleTest(
      async ({ advance, cold, expectObservable, expectPromise }) => {
        const letters = cold<string>('a-b-|').pipe(mapOrdered(async (letter) => letter.toUpperCase()));
        expectObservable(letters).toBe('A-B-|');
        expectPromise(toQPromise(cold('--a')).delay(2)).toBe('----a');

        const fixture = TestBed.createComponent(Countdown);
        const { ticks } = fixture.componentInstance;
        await advance(59_999);
        expect(ticks()).toBe(0);
        await advance(1);
        expect([ticks(), new Date().toJSON()]).toEqual([2, '2030-01-01T00:01:00.000Z']);
        fixture.destroy();
      },
      { now: new Date('2030-01-01') },
    ),
  );

  it('fails in marbles that differ, or whose advance is not awaited', async () => {
    const run = marbles(({ cold, expectObservable }) => expectObservable(cold('a|')).toBe('-a|'));
    expect(await run.then(String, String)).toContain('The marbles differ');
    const hasty = marbles(({ advance }) => void advance(5));
    expect(await hasty.then(String, String)).toContain('advance() must be awaited');
  });

  describe("of the runner's", () => {
    if (typeof beforeAll === 'undefined') return; // Mocha has no fake timers.
    const timers = runnersTimers();
    const count = (): void => {
      const { ticks } = TestBed.createComponent(Countdown).componentInstance;
      timers.advanceTimersByTime(60_000);
      expect(ticks()).toBe(2);
    };

    it('is faked within a spec', () => {
      timers.useFakeTimers();
      count();
      TestBed.resetTestingModule();
      timers.useRealTimers();
    });

    describe('is faked for', () => {
      beforeAll(() => void timers.useFakeTimers());
      afterAll(() => void timers.useRealTimers());
      it('one spec', count);
      it('and the next', count);
    });
  });

  // The other runners would fire it anyway.
  if (typeof jest !== 'undefined')
    it('may leave a timer that throws', () =>
      expect(setTimeout(() => JSON.parse('left behind'))).toBeDefined());

  if ('Zone' in globalThis)
    it('runs in fakeAsync', fakeAsync(() => {
      const { ticks } = TestBed.createComponent(Countdown).componentInstance;
      tick(60_000);
      expect(ticks()).toBe(2);
      discardPeriodicTasks();
    }));
});
