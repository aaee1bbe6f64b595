import {
  alerts,
  button,
  doubleClick,
  expectToFit,
  gate,
  goTo,
  link,
  logged,
  open,
  page,
  path,
  roundTrip,
  see,
  unlocked,
  useExample,
} from './browser.js';

const FAILED = 'The server answered 500.';

for (const [address, url, what, content] of [
  ['/editor', '/api/document', 'The text', 'All edits are saved'],
  ['/queue', '/api/files', 'The list of files', 'harbour-at-dawn.raw'],
  ['/tickets', '/api/tickets', 'The tickets', 'Oil the gate'],
  ['/tickets/3', '/api/tickets/3', 'The ticket', 'Oil the gate'],
])
  describe(`the example's page ${address}`, () => {
    useExample({ held: new RegExp(`^GET ${url}$`) });

    it('shows a load that fails, offers nothing that needs it, and tries once more at a double click', async () => {
      const opening = open(address);
      await (await gate.next()).fail(500); // The server's own attempt.
      await (await gate.next()).fail(500);
      await opening;
      await see('could not be loaded');
      const offered = await page.getByRole('button').allTextContents();
      expect([await alerts(), await page.getByText(content).count()]).toEqual([
        [`${what} could not be loaded. ${FAILED}`],
        0,
      ]);
      expect(offered.filter((name) => name !== 'New ticket')).toEqual(['Try again']);
      await expectToFit(`failed-load${address.replaceAll('/', '-')}`);

      await doubleClick(button('Try again'));
      expect(await page.getByRole('status').allTextContents()).toEqual(['Loading…']);
      await (await gate.next()).pass();
      await see(content);
      expect([await alerts(), gate.log().length]).toEqual([[], 3]);
    });
  });

describe('the example, while the server has not answered,', () => {
  useExample({ held: /^GET \/api\/(session|document)/ });

  it('gives up on a load that hangs', async () => {
    await page.clock.install();
    await open('/upload');
    await goTo('Editor');
    await gate.next();
    await page.clock.fastForward(30_000);
    await see('The text could not be loaded. The server has not answered in time.');
    await roundTrip();
    expect(gate.log()).toEqual(['GET /api/document: closed']);
  });

  it('says that the session has failed, and asks for it again at the next visit', async () => {
    await open('/queue');
    await link('Requests').click();
    await (await gate.next()).fail(500);
    await see(`Something has failed. ${FAILED}`);
    expect(path()).toBe('/queue');
    await link('Requests').click();
    await (await gate.next()).pass();
    await see('Signed in as guest');
  });

  it('lets the user go elsewhere while the guard waits, and neither pulls them back nor complains', async () => {
    await open('/queue');
    await link('Requests').click();
    const request = await gate.next();
    await goTo('Upload');
    await request.fail(500);
    await roundTrip();
    expect([path(), await alerts()]).toEqual(['/upload', []]);
  });

  it("says that a page's code has failed to load, and offers a retry", async () => {
    await open('/queue');
    await page.route('**/*.js', (route) => route.fulfill({ status: 500 }));
    await link('Tickets').click();
    await see('The page could not be loaded.');
    expect([path(), logged.splice(0)]).toEqual(['/queue', [jasmine.stringMatching(/Failed to fetch/)]]);
    await page.unroute('**/*.js');
    await link('Try again').click();
    await see('Oil the gate');
    await unlocked();
  });
});

describe('the example', () => {
  useExample();

  it('shows that the log has failed, goes on polling at the chosen pace, and stops when the user leaves', async () => {
    let [polls, isDown] = [0, true];
    async function pollsWithin(ms) {
      const before = polls;
      await page.clock.fastForward(ms);
      await page.evaluate(() => fetch('/api/files'));
      return polls - before;
    }
    await page.clock.install();
    await page.route(
      '**/api/log',
      (route) => (polls++, isDown ? route.fulfill({ status: 500 }) : route.continue()),
    );
    await open('/requests');
    await see(`The log could not be loaded. ${FAILED} Trying again…`);
    isDown = false;
    await page.getByRole('alert').waitFor({ state: 'detached' });

    await page.getByLabel('Refresh every').selectOption('10 s');
    await pollsWithin(0);
    await page.waitForLoadState('networkidle');
    expect(await pollsWithin(1000)).toBe(0);
    await Promise.all([page.waitForResponse('**/api/log'), page.clock.fastForward(10_000)]);
    await goTo('Upload');
    expect(await pollsWithin(20_000)).toBe(0);
  });

  it('has a page for an unknown address, with the status 404, and a word for an unknown ticket', async () => {
    const [response] = await Promise.all([page.waitForResponse('**/no/such/page'), open('/no/such/page')]);
    expect([response.status(), await page.getByRole('heading').textContent()]).toEqual([
      404,
      'Page not found',
    ]);
    await expectToFit('not-found');
    await link('Go to the download queue.').click();
    await see('harbour-at-dawn.raw');
    await open('/tickets/99');
    await see('The ticket could not be loaded. There is no such ticket.');
  });
});
