import { bundleOf } from '../support/bundle-size.js';

describe('a bundle, minified and gzipped without RxJS,', () => {
  // The last two ceilings stop growth, and are above their goals: see docs/performance.md.
  for (const [exports, ceiling, goal] of [
    ['{ once }', 600, 600],
    ['{ once, takeCalls, toQPromise, rejectOn, contextLifetime }', 5850, 4500],
    ['*', 12_500, 10_000],
  ]) {
    it(`of ${exports} takes at most ${ceiling} bytes`, async () => {
      const { bytes } = await bundleOf(exports);
      console.log(`${exports}: ${bytes} bytes, goal ${goal}${bytes > goal ? ' (missed)' : ''}`);
      expect(bytes).toBeLessThanOrEqual(ceiling);
    });
  }

  it('of toQPromise alone holds no future, signal or object', async () => {
    const classesOf = async (exports) =>
      (await bundleOf(exports)).code
        .match(/(?<=^class )(QFuture|Computation|QSignal|QObject|QPromise)\b/gm)
        .sort();
    expect(await classesOf('{ toQPromise }')).toEqual(['QPromise']);
    expect(await classesOf('*')).toEqual(['Computation', 'QFuture', 'QObject', 'QPromise', 'QSignal']);
  });
});
