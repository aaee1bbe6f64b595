import {
  button,
  doubleClick,
  gate,
  goTo,
  link,
  NARROW,
  open,
  page,
  path,
  pickFile,
  press,
  row,
  see,
  useExample,
  WIDE,
} from './browser.js';

describe('in the example, a double click is one action', () => {
  useExample({ held: /^(GET \/api\/files\/|POST|PUT)/ });

  for (const size of [WIDE, NARROW]) {
    it(`on Start, Pause, Cancel, Retry, Resume and Cancel all of the queue, at ${size.width} px`, async () => {
      await page.setViewportSize(size);
      await open('/queue');
      for (const [name, within, status] of [
        ['Start', page, '3 running, 4 waiting'],
        ['Pause', page, '3 running, 4 paused'],
        ['Cancel', row('harbour'), '2 running, 4 paused'],
        ['Retry', row('harbour'), '2 running, 5 paused'],
        ['Resume', page, '3 running, 4 waiting'],
        ['Cancel all', page, '0 running, 0 waiting'],
      ]) {
        await doubleClick(button(name, within));
        expect(await page.getByRole('status').innerText())
          .withContext(name)
          .toBe(status);
      }
      expect(gate.log()).toEqual(Array(4).fill(jasmine.stringMatching(/: closed$/)));
    });

    it(`on Cancel and Retry of an upload, at ${size.width} px`, async () => {
      const state = async () => [await page.locator('.badge').textContent(), gate.log()];
      const posts = (...statuses) => statuses.map((status) => `POST /api/uploads a: ${status}`);
      await page.setViewportSize(size);
      await open('/upload');
      await pickFile('a.txt', 'a');
      await gate.next();
      await doubleClick(button('Cancel'));
      expect(await state()).toEqual(['canceled', posts('closed')]);
      await doubleClick(button('Retry'));
      const second = await gate.next();
      expect(await state()).toEqual(['running', posts('closed', 'held')]);
      await second.fail(500);
      await doubleClick(button('Retry'));
      await gate.next();
      expect(await state()).toEqual(['running', posts('closed', 'answered', 'held')]);
    });
  }

  it('on Dismiss, which lets the page move up', async () => {
    await open('/upload');
    await pickFile('a.txt', 'a');
    await goTo('Tickets');
    await see('Mend the roof');
    const underPointer = button('New ticket').and(page.locator(':hover'));
    await doubleClick(button('Dismiss'), { isCounted: true, between: () => underPointer.waitFor() });
    expect(path()).toBe('/tickets');
    await press('New ticket');
    await page.waitForURL('**/tickets/new');
  });

  it('on Publish, Save again and the Yes of a dialog, behind which the next page comes', async () => {
    await page.setViewportSize(NARROW);
    await open('/editor');
    await doubleClick(button('Publish'), { isCounted: true });
    await press('No');
    await page.getByLabel('Text', { exact: true }).fill('a');
    await (await gate.next()).fail(500);
    await doubleClick(button('Save again'));
    expect(await page.getByRole('dialog').count()).toBe(0);
    await (await gate.next()).fail(500);
    await link('Tickets').click();
    await button('Yes').waitFor();
    const clicked = await page.evaluateHandle(() => {
      const texts = [];
      document.addEventListener('click', ({ target }) => texts.push(target.textContent));
      return texts;
    });
    await doubleClick(button('Yes'), { isCounted: true, between: () => see('Mend the roof') });
    expect(await clicked.jsonValue()).toEqual(['Yes']);
    expect([path(), gate.log()]).toEqual([
      '/tickets',
      Array(2).fill('PUT /api/document {"text":"a"}: answered'),
    ]);
  });
});
