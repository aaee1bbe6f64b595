// The leak check on a page's own bundle. Here the page is a stand-in, so that the bundles can vary.
import { runInThisContext } from 'node:vm';
import { NEVER } from 'rxjs';
import { trackLeaks } from 'rxjs-qt/testing';
import { minify } from 'terser';
import { withoutLeakCheck } from '../support/leak-check.js';

const SOURCES = {
  'src/clock.js': `${'\n'.repeat(704)}function tick(source) {\n  return source.subscribe();\n}`,
  'src/card.js': `function show(source) {\n  const first = source.subscribe();\n\n  return [tick(source), first,\n source.subscribe()];\n}\nshow;`,
};
const PLACES = ['src/card.js:2', 'src/clock.js:706', 'src/card.js:5'];

describe("the leak check, in a page's script,", () => {
  withoutLeakCheck();
  let [origin, files, downloads, port] = [undefined, undefined, undefined, 1000];
  beforeEach(() => {
    [origin, files, downloads] = [`http://localhost:${++port}`, {}, []];
    globalThis.location = { origin };
    globalThis.XMLHttpRequest = class {
      open(method, url, isAsync) {
        expect([method, isAsync]).toEqual(['GET', false]);
        this.url = url;
      }
      send() {
        downloads.push(this.url);
        this.responseText = this.url.startsWith('data:') ? atob(this.url.split(',')[1]) : files[this.url];
      }
    };
  });
  afterEach(() => ['location', 'XMLHttpRequest'].forEach((name) => delete globalThis[name]));

  async function placesIn(url, sourceMap, format = {}) {
    const { code, map } = await minify(SOURCES, { compress: false, sourceMap, format });
    Object.assign(files, { [url]: code, [`${origin}/main.map`]: map });
    const tracker = trackLeaks();
    const subscriptions = runInThisContext(code, { filename: url })(NEVER);
    tracker.stop();
    const places = tracker.list().map(({ location }) => location);
    subscriptions.forEach((subscription) => subscription.unsubscribe());
    return places;
  }

  it('names the source by a map beside it, and fetches each file once', async () => {
    expect(await placesIn(`${origin}/js/main.js`, { url: '../main.map' })).toEqual(PLACES);
    expect(downloads).toEqual([`${origin}/js/main.js`, `${origin}/main.map`]);
  });

  it("names it by an inline map, in a script of many lines under Karma's folder", async () =>
    expect(await placesIn(`${origin}/base/main.js`, { url: 'inline' }, { semicolons: false })).toEqual(
      PLACES,
    ));

  it('names the script if it has no map, or a broken one', async () => {
    expect(await placesIn(`${origin}/bare.js`, false)).toEqual(Array(3).fill('bare.js:1'));
    expect(await placesIn(`${origin}/broken.js`, { url: 'absent.map' })).toEqual(
      Array(3).fill('broken.js:1'),
    );
  });

  it('fetches nothing from another origin', async () => {
    expect(await placesIn(`${origin}0/main.js`, { url: 'inline' })).toEqual(Array(3).fill('main.js:1'));
    expect(downloads).toEqual([]);
  });
});
