import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { eventually, scratchFolder } from '../support/shell.js';
import {
  button,
  clickTwice,
  expectToFit,
  gate,
  goTo,
  holdsTab,
  open,
  page,
  pickFile,
  press,
  roundTrip,
  row,
  see,
  server,
  useExample,
} from './browser.js';

const badges = () => page.locator('.badge').allTextContents();

describe("the example's download queue", () => {
  useExample({ held: /^GET \/api\/files\// });
  beforeEach(() => open('/'));

  const pass = async (name) => (await gate.next(name)).pass();
  const countOf = (status) => gate.log().filter((line) => line.endsWith(status)).length;

  it('pauses, takes a new bound, goes on past a failure, and cancels and retries a row', async () => {
    await press('Pause');
    await press('Start');
    await see('0 running, 7 paused');
    await page.getByLabel('At a time').selectOption('2');
    await press('Resume');
    await pass('field-notes');
    await pass('flaky-backup');
    await see('The file ended early');
    const city = await gate.next('city-survey');
    expect(countOf('held')).toBe(2);
    await press('Cancel', row('city-survey'));
    await eventually(() => city.status === 'closed');
    const underWay = ['harbour', 'rehearsal'].map(pass);
    await eventually(() =>
      row('harbour')
        .locator('progress')
        .evaluate(({ value }) => value > 1e6),
    );
    await expectToFit('download-queue');

    await page.getByLabel('At a time').selectOption('6');
    for (const name of ['flaky-backup', 'city-survey']) await press('Retry', row(name));
    await Promise.all([
      ...underWay,
      ...['flaky-backup', 'city-survey', 'floor-plan', 'release-notes'].map(pass),
    ]);
    await see('0 running, 0 waiting');
    expect(await badges()).toEqual(Array(7).fill('fulfilled'));
    expect(await row('rehearsal').textContent()).toContain('6.4 of 6.4 MB');
  });

  it('keeps one run for each file at a double click', async () => {
    await clickTwice(button('Start'));
    await see('3 running, 4 waiting');
    expect(await badges()).toEqual([...Array(3).fill('running'), ...Array(4).fill('waiting')]);
  });

  it('shows in its rows what the header counts during a pause, and says what leaving has canceled', async () => {
    expect(await holdsTab()).toBe(false);
    await press('Start');
    await press('Pause');
    await see('3 running, 4 paused');
    await see('lets the running ones finish');
    expect(await badges()).toEqual([...Array(3).fill('running'), ...Array(4).fill('paused')]);
    expect(await holdsTab()).toBe(true);
    await expectToFit('paused');
    await goTo('Upload');
    await see('Leaving the page has canceled 7 downloads.');
  });

  for (const [how, end] of Object.entries({
    'on Cancel all': () => press('Cancel all'),
    'on a route change': () => goTo('Upload'),
  })) {
    it(`closes its requests ${how}, and starts no more`, async () => {
      await press('Start');
      await Promise.all(['field-notes', 'flaky-backup'].map(pass));
      await eventually(() => countOf('held') === 3);
      await end();
      await eventually(() => countOf('held') === 0);
      await roundTrip();
      expect([countOf('answered'), countOf('closed'), gate.log().length]).toEqual([2, 3, 5]);
    });
  }
});

describe("the example's upload", () => {
  useExample();

  it('shows its progress, and runs to its end', async () => {
    const file = join(scratchFolder(), 'film.bin');
    writeFileSync(file, Buffer.alloc(30e6));
    await open('/upload');
    await Promise.all([
      page.waitForFunction(() =>
        [...document.querySelectorAll('progress')].some(({ position }) => position > 0 && position < 1),
      ),
      page.getByLabel('Files').setInputFiles(file),
    ]);
    await expectToFit('upload');
    await see('fulfilled');
    expect([await server.statusesOf('POST /uploads'), await row('film').textContent()]).toEqual([
      ['answered'],
      jasmine.stringContaining('30.0 of 30.0 MB'),
    ]);
  });
});

describe("the example's upload, while the server has not answered,", () => {
  useExample({ held: /^POST/ });
  let request;
  beforeEach(async () => {
    await open('/upload');
    await pickFile('a.txt', 'a');
    request = await gate.next();
  });

  it('is closed by a route change, which the next page says, and no later one', async () => {
    await goTo('Queue');
    await eventually(() => request.status === 'closed');
    await see('Leaving the page has canceled 1 upload.');
    await expectToFit('notice');
    await goTo('Tickets');
    expect(await page.locator('aside').count()).toBe(0);
  });

  it('has the browser ask before it closes the tab, and lets the user go once it is done', async () => {
    expect(await holdsTab()).toBe(true);
    await request.pass();
    await see('fulfilled');
    expect([await holdsTab(), await row('a.txt').locator('.detail').textContent()]).toEqual([
      false,
      '1 of 1 B',
    ]);
    await goTo('Queue');
    expect(await page.locator('aside').count()).toBe(0);
  });

  it('shows a failure, and is sent once more at a double click on Retry', async () => {
    await request.fail(500);
    await see('The server answered 500.');
    await clickTwice(button('Retry'));
    await (await gate.next()).pass();
    await see('fulfilled');
    expect(gate.log()).toEqual(Array(2).fill('POST /api/uploads a: answered'));
  });
});
