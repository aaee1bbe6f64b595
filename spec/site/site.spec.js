import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { preview } from '../../site/node_modules/vite/dist/node/index.js';
import { gather } from '../../site/gather.js';
import { presets } from '../../site/scenes/presets.js';
import { launchChrome } from '../support/chrome.js';
import { eventually, scratchFolder } from '../support/shell.js';

describe('the built site, in a real browser,', () => {
  let server, origin, browser, page, problems;
  beforeAll(async () => {
    server = await preview({ root: 'site', appType: 'mpa', preview: { host: '127.0.0.1', port: 0 } });
    origin = `http://127.0.0.1:${server.httpServer.address().port}`;
    browser = await launchChrome();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  beforeEach(async () => {
    problems = [];
    page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
    page.on('pageerror', (error) => problems.push(error));
    page.on('response', (response) => response.status() >= 400 && problems.push(response.url()));
    await page.route(
      (url) => url.origin !== origin,
      (route) => (problems.push(route.request().url()), route.abort()),
    );
  });
  afterEach(async () => {
    expect(problems).withContext('errors, missing files and requests to other hosts').toEqual([]);
    await page.close();
  });

  const open = (path) => page.goto(origin + path, { waitUntil: 'networkidle' });

  it('searches, and leads from the manual into the reference', async () => {
    await open('/');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('autosave');
    await page.locator('.result[href*="angular.html#autosave"]').click();
    await page.getByRole('heading', { name: 'Autosave' }).waitFor();
    await page.getByRole('link', { name: 'Reference', exact: true }).click();
    await page.locator('main').getByRole('link', { name: 'rxjs-qt/angular', exact: true }).click();
    await page.locator('main').getByRole('link', { name: 'injectTask', exact: true }).click();
    await page.getByRole('heading', { name: 'Example' }).first().waitFor();
    expect(await page.locator('main').textContent()).toContain('An action of a component or service');
  });

  for (const [name, path] of Object.entries({
    home: '/',
    operators: '/docs/operators.html',
    playground: '/playground.html',
  })) {
    it(`fits ${name} into a wide window and a phone, with its pictures`, async () => {
      await open(path);
      await page.locator('.vp-doc img').first().waitFor();
      for (const [width, colorScheme] of [
        [1280, 'light'],
        [390, 'dark'],
      ]) {
        await page.setViewportSize({ width, height: 900 });
        await page.emulateMedia({ colorScheme });
        await eventually(() => page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
        if (process.env.SCREENSHOTS)
          await page.screenshot({
            path: `${process.env.SCREENSHOTS}/${name}-${width}.png`,
            fullPage: true,
            animations: 'disabled',
          });
      }
      await eventually(() =>
        page.evaluate(() => [...document.images].every(({ naturalWidth }) => naturalWidth > 0)),
      );
    });
  }

  describe('has a playground that', () => {
    const picture = async () => decodeURIComponent(await page.locator('.playground img').getAttribute('src'));
    const message = () => page.getByRole('alert').textContent();
    const type = (code) => page.getByLabel('Scene', { exact: true }).fill(code);
    async function expectNewPicture(change) {
      const before = await picture();
      await change();
      await eventually(async () => (await picture()) !== before);
      expect(await message()).toBe('');
    }
    beforeEach(() => open('/playground.html'));

    it('opens on a picture in which work succeeds, and nothing is crossed out', async () => {
      expect(await picture()).toContain('>saved</text>');
      expect(await picture()).not.toMatch(/class="(error|abort)"/);
    });

    it('draws each preset, and an edit of one', async () => {
      const [first, ...others] = Object.keys(presets);
      await expectNewPicture(() => type(presets[first].replace('-a-b-c', '-----z')));
      expect(await picture()).toContain('>z</text>');
      for (const title of others) await expectNewPicture(() => page.getByLabel('Preset').selectOption(title));
      await eventually(() => page.workers().length === 0);
    });

    for (const [title, code, expected] of [
      ['an endless loop', 'for (;;);', /endless loop/],
      ['an endless string of microtasks', 'for (;;) await 0;', /endless loop/],
      ['a syntax error', 'show((', /SyntaxError/],
      ['a bad argument', 'takeCalls(1.5)', /count must be an integer, got 1.5/],
      [
        'an unhandled rejection',
        'QPromise.reject("lost"); await work("on", 5)',
        /handled this rejection: lost/,
      ],
    ]) {
      it(`tells of ${title}, and goes on`, async () => {
        await picture();
        await type(code);
        await eventually(async () => expected.test(await message()));
        await expectNewPicture(() => type(`show('again', of(1))`));
        await eventually(() => page.workers().length === 0);
      });
    }

    it('keeps what is typed as text', async () => {
      await expectNewPicture(() => type(`show('<b id="typed">', of('</text>'))`));
      await eventually(() =>
        page.locator('.playground img').evaluate(({ naturalWidth }) => naturalWidth > 0),
      );
      await type(`throw '<b id="typed">bold</b>'`);
      await eventually(async () => (await message()) === '<b id="typed">bold</b>');
      expect(await page.locator('#typed').count()).toBe(0);
    });
  });
});

describe("the site's build", () => {
  it('fails on a dead link', () => {
    const root = scratchFolder();
    writeFileSync(join(root, 'README.md'), '# Title\n\nText.\n\n[gone](gone.md)\n');
    expect(() => gather(root, join(root, 'pages'))).toThrowError(/README.md links to gone.md/);
  });
});
