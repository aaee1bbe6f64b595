// The matcher of docs/moving-tests.md. library.ts is written for each run, with jasmine-marbles or jest-marbles.
import { connectable, debounceTime, delay, interval, of, switchMap, type Observable } from 'rxjs';
import { expectMarbles } from './expect-marbles';
import { cold, getTestScheduler, hot } from './library';

/** With the comparison of `marbles`, a mismatch rejects under every runner. */
const verdictOf = (actual: Observable<unknown>, expected: Observable<unknown>) =>
  expectMarbles(actual, expected, { assert: undefined }).then(() => 'equal', String);

describe('moving matcher:', () => {
  it('takes a frame for 10 ms', () =>
    expectMarbles(hot('ab----c').pipe(debounceTime(30)), cold('----b----c')));

  it("runs the library's scheduler on the same clock", () =>
    expectMarbles(hot('ab----c').pipe(debounceTime(30, getTestScheduler())), cold('----b----c')));

  it('plays a cold Observable from the frame at which a promise leads to it', async () => {
    const reply = cold('a-b|');
    const source = hot('--x').pipe(
      switchMap(async () => undefined),
      switchMap(() => reply),
    );
    await expectMarbles(source, cold('--a-b'));
    expect(reply).toHaveSubscriptions('--^--!');
  });

  it('misses what comes before the ^', () => expectMarbles(hot('a-^b|'), hot('-b|')));

  it('keeps the frames of a cold Observable that was subscribed earlier', () => {
    const shared = connectable(cold('--a|'));
    shared.connect();
    return expectMarbles(shared, cold('--a|'));
  });

  it('compares errors', () =>
    expectMarbles(cold('-#', {}, new Error('no')), cold('-#', {}, new Error('no'))));

  for (const wrong of ['a-|', '-b|', '-a', '-a#', '-']) {
    it(`does not take -a| for ${wrong}`, async () =>
      expect(await verdictOf(cold('-a|'), cold(wrong))).toContain('The marbles differ'));
  }

  it('plays a hot Observable once, and a cold one each time', async () => {
    const [once, always] = [hot('-a'), cold('-a')];
    await expectMarbles(once, always);
    await expectMarbles(once, cold('-'));
    await expectMarbles(always, cold('-a'));
  });

  it('lets promises settle within a group', () =>
    expectMarbles(hot('(ab)').pipe(switchMap(async (letter) => letter)), cold('(ab)')));

  it('goes on after frame 750', () => expectMarbles(of('a').pipe(delay(800)), cold(`${'-'.repeat(80)}(a|)`)));

  it('stops an endless source only at maxFrames', async () => {
    await expectMarbles(interval(20), cold('--a-b', { a: 0, b: 1 }), { maxFrames: 50 });
  });
});
