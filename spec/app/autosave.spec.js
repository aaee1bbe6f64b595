import {
  alerts,
  button,
  clickTwice,
  expectToFit,
  gate,
  holdsTab,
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

describe("the example's autosave", () => {
  useExample({ held: /^PUT/ });
  beforeEach(async () => {
    await page.clock.install();
    await open('/editor');
  });

  const [PAUSE, PATIENCE] = [500, 10_000];
  const ORIGINAL = 'The harbour is quiet at dawn.';
  const puts = (...texts) => texts.map((text) => `PUT /api/document {"text":"${text}"}: answered`);
  const stored = async () => (await server.get('/api/document')).text;
  const seeQuestion = () => page.getByRole('heading', { name: 'Leave anyway?' }).waitFor();
  const seeNextPage = () => page.getByRole('heading', { name: 'Upload' }).waitFor();
  /** The edits come in one go, so no pause can fall between them. */
  const type = (...texts) =>
    page.getByLabel('Text', { exact: true }).evaluate((area, texts) => {
      for (const value of texts) Object.assign(area, { value }).dispatchEvent(new Event('input'));
    }, texts);
  async function save(...texts) {
    await type(...texts);
    return gate.next();
  }
  async function typeAndPause(text) {
    await type(text);
    await page.clock.fastForward(PAUSE);
    await roundTrip();
  }

  it('sends only the newest edit after a pause, and says "saved" only after the answer', async () => {
    const request = await save('a', 'ab', 'abc');
    expect(await page.getByRole('status').textContent()).toBe('Saving…');
    await request.pass();
    await see('All edits are saved');
    expect([gate.log(), await stored()]).toEqual([puts('abc'), 'abc']);
  });

  it('saves once at a double click on its button', async () => {
    await (await save('a')).fail(500);
    await clickTwice(button('Save again'));
    await (await gate.next()).pass();
    await see('All edits are saved');
    expect([gate.log(), await stored()]).toEqual([puts('a', 'a'), 'a']);
  });

  it('asks once at a double click on a link, and takes the answer', async () => {
    const request = await save('a');
    for (let clicks = 0; clicks < 2; clicks++) await link('Upload').click();
    await request.fail(500);
    await seeQuestion();
    await press('Yes');
    await seeNextPage();
    expect([path(), gate.log(), await alerts()]).toEqual(['/upload', puts('a'), []]);
  });

  it('shows the reason of a 422, until a later edit is saved', async () => {
    await (await save('')).pass();
    await see('Not saved. The text is empty.');
    expect(await stored()).toBe(ORIGINAL);
    await expectToFit('autosave');
    await (await save('a')).pass();
    await see('All edits are saved');
    expect([gate.log(), await stored(), await alerts()]).toEqual([puts('', 'a'), 'a', []]);
  });

  it('shows a 500 with an empty body, and neither leaves nor publishes over it', async () => {
    await (await save('a')).fail(500);
    await see('Not saved. The server answered 500.');
    await link('Upload').click();
    await seeQuestion();
    await expectToFit('leave-guard');
    await press('No');
    await press('Publish');
    await press('Yes');
    await see('Not published. The last edit is not saved.');
    expect([path(), gate.log(), await stored()]).toEqual(['/editor', puts('a'), ORIGINAL]);
    expect(await server.statusesOf('POST /jobs')).toEqual([]);
  });

  it('sends the last edit if the user leaves within the pause, and holds the page until it is saved', async () => {
    await page.clock.pauseAt(await page.evaluate(() => Date.now() + 60_000));
    await type('a', 'ab', 'abc');
    await link('Upload').dispatchEvent('click');
    const request = await gate.next();
    await page.clock.resume();
    await roundTrip();
    expect(path()).toBe('/editor');
    await request.pass();
    await seeNextPage();
    expect([gate.log(), await stored()]).toEqual([puts('abc'), 'abc']);
  });

  it('lets the user leave a request that hangs, finishes both edits, and tells of a failure', async () => {
    const first = await save('a');
    await type('ab');
    await link('Upload').click();
    await page.clock.fastForward(PATIENCE);
    await seeQuestion();
    await press('Yes');
    await seeNextPage();
    await first.pass();
    await (await gate.next()).fail(500);
    await see('Something has failed. The server answered 500.');
    expect(logged.splice(0)).toEqual([jasmine.stringMatching(/^ERROR/)]);
    expect([gate.log(), await stored()]).toEqual([puts('a', 'ab'), 'a']);
  });

  it('has the browser ask before it closes a tab with an unsaved edit', async () => {
    const request = await save('a');
    expect(await holdsTab()).toBe(true);
    await request.pass();
    await see('All edits are saved');
    expect(await holdsTab()).toBe(false);
  });

  it('lets no answer come out of order: a newer edit waits, and its success mends the older failure', async () => {
    const slow = await save('a');
    await typeAndPause('ab');
    await typeAndPause('abc');
    expect(gate.log()).toEqual(['PUT /api/document {"text":"a"}: held']);
    await slow.fail(500);
    await (await gate.next()).pass();
    await see('All edits are saved');
    expect([gate.log(), await stored(), await alerts()]).toEqual([puts('a', 'abc'), 'abc', []]);
  });

  it('is sent before the text is published', async () => {
    await type('a');
    await press('Publish');
    await press('Yes');
    await see('Publishing…');
    await roundTrip();
    expect(await server.statusesOf('POST /jobs')).toEqual([]);
    await (await gate.next()).pass();
    await see('Published as edition 1');
    expect([gate.log(), await stored()]).toEqual([puts('a'), 'a']);
  });
});
