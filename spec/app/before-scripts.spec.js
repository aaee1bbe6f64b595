import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { button, page, path, roundTrip, see, server, unlocked, useExample, visit } from './browser.js';

describe('in the example, before the scripts have loaded,', () => {
  useExample();

  /** Holds the first bundle and the pages' own code. Each of the two functions lets one of them load. */
  async function holdScripts() {
    const shell = readFileSync('examples/angular/dist/app/browser/index.csr.html', 'utf8');
    let loadShell, loadPage;
    const shellMayLoad = new Promise((resolve) => (loadShell = resolve));
    const pageMayLoad = new Promise((resolve) => (loadPage = resolve));
    await page.route('**/*.js', async (route) => {
      await (shell.includes(basename(route.request().url())) ? shellMayLoad : pageMayLoad);
      await route.continue();
    });
    return {
      async loadShell() {
        loadShell();
        await page.locator('app-root:not([ngh])').waitFor(); // Hydration removes that attribute.
        await roundTrip();
      },
      loadPage: () => (loadPage(), unlocked()),
    };
  }

  /** As a user does it, who does not wait until the field is enabled. */
  async function typeInto(field, text) {
    await field.click({ force: true });
    await page.keyboard.press('End');
    await page.keyboard.type(text);
  }

  it('each control of each page is locked, and the page says why', async () => {
    await holdScripts();
    for (const address of [
      '/queue',
      '/upload',
      '/tickets',
      '/tickets/1',
      '/tickets/new',
      '/editor',
      '/requests',
    ]) {
      await visit(address);
      await page.locator('main :is(button, input, select, textarea)').first().waitFor();
      expect([await page.locator(':enabled').count(), await page.locator('nav strong').innerText()])
        .withContext(address)
        .toEqual([0, 'rxjs-qt is loading…']);
    }
  });

  it('the editor shows its text and takes no edit, and saves the first one after', async () => {
    const ORIGINAL = 'The harbour is quiet at dawn.';
    const area = page.getByLabel('Text', { exact: true });
    const { loadShell, loadPage } = await holdScripts();
    await visit('/editor');
    for (const loadMore of [loadShell, loadPage]) {
      await typeInto(area, ' Early.');
      expect(await area.inputValue()).toBe(ORIGINAL);
      await loadMore();
    }
    await typeInto(area, '!');
    await see('Saving…');
    await see('All edits are saved');
    expect([await area.inputValue(), await server.get('/api/document')]).toEqual([
      `${ORIGINAL}!`,
      { text: `${ORIGINAL}!` },
    ]);
  });

  it('the form takes no title and is not submitted, and creates the first ticket after', async () => {
    const title = page.getByLabel('Title');
    const { loadShell, loadPage } = await holdScripts();
    await visit('/tickets/new');
    for (const loadMore of [loadShell, loadPage]) {
      await typeInto(title, 'Early\n');
      await button('Create').click({ force: true });
      await roundTrip();
      expect([page.url(), await title.inputValue()]).toEqual([`${server.origin}/tickets/new`, '']);
      await loadMore();
    }
    await typeInto(title, 'Fix the bell\n');
    await see('Ticket 5');
    expect([path(), await server.statusesOf('POST')]).toEqual(['/tickets/5', ['answered']]);
  });
});
