// The built example in a real browser: what the specs of its pages share.
import { setTimeout as sleep } from 'node:timers/promises';
import { launchChrome } from '../support/chrome.js';
import { startExample } from '../support/example.js';
import { startGate } from './gate.js';

export const WIDE = { width: 860, height: 600 };
export const NARROW = { width: 360, height: 640 };
/** Chrome's own line for an answer that is no success. */
const REFUSED = /^Failed to load resource: the server responded with a status of (404|422|500)/;

/** Those of the running spec. `logged` is the browser's console, which must be empty at the end. */
export let page, server, gate, logged;

/** All specs share one browser, and each one's server starts while the spec before it runs. */
let browser, nextServer;
afterAll(async () => {
  (await nextServer)?.stop();
  await browser?.close();
});

/** Gives each spec a new server and a new page. With `held`, such requests wait at the `gate`. */
export function useExample({ held } = {}) {
  beforeEach(async () => {
    browser ??= await launchChrome();
    [server, logged] = [await (nextServer ?? startExample()), []];
    nextServer = startExample();
    gate = held && (await startGate(server.origin, held));
    page = await browser.newPage({ viewport: WIDE, deviceScaleFactor: 1.5 });
    page.setDefaultTimeout(60_000);
    page.on('pageerror', (error) => logged.push(error));
    page.on('console', (message) => {
      if (['error', 'warning'].includes(message.type()) && !REFUSED.test(message.text()))
        logged.push(message.text());
    });
  });

  afterEach(async () => {
    expect([logged, server.output]).withContext('the two consoles').toEqual([[], []]);
    await page.close();
    gate?.stop();
    server.stop();
  });
}

/** Goes to an address, and does not wait for the scripts. */
export const visit = (path) => page.goto((gate ?? server).origin + path, { waitUntil: 'commit' });
export const unlocked = () => page.locator('fieldset:enabled').waitFor();
export const open = (path) => visit(path).then(unlocked);
export const path = () => new URL(page.url()).pathname;
export const button = (name, within = page) => within.getByRole('button', { name, exact: true });
export const press = (name, within) => button(name, within).click();
export const link = (name) => page.getByRole('link', { name, exact: true });
export const row = (name) => page.locator('li', { hasText: name });
export const see = (text, within = page) => within.getByText(text).waitFor();
export const alerts = (within = page) => within.getByRole('alert').allTextContents();

/** Both clicks come before Angular renders, so a disabled button cannot be what stops the second. */
export const clickTwice = (locator) => locator.evaluate((element) => [element.click(), element.click()]);

/**
 * Clicks twice on one spot with the mouse, and lets the page change in between. The browser counts them as
 * a double click if `isCounted`, and otherwise as two single ones, as it may on a touch screen.
 */
export async function doubleClick(locator, { isCounted = false, between = roundTrip } = {}) {
  await locator.click();
  await Promise.all([sleep(150), between()]);
  const clickCount = isCounted ? 2 : 1;
  await page.mouse.down({ clickCount });
  await page.mouse.up({ clickCount });
  await roundTrip();
}

export const pickFile = (name, text) =>
  page.getByLabel('Files').setInputFiles({ name, mimeType: 'text/plain', buffer: Buffer.from(text) });

/** Whether the browser would ask before it closes the tab. */
export const holdsTab = () =>
  page.evaluate(() => !dispatchEvent(new Event('beforeunload', { cancelable: true })));

export async function goTo(name) {
  await link(name).click();
  await page.locator('nav .active', { hasText: name }).waitFor();
}

/**
 * Goes to the server and back, and lets the page render. What the page has sent or been sent before has
 * arrived by then, so a spec can assert that something has not happened.
 */
export const roundTrip = () =>
  page.evaluate(async () => {
    await fetch('/api/log');
    await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
  });

/** Expects the page to fit a wide window and a phone. With SCREENSHOTS, it saves a picture of each. */
export async function expectToFit(name) {
  for (const [suffix, size] of Object.entries({ '-narrow': NARROW, '': WIDE })) {
    await page.setViewportSize(size);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(size.width);
    if (process.env.SCREENSHOTS)
      await page.screenshot({ path: `${process.env.SCREENSHOTS}/${name}${suffix}.png` });
  }
}
