import { preview } from '../../site/node_modules/vite/dist/node/index.js';
import { launchChrome } from '../support/chrome.js';

/**
 * Serves the built site to the specs of a suite. Each gets a `page` with an empty storage, and fails on an error, a
 * missing file or a request to another host in any page that it has opened.
 */
export function visitSite() {
  let server, browser, contexts;
  const site = {
    async newPage() {
      const context = await browser.newContext({ viewport: { width: 1280, height: 900 } });
      contexts.push(context);
      const page = await context.newPage();
      page.on('pageerror', (error) => site.problems.push(error));
      page.on('response', (response) => response.status() >= 400 && site.problems.push(response.url()));
      await page.route(
        (url) => url.protocol.startsWith('http') && url.origin !== site.origin,
        (route) => (site.problems.push(route.request().url()), route.abort()),
      );
      return page;
    },
    /** Waits until the page's scripts have taken over. */
    async open(address, page = site.page) {
      await page.goto(new URL(address, site.origin).href);
      await page.waitForFunction(() => document.querySelector('#app').__vue_app__);
    },
    async screenshot(name) {
      if (!process.env.SCREENSHOTS) return;
      const path = `${process.env.SCREENSHOTS}/${name}.png`;
      await site.page.screenshot({ path, fullPage: true, animations: 'disabled' });
    },
  };

  beforeAll(async () => {
    server = await preview({ root: 'site', appType: 'mpa', preview: { host: '127.0.0.1', port: 0 } });
    site.origin = `http://127.0.0.1:${server.httpServer.address().port}`;
    browser = await launchChrome();
  });
  afterAll(() => Promise.all([browser?.close(), server?.close()]));

  beforeEach(async () => {
    [contexts, site.problems] = [[], []];
    site.page = await site.newPage();
  });
  afterEach(async () => {
    expect(site.problems).withContext('errors, missing files and requests to other hosts').toEqual([]);
    await Promise.all(contexts.map((context) => context.close()));
  });
  return site;
}

/** An init script that does what a browser does when it is set to keep no data of sites. */
export function refuseStorage() {
  for (const name of ['localStorage', 'sessionStorage'])
    Object.defineProperty(window, name, {
      configurable: true,
      get() {
        throw new DOMException('Access is denied for this document.', 'SecurityError');
      },
    });
}

/** What a user sees and does in the playground of `page`. */
export function playgroundIn(page) {
  const field = page.getByLabel('Scene', { exact: true });
  return {
    field,
    type: (code) => field.fill(code),
    choose: (title) => page.getByLabel('Preset').selectOption(title),
    notes: () => page.locator('.playground').getByRole('status').textContent(),
    /** Waits for the run of the present code. */
    outcome: () =>
      page.locator('.outcome[aria-busy=false]').evaluate((outcome) => ({
        picture: decodeURIComponent(outcome.querySelector('img')?.src ?? ''),
        message: outcome.querySelector('[role=alert]').textContent,
        printed: outcome.querySelector('[role=log]')?.textContent ?? '',
      })),
  };
}
