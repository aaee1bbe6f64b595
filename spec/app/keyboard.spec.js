import { button, gate, open, page, roundTrip, row, see, useExample } from './browser.js';

describe("the example's focus", () => {
  useExample({ held: /^(GET \/api\/files\/|POST)/ });

  const hasFocus = (locator) => locator.evaluate((element) => element === document.activeElement);
  /** Presses Enter on the button, and then once more wherever the focus is. */
  async function enterTwice(locator) {
    await locator.press('Enter');
    await roundTrip();
    await page.keyboard.press('Enter');
    await roundTrip();
  }

  it("stays on each of the queue's buttons, and goes to the row when a row's button goes", async () => {
    await open('/queue');
    for (const [name, status, within] of [
      ['Start', '3 running, 4 waiting'],
      ['Pause', '3 running, 4 paused'],
      ['Cancel', '2 running, 4 paused', row('harbour')],
      ['Retry', '2 running, 5 paused', row('harbour')],
      ['Resume', '3 running, 4 waiting'],
      ['Cancel all', '0 running, 0 waiting'],
    ]) {
      await enterTwice(button(name, within));
      expect([await page.getByRole('status').innerText(), await hasFocus(within ?? button(name))])
        .withContext(name)
        .toEqual([status, true]);
    }
  });

  it('goes to the row, the page or the form when a button is locked or its page goes', async () => {
    await open('/tickets');
    await enterTwice(button('Close', row('Oil the gate')));
    expect(await hasFocus(row('Oil the gate'))).toBe(true);
    await button('New ticket').press('Enter');
    await see('The server refuses a title');
    expect(await hasFocus(page.getByRole('main'))).toBe(true);
    await enterTwice(button('Create'));
    expect([await hasFocus(page.locator('form')), gate.log().length]).toEqual([true, 2]);
  });
});
