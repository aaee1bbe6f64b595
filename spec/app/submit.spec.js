import { eventually } from '../support/shell.js';
import {
  alerts,
  button,
  clickTwice,
  expectToFit,
  gate,
  goTo,
  link,
  logged,
  open,
  page,
  path,
  press,
  roundTrip,
  see,
  server,
  useExample,
} from './browser.js';

describe("the example's form, which submits and then navigates,", () => {
  useExample({ held: /^POST/ });
  beforeEach(() => open('/tickets/new'));

  const post = (title) => `POST /api/tickets {"title":"${title}"}: answered`;
  const created = async () => (await server.get('/api/tickets')).slice(4).map(({ title }) => title);
  async function submit(title) {
    await page.getByLabel('Title').fill(title);
    await press('Create');
    return gate.next();
  }
  /** Holds the code of the page to which `navigate` leads. Gives the function that lets it load. */
  async function holdNextPage(navigate) {
    const chunks = [];
    await page.route('**/*.js', (route) => chunks.push(route));
    await navigate();
    await eventually(() => chunks.length);
    return () => page.unroute('**/*.js');
  }

  it('creates one ticket at a double click, and stays locked while the next page loads', async () => {
    await page.getByLabel('Title').fill('Fix the bell');
    await clickTwice(button('Create'));
    const request = await gate.next();

    const loadPage = await holdNextPage(() => request.pass());
    await roundTrip();
    expect(await button('Create').isDisabled()).toBe(true);
    await page.locator('form').evaluate((form) => form.requestSubmit());
    await loadPage();

    await see('Fix the bell');
    expect([path(), await created()]).toEqual(['/tickets/5', ['Fix the bell']]);
    expect(gate.log()).toEqual([post('Fix the bell')]);
  });

  it('shows the reason of a 422, keeps what was typed, and takes a correction', async () => {
    await (await submit('Oil the gate')).pass();
    await see('Not created. That title is taken.');
    expect(await page.getByLabel('Title').inputValue()).toBe('Oil the gate');
    await expectToFit('new-ticket');

    const correction = await submit('Oil the door');
    await roundTrip();
    expect(await alerts()).toEqual([]);
    await correction.pass();
    await see('Oil the door');
    expect([path(), await created()]).toEqual(['/tickets/5', ['Oil the door']]);
    await expectToFit('ticket');
  });

  it('shows a 500 with an empty body, once, and stays', async () => {
    await (await submit('Fix the bell')).fail(500);
    await see('Not created');
    expect(await alerts()).toEqual(['Not created. The server answered 500.']);
    expect([path(), await button('Create').isEnabled()]).toEqual(['/tickets/new', true]);
    expect([gate.log(), await created()]).toEqual([[post('Fix the bell')], []]);
  });

  it('finishes its request if the user leaves, and does not pull them back', async () => {
    const request = await submit('Fix the bell');
    await goTo('Upload');
    await request.pass();
    await roundTrip();
    expect([path(), await alerts()]).toEqual(['/upload', []]);
    expect([gate.log(), await created()]).toEqual([[post('Fix the bell')], ['Fix the bell']]);
  });

  it('gives way to a page that the user has asked for, and that is still loading', async () => {
    const request = await submit('Fix the bell');
    const loadPage = await holdNextPage(() => link('Upload').click());
    await request.pass();
    await roundTrip();
    await loadPage();
    await page.locator('form').waitFor({ state: 'detached' });
    await roundTrip();
    expect([path(), await created()]).toEqual(['/upload', ['Fix the bell']]);
  });

  it('tells a user who has left that the request has failed', async () => {
    const request = await submit('Oil the gate');
    await goTo('Upload');
    await request.pass();
    await see('Something has failed. That title is taken.');
    expect(logged.splice(0)).toEqual([jasmine.stringMatching(/^ERROR/)]);
    await expectToFit('banner');
    await press('Dismiss');
    await page.getByRole('alert').waitFor({ state: 'detached' });
  });

  it('stays on the newer ticket if the answer for an older one comes last', async () => {
    const older = await submit('Older');
    await goTo('Upload');
    await page.goBack();
    await (await submit('Newer')).pass();
    await see('Newer');
    await older.pass();
    await roundTrip();
    expect([path(), await page.locator('.name').textContent()]).toEqual(['/tickets/5', 'Newer']);
    expect([gate.log(), await created()]).toEqual([
      [post('Older'), post('Newer')],
      ['Newer', 'Older'],
    ]);
  });
});
