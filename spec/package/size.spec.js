import { bytesOf, codeOf } from '../support/bundle-size.js';

const OPERATORS = 'once, takeCalls, rejectOn, contextLifetime';

/** An app that uses these exports of each entry. */
const using = (exportsByEntry) =>
  Object.entries(exportsByEntry)
    .map(([entry, names]) => `export ${names === '*' ? names : `{ ${names} }`} from '${entry}';`)
    .join('\n');

/** The large classes that a bundle holds. */
const classesOf = async (files) =>
  (
    (await codeOf(files)).match(
      /(?<=^var )(QFuture|Computation|QSignal|QObject|QPromise|TaskRunner)(?= = class)/gm,
    ) ?? []
  ).sort();

describe('a bundle, minified and gzipped without its peers,', () => {
  for (const [ceiling, exports] of [
    [600, { 'rxjs-qt': 'once' }],
    [3000, { 'rxjs-qt': OPERATORS }],
    [3200, { 'rxjs-qt/angular': 'observe, when', 'rxjs-qt': 'rejectOn, contextLifetime' }],
    [3800, { 'rxjs-qt': `${OPERATORS}, firstValue` }],
    [12_400, { 'rxjs-qt': `${OPERATORS}, toQPromise` }],
    [7500, { 'rxjs-qt': 'QSignal, connect, QObject' }],
    [21_800, { 'rxjs-qt/angular': 'injectTask, until' }],
    [25_500, { 'rxjs-qt': '*' }],
  ]) {
    const names = Object.values(exports).join(', ');
    it(`of ${names} takes at most ${ceiling} bytes`, async () => {
      const bytes = await bytesOf({ main: using(exports) });
      console.log(`${names}: ${bytes} bytes`);
      expect(bytes).toBeLessThanOrEqual(ceiling);
    });
  }

  it('of toQPromise alone holds no future, runner, signal or object', async () => {
    expect(await classesOf({ main: using({ 'rxjs-qt': 'toQPromise' }) })).toEqual(['QPromise']);
    expect(await classesOf({ main: using({ 'rxjs-qt': '*' }) })).toEqual([
      'Computation',
      'QFuture',
      'QObject',
      'QPromise',
      'QSignal',
      'TaskRunner',
    ]);
  });

  it('of firstValue, lastValue, observe and when holds no QPromise', async () => {
    const main = using({ 'rxjs-qt': 'firstValue, lastValue', 'rxjs-qt/angular': 'observe, when' });
    expect(await classesOf({ main })).toEqual([]);
  });

  it('holds the leak tracker only if it imports rxjs-qt/testing', async () => {
    const hasTracker = async (entry) =>
      /function (setTracker|keepJournal)\b/.test(await codeOf({ main: using({ [entry]: '*' }) }));
    const entries = ['rxjs-qt', 'rxjs-qt/angular', 'rxjs-qt/testing'];
    expect(await Promise.all(entries.map(hasTracker))).toEqual([false, false, true]);
  });
});

describe('the first chunk of an app that loads injectTask lazily', () => {
  const appWith = (exports) => ({
    main: `${using(exports)} export const load = () => import('route');`,
    route: using({ 'rxjs-qt/angular': 'injectTask' }),
  });

  it('takes at most 4000 bytes with once, contextLifetime and provideTeardownFilter', async () => {
    const bytes = await bytesOf(
      appWith({ 'rxjs-qt': 'once, contextLifetime', 'rxjs-qt/angular': 'provideTeardownFilter' }),
    );
    console.log(`the first chunk: ${bytes} bytes`);
    expect(bytes).toBeLessThanOrEqual(4000);
  });

  it('holds QPromise only if it uses it', async () => {
    const light = { 'rxjs-qt': OPERATORS, 'rxjs-qt/angular': 'observe, when, provideTeardownFilter' };
    expect(await classesOf(appWith(light))).toEqual([]);
    expect(await classesOf(appWith({ 'rxjs-qt': 'toQPromise' }))).toEqual(['QPromise']);
  });
});
