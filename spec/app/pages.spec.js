import { eventually } from '../support/shell.js';
import { expectToFit, gate, goTo, open, page, press, roundTrip, see, server, useExample } from './browser.js';

describe("the example's Publish button", () => {
  useExample({ held: /\/api\/jobs/ });
  beforeEach(() => open('/editor'));

  async function publish() {
    await press('Publish');
    await press('Yes');
    return gate.next('POST');
  }

  it('publishes after a yes, once, however often it is pressed', async () => {
    await press('Publish');
    await expectToFit('editor');
    await press('No');
    await (await publish()).pass();
    await see('Publishing…');
    await press('Publish');
    await (await gate.next('GET')).pass();
    await see('Published as edition 1');
    expect([gate.log(), await page.getByRole('dialog').isVisible()]).toEqual([
      ['POST /api/jobs {}: answered', 'GET /api/jobs/1: answered'],
      false,
    ]);
  });

  it('tells whether the text is the published one, also after an edit during the job, and after a no', async () => {
    const footer = () => roundTrip().then(() => page.locator('footer').textContent());
    const area = page.getByLabel('Text', { exact: true });
    await (await publish()).pass();
    await area.press('End');
    await area.press('!');
    await (await gate.next('GET')).pass();
    await see('edition 1');
    expect(await footer()).toBe('Your edits since edition 1 are not published.');
    await area.press('Backspace');
    expect(await footer()).toBe('Published as edition 1.');
    await press('Publish');
    await press('No');
    expect(await footer()).toBe('Published as edition 1.');
    await area.press('?');
    expect(await footer()).toBe('Your edits since edition 1 are not published.');
  });

  it('shows a job that fails', async () => {
    await (await publish()).pass();
    await (await gate.next('GET')).fail(500);
    expect(await page.getByRole('alert').textContent()).toBe('Not published. The server answered 500.');
  });

  it('closes its dialog when the user goes back, and publishes nothing', async () => {
    await goTo('Upload');
    await goTo('Editor');
    await press('Publish');
    const dialog = await page.getByRole('dialog').elementHandle();
    await page.goBack();
    await see('The server counts the bytes');
    expect([await dialog.evaluate(({ open }) => open), gate.log()]).toEqual([false, []]);
  });

  it('finishes the request that starts the job on a route change, and does not follow the job', async () => {
    const request = await publish();
    await goTo('Upload');
    await request.pass();
    await roundTrip();
    expect(gate.log()).toEqual(['POST /api/jobs {}: answered']);
  });

  it("closes its job's request on a route change", async () => {
    await (await publish()).pass();
    const request = await gate.next('GET');
    await goTo('Upload');
    await eventually(() => request.status === 'closed');
  });
});

describe("the example's guard", () => {
  useExample();

  it('holds a navigation until the session is known, also on the server', async () => {
    await open('/queue');
    await goTo('Requests');
    expect(await page.locator('header p').textContent()).toContain('Signed in as guest');
    await see('GET /session');
    await expectToFit('requests');
    expect(await (await fetch(`${server.origin}/requests`)).text()).toContain('Signed in as guest');
  });
});
