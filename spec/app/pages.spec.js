import { setTimeout as sleep } from 'node:timers/promises';
import { launchChrome } from '../support/chrome.js';
import { startExample } from '../support/example.js';
import { eventually } from '../support/shell.js';

describe('the built example app, in a real browser,', () => {
  let browser, server, page, errors;
  beforeAll(async () => (browser = await launchChrome()));
  afterAll(() => browser?.close());

  beforeEach(async () => {
    [server, errors] = [await startExample(), []];
    page = await browser.newPage({ viewport: { width: 860, height: 600 }, deviceScaleFactor: 1.5 });
    page.on(
      'console',
      (message) => ['error', 'warning'].includes(message.type()) && errors.push(message.text()),
    );
    page.on('pageerror', (error) => errors.push(error));
  });

  afterEach(async () => {
    expect([errors, server.output]).withContext('the two consoles').toEqual([[], []]);
    await page.close();
    server.stop();
  });

  const open = (path) => page.goto(server.origin + path, { waitUntil: 'networkidle' });
  const press = (name, within = page) => within.getByRole('button', { name, exact: true }).click();
  const leave = () => page.getByRole('link', { name: 'Requests' }).click();
  const see = (text) => page.getByText(text).waitFor({ timeout: 60_000 });
  const row = (name) => page.locator('li', { hasText: name });
  const badges = () => page.locator('.badge').allTextContents();
  const shoot = (name) =>
    process.env.SCREENSHOTS && page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}.png` });
  /** How the requests whose line starts so have ended, oldest first. */
  const statusesOf = async (start) =>
    (await server.get('/api/log'))
      .filter(({ line }) => line.startsWith(start))
      .map(({ status }) => status)
      .reverse();
  const countOf = async (start, status) => (await statusesOf(start)).filter((one) => one === status).length;

  describe('has a queue that', () => {
    beforeEach(() => open('/'));

    it('pauses, takes a new bound, goes on past a failure, and cancels and retries a row', async () => {
      await press('Pause');
      await press('Start');
      await see('0 running, 7 paused');
      await page.getByLabel('At a time').selectOption('2');
      await press('Resume');
      await see('The file ended early');
      await eventually(async () => (await countOf('GET /files/', 'open')) === 2);
      await press('Cancel', row('city-survey'));
      await eventually(async () => (await statusesOf('GET /files/city')).join() === 'closed');
      await sleep(500);
      await shoot('download-queue');
      await page.getByLabel('At a time').selectOption('6');
      for (const name of ['flaky-backup', 'city-survey']) await press('Retry', row(name));
      await see('0 running, 0 waiting');
      expect(await badges()).toEqual(Array(7).fill('fulfilled'));
      expect(await row('rehearsal').textContent()).toContain('6.4 of 6.4 MB');
    });

    for (const [how, end] of Object.entries({
      'on Cancel all': () => press('Cancel all'),
      'on a route change': leave,
    })) {
      it(`closes its requests ${how}, and starts no more`, async () => {
        await press('Start');
        await eventually(
          async () => (await statusesOf('GET /files/')).join() === 'open,answered,answered,open,open',
        );
        await end();
        await eventually(async () => (await countOf('GET /files/', 'open')) === 0);
        await sleep(700);
        expect(await statusesOf('GET /files/')).toEqual([
          'closed',
          'answered',
          'answered',
          'closed',
          'closed',
        ]);
        if (end === leave) await shoot('requests');
      });
    }
  });

  describe('has an upload that', () => {
    const size = 30e6;
    beforeEach(async () => {
      await open('/upload');
      await page.getByLabel('Files').setInputFiles({
        name: 'film.bin',
        mimeType: 'application/octet-stream',
        buffer: Buffer.alloc(size),
      });
      await eventually(async () =>
        ((value) => value > 0 && value < size)(await page.locator('progress').evaluate(({ value }) => value)),
      );
    });

    it('shows its progress, and runs to its end', async () => {
      await shoot('upload');
      await see('fulfilled');
      expect([await statusesOf('POST /uploads'), await row('film').textContent()]).toEqual([
        ['answered'],
        jasmine.stringContaining('30.0 of 30.0 MB'),
      ]);
    });

    it('is closed by a route change', async () => {
      await leave();
      await eventually(async () => (await statusesOf('POST /uploads')).join() === 'closed');
    });
  });

  describe('has an editor that', () => {
    beforeEach(() => open('/editor'));

    it('saves the first and the newest edit, although the user leaves', async () => {
      await page.evaluate(() => {
        const area = document.querySelector('textarea');
        for (const value of ['a', 'ab', 'abc'])
          Object.assign(area, { value }).dispatchEvent(new Event('input'));
        document.querySelector('a[href="/upload"]').click();
      });
      await see('The server counts the bytes');
      await eventually(async () => (await statusesOf('PUT')).join() === 'answered,answered');
      expect(await server.get('/api/document')).toEqual({ text: 'abc' });
    });

    it('publishes after a yes, once, however often it is pressed', async () => {
      await press('Publish');
      await shoot('editor');
      await press('No');
      await press('Publish');
      await press('Yes');
      await see('Publishing…');
      await press('Publish');
      await see('Published as edition 1');
      expect([await statusesOf('POST /jobs'), await page.getByRole('dialog').isVisible()]).toEqual([
        ['answered'],
        false,
      ]);
    });

    it("closes its job's request on a route change", async () => {
      await press('Publish');
      await press('Yes');
      await eventually(() => countOf('GET /jobs', 'open'));
      await leave();
      await eventually(() => countOf('GET /jobs', 'closed'));
    });
  });

  it('has a guard that holds a navigation until the session is known, also on the server', async () => {
    await open('/upload');
    await leave();
    await page.getByRole('heading', { name: 'What the server has seen' }).waitFor();
    expect(await page.locator('header p').textContent()).toContain('Signed in as guest');
    expect(await (await fetch(`${server.origin}/requests`)).text()).toContain('Signed in as guest');
  });
});
