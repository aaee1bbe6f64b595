import {
  alerts,
  button,
  clickTwice,
  expectToFit,
  gate,
  goTo,
  link,
  open,
  page,
  press,
  roundTrip,
  row,
  see,
  server,
  useExample,
} from './browser.js';

describe("the example's rows, which each have their own run and error,", () => {
  useExample({ held: /^POST/ });
  beforeEach(() => open('/tickets'));

  const [ROOF, CEILING, GATE] = ['Mend the roof', 'Paint the ceiling', 'Oil the gate'];
  const posts = (...ids) => ids.map((id) => `POST /api/tickets/${id}/close {}: answered`);
  async function close(title) {
    await press('Close', row(title));
    return gate.next();
  }
  async function expectClosed(...titles) {
    await roundTrip();
    const stored = (await server.get('/api/tickets')).filter(({ isClosed }) => isClosed);
    const shown = await page.locator('li:has(.badge) .name').allTextContents();
    expect({ shown, stored: stored.map(({ title }) => title) }).toEqual({ shown: titles, stored: titles });
  }

  it('send one request at a double click, and lock only that row', async () => {
    await clickTwice(button('Close', row(ROOF)));
    const request = await gate.next();
    await roundTrip();
    expect(await page.locator('li:has(:disabled) .name').allTextContents()).toEqual([ROOF]);
    await request.pass();
    await see('closed', row(ROOF));
    await expectClosed(ROOF);
    expect([gate.log(), await alerts()]).toEqual([posts(1), []]);
  });

  it('show the reason of a 422 in its row, until that row is tried again', async () => {
    await (await close(CEILING)).pass();
    await see('Not closed. The roof comes first.', row(CEILING));
    await (await close(ROOF)).pass();
    await see('closed', row(ROOF));
    expect(await alerts()).toEqual(['Not closed. The roof comes first.']);
    await expectToFit('tickets');

    const again = await close(CEILING);
    await roundTrip();
    expect(await alerts()).toEqual([]);
    await again.pass();
    await expectClosed(ROOF, CEILING);
    expect(gate.log()).toEqual(posts(2, 1, 2));
  });

  it('show a 500 with an empty body, once, and keep the ticket open', async () => {
    await (await close(GATE)).fail(500);
    await see('Not closed', row(GATE));
    expect(await alerts()).toEqual(['Not closed. The server answered 500.']);
    expect([gate.log(), await button('Close', row(GATE)).isEnabled()]).toEqual([posts(3), true]);
    await expectClosed();
  });

  it('finish their requests if the user leaves, and show how each has ended at the return', async () => {
    const [roof, other] = [await close(ROOF), await close(GATE)];
    await goTo('Upload');
    await roof.pass();
    await other.fail(500);
    await goTo('Tickets');
    await see('Not closed. The server answered 500.', row(GATE));
    await expectClosed(ROOF);
    expect(gate.log()).toEqual(posts(1, 3));
  });

  it("agree with the ticket's own page, which was read before the answer", async () => {
    const request = await close(ROOF);
    await link(ROOF).click();
    await see('Ticket 1');
    expect(await button('Close').isDisabled()).toBe(true);
    await request.pass();
    await expectClosed(ROOF);
    expect(gate.log()).toEqual(posts(1));
  });

  it('each get their own answer when the answers come out of order', async () => {
    const [roof, ceiling, other] = [await close(ROOF), await close(CEILING), await close(GATE)];
    await other.fail(500);
    await ceiling.pass();
    await roof.pass();
    await expectClosed(ROOF);
    expect([await alerts(row(ROOF)), await alerts(row(CEILING)), await alerts(row(GATE))]).toEqual([
      [],
      ['Not closed. The roof comes first.'],
      ['Not closed. The server answered 500.'],
    ]);
    expect(gate.log()).toEqual(posts(1, 2, 3));
  });
});
