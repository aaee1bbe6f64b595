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
const HEADINGS = {
  esbuild: (file) => `// ${file}`,
  Rolldown: (file) => `//#region ${file}`,
  webpack: (file) => `/*!***!*\\\n  !*** ./${file} ***!\n  \\***/`,
};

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
  afterEach(() =>
    ['location', 'XMLHttpRequest', '__vitest_worker__'].forEach((name) => delete globalThis[name]),
  );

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

  it("names it from the project's folder on, where Vitest serves the whole path", async () => {
    for (const [root, served] of [
      ['/home/my app', 'home/my%20app'],
      ['C:/app', '@fs/C:/app'],
    ]) {
      globalThis.__vitest_worker__ = { config: { root } };
      expect(await placesIn(`${origin}/${served}/main.js?import`, { url: 'inline' })).toEqual(PLACES);
    }
  });

  it('names the script if it has no map, or a broken one', async () => {
    expect(await placesIn(`${origin}/bare.js`, false)).toEqual(Array(3).fill('bare.js:1'));
    expect(await placesIn(`${origin}/broken.js`, { url: 'absent.map' })).toEqual(
      Array(3).fill('broken.js:1'),
    );
  });

  it("names a source of webpack's, and one whose folder has a percent sign", async () => {
    const url = '../main.map';
    expect(await placesIn(`${origin}/js/a.js`, { url, root: 'webpack:///./' })).toEqual(PLACES);
    expect(await placesIn(`${origin}/js/b.js`, { url, root: '100% é' })).toEqual(
      PLACES.map((place) => `100% é/${place}`),
    );
  });

  for (const [bundler, headingOf] of Object.entries(HEADINGS)) {
    it(`knows a package by the heading of ${bundler}, wherever its own map leads`, async () => {
      const preamble = headingOf('node_modules/cards/index.mjs');
      expect(await placesIn(`${origin}/main.js`, { url: 'main.map' }, { preamble })).toEqual([]);
      expect(downloads).toEqual([`${origin}/main.js`]);
    });

    it(`takes the user's file from the heading of ${bundler}, with or without a map`, async () => {
      const preamble = `${headingOf('node_modules/cards/index.mjs')}\n${headingOf('src/card.js')}`;
      const [first] = await placesIn(`${origin}/out/1234/main.js`, { url: 'inline' }, { preamble });
      expect(first).toBe(PLACES[0]);
      expect(await placesIn(`${origin}/bare.js`, false, { preamble })).toEqual(Array(3).fill('src/card.js'));
    });
  }

  it('asks for no source file if the runner rewrites stacks, and gives its hook back', async () => {
    const real = Error.prepareStackTrace;
    const rewrite = (Error.prepareStackTrace = (_, sites) =>
      sites.map((site) => `    at ${site}`.replace('main.js', 'src/card.js')).join('\n'));
    const places = await placesIn(`${origin}/main.js`, { url: 'main.map' });
    const after = Error.prepareStackTrace;
    Error.prepareStackTrace = real;
    expect([places, downloads, after]).toEqual([
      PLACES,
      [`${origin}/main.js`, `${origin}/main.map`],
      rewrite,
    ]);
  });

  it('fetches nothing from another origin', async () => {
    expect(await placesIn(`${origin}0/main.js`, { url: 'inline' })).toEqual(Array(3).fill('main.js:1'));
    expect(downloads).toEqual([]);
  });
});

describe('the leak check, in a file of Node,', () => {
  withoutLeakCheck();
  function placesIn(filename) {
    const code =
      '(source) => [\n(() => source.subscribe())(),\n(function named() { return source.subscribe(); })()]';
    const tracker = trackLeaks();
    const subscriptions = runInThisContext(code, { filename })(NEVER);
    tracker.stop();
    const places = tracker.list().map(({ location }) => location);
    subscriptions.forEach((subscription) => subscription.unsubscribe());
    return places;
  }

  for (const [filename, path = filename] of [
    ['/home/Dropbox (Work)/a.js'],
    ['/home/(old) app (2)/me@home/a (copy).js'],
    ['C:\\Program Files (x86)\\app\\a.js', 'C:/Program Files (x86)/app/a.js'],
    ['file:///C:/Dropbox%20(Work)/C%23/%C3%A9.js', 'C:/Dropbox (Work)/C#/é.js'],
  ])
    it(`names the whole of ${path}`, () => expect(placesIn(filename)).toEqual([`${path}:2`, `${path}:3`]));

  // As Chromium, Firefox, Playwright, Puppeteer and Node's vm name it.
  for (const name of [
    '<anonymous>',
    'debugger eval code',
    'http://localhost/a.js line 3 > eval',
    'http://localhost/a.js line 3 > Function',
    '__playwright_evaluation_script__',
    'pptr:evaluate;a.js',
    'evalmachine.<anonymous>',
    'chrome-extension://abc/content.js',
  ])
    it(`lists no subscription of ${name}`, () => expect(placesIn(name)).toEqual([]));

  it("lets the runner rewrite the user's frames, but not a package's", () => {
    const real = Error.prepareStackTrace;
    Error.prepareStackTrace = (_, sites) =>
      sites.map((site) => `    at ${site}`.replace(/\/app\/\S+\.mjs/, '/app/src/a.ts')).join('\n');
    const places = ['/app/out/a.mjs', '/app/node_modules/cards/a.mjs'].map(placesIn);
    Error.prepareStackTrace = real;
    expect(places).toEqual([['/app/src/a.ts:2', '/app/src/a.ts:3'], []]);
  });
});
