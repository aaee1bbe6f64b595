import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { chromium } from 'playwright-core';
import { createApp } from '../../examples/angular/server.js';
import { chromeFlags, installedChrome } from '../support/chrome.js';

describe('the built example app, in a real browser,', () => {
  let browser, app, page, errors, requests;

  beforeAll(async () => {
    const executablePath = installedChrome();
    if (!executablePath) throw new Error('This needs an installed Chrome or Chromium, or CHROME_BIN');
    browser = await chromium.launch({ executablePath, args: chromeFlags });
  });
  afterAll(() => browser?.close());

  beforeEach(async () => {
    [app, errors, requests] = [createApp(), [], []];
    await once(app.server.listen(0, '127.0.0.1'), 'listening');
    // `isWhole` tells a response that the server ended from one that the browser closed.
    app.server.on(
      'request',
      ({ url }, response) =>
        url.startsWith('/files/') && requests.push({ isWhole: () => response.writableEnded }),
    );
    page = await browser.newPage({ viewport: { width: 860, height: 780 }, deviceScaleFactor: 1.5 });
    page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
    page.on('pageerror', (error) => errors.push(error));
    await page.goto(`http://127.0.0.1:${app.server.address().port}`);
    await press('Start');
  });

  afterEach(async () => {
    expect(errors).withContext('the console').toEqual([]);
    await page.close();
    app.server.closeAllConnections();
    app.server.close();
  });

  const press = (name) => page.getByRole('button', { name }).click();
  const reach = (status) => page.getByRole('status').filter({ hasText: status }).waitFor({ timeout: 60_000 });
  const badges = () => page.locator('.badge').allTextContents();
  async function until(isTrue) {
    for (let tries = 0; tries < 3000 && !isTrue(); tries++) await sleep(10);
    expect(isTrue()).withContext(String(isTrue)).toBeTrue();
  }

  /** Expects `action` to close the three open requests before their end, and no more to start. */
  async function expectToEndAll(action) {
    await until(() => requests.length >= 5 && app.openDownloads.size === 3);
    await action();
    await until(() => app.openDownloads.size === 0);
    const started = requests.length;
    await sleep(300);
    expect([requests.filter(({ isWhole }) => !isWhole()).length, requests.length]).toEqual([3, started]);
  }

  it('pauses, resumes, goes on past a failure, and delivers in order', async () => {
    await press('Pause');
    await reach('Paused');
    expect([app.openDownloads.size, (await badges()).at(-1)]).toEqual([0, 'waiting']);
    await press('Resume');
    if (process.env.SCREENSHOT)
      await sleep(2500).then(() => page.screenshot({ path: process.env.SCREENSHOT }));
    await reach('Finished');
    expect(await badges()).toEqual(['done', 'done', 'failed', ...Array(5).fill('done')]);
    expect(await page.locator('ol li').allTextContents()).toEqual(
      await page.locator('.name').allTextContents(),
    );
  });

  it('closes its requests on Cancel', async () => {
    await expectToEndAll(() => press('Cancel'));
    await reach('Canceled');
    expect(await badges()).toContain('canceled');
  });

  it('closes its requests on a route change', async () => {
    await expectToEndAll(() => page.getByRole('link', { name: 'About' }).click());
    expect(await page.getByRole('heading').textContent()).toBe('Nothing is downloading');
  });
});
