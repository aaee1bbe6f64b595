import { bundleOf } from '../support/bundle-size.js';

describe('a bundle, minified and gzipped without RxJS,', () => {
  for (const [exports, ceiling, entry] of [
    ['{ once }', 600],
    ['{ once, takeCalls, rejectOn, contextLifetime }', 2500],
    ['{ once, takeCalls, rejectOn, contextLifetime, toQPromise }', 11_200],
    ['{ QSignal, connect, QObject }', 7000],
    ['{ injectTask, until }', 20_000, 'angular'],
    ['*', 23_600],
  ]) {
    it(`of ${exports} takes at most ${ceiling} bytes`, async () => {
      const { bytes } = await bundleOf(exports, entry);
      console.log(`${exports}: ${bytes} bytes`);
      expect(bytes).toBeLessThanOrEqual(ceiling);
    });
  }

  it('of toQPromise alone holds no future, runner, signal or object', async () => {
    const classesOf = async (exports) =>
      (await bundleOf(exports)).code
        .match(/(?<=^class )(QFuture|Computation|QSignal|QObject|QPromise|TaskRunner)\b/gm)
        .sort();
    expect(await classesOf('{ toQPromise }')).toEqual(['QPromise']);
    expect(await classesOf('*')).toEqual([
      'Computation',
      'QFuture',
      'QObject',
      'QPromise',
      'QSignal',
      'TaskRunner',
    ]);
  });

  it('holds the leak tracker only if it imports rxjs-qt/testing', async () => {
    const hasTracker = async (entry) =>
      /function (setTracker|keepJournal)\b/.test((await bundleOf('*', entry)).code);
    expect(await Promise.all(['index', 'angular', 'testing'].map(hasTracker))).toEqual([false, false, true]);
  });
});
