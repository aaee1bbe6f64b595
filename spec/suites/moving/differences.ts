// What docs/moving-tests.md says of other libraries, and of its limits.
import { materialize, noop, of, Subject, switchMap, throwError } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import { marbleTest, QSignalSpy } from 'rxjs-qt/testing';
import { cold, getTestScheduler, hot, library } from './library';

const DIAGRAMS = ['-z', '(ab)z', '- z', '100ms z'];
const FRAMES_OF_Z: Record<string, number[]> = {
  marbles: [1, 4, 1, 100],
  'jasmine-marbles': [10, 40, 10, 100],
  'jest-marbles': [10, 40, 20, 60],
  'TestScheduler without run': [10, 40, 20, 60],
};

const framesOn = (scheduler: TestScheduler) =>
  DIAGRAMS.map((diagram) => scheduler.createColdObservable(diagram).messages.at(-1)!.frame);

describe('moving differences:', () => {
  it(`has the frames of ${library}`, () =>
    expect(framesOn(getTestScheduler())).toEqual(FRAMES_OF_Z[library]));

  it('has the frames of a TestScheduler', () => {
    const scheduler = new TestScheduler(noop);
    expect(framesOn(scheduler)).toEqual(FRAMES_OF_Z['TestScheduler without run']);
    expect(scheduler.run(() => framesOn(scheduler))).toEqual(FRAMES_OF_Z['marbles']);
  });

  it(
    'has the frames of marbles',
    marbleTest(({ time }) =>
      expect(DIAGRAMS.map((diagram) => time(diagram.replace('z', '|')))).toEqual(FRAMES_OF_Z['marbles']),
    ),
  );

  it(`sees no promise in ${library}`, () => {
    expect(hot('-a').pipe(switchMap(async (letter) => letter))).toBeObservable(cold('-'));
  });

  it(
    'lets no promise settle within a group of marbleTest',
    marbleTest(
      ({ hot, expectObservable }) =>
        expectObservable(hot('(ab)').pipe(switchMap(async (letter) => letter))).toBe('b'),
      { assert: (actual, expected) => expect(actual).toEqual(expected) },
    ),
  );

  it(
    'fires a bare setTimeout before the diagrams have played, and ends a flush after them',
    marbleTest(async ({ cold, flush }) => {
      const seen: string[] = [];
      cold('-a-b').subscribe((letter) => seen.push(letter));
      setTimeout(() => seen.push('timeout'));
      await flush();
      expect(seen).toEqual(['timeout', 'a', 'b']);
    }),
  );

  it('waits for a third value that comes in one go with the second', async () => {
    const source = new Subject<number>();
    const spy = new QSignalSpy(source);
    source.next(1);
    queueMicrotask(() => of(2, 3).subscribe(source));
    while (spy.count < 3) await spy.wait({ timeout: 1000 });
    spy.disconnect();
    expect(spy.calls.map(([value]) => value)).toEqual([1, 2, 3]);
  });

  it('spies on both ends through materialize', () => {
    const completes = new QSignalSpy(of(1).pipe(materialize()));
    const fails = new QSignalSpy(throwError(() => 'offline').pipe(materialize()));
    expect([completes.calls[1][0].kind, fails.calls[0][0].error]).toEqual(['C', 'offline']);
  });

  const { now } = Date;
  it(
    'leaves a saved Date.now on real time',
    marbleTest(() => expect(now() - Date.now()).toBeGreaterThan(1e12)),
  );
});
