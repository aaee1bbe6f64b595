import fc from 'fast-check';
import { fromHash, toHash } from '../../site/playground/address.js';
import { presets } from '../../site/playground/presets.js';
import { eventually } from '../support/shell.js';
import { playgroundIn, refuseStorage, visitSite } from './visit.js';

const [FIRST, SECOND] = Object.keys(presets);
const MINE = `// Größe 🙂 & 100% #1\nconsole.log('mine');`;
const THEIRS = `console.log('theirs');`;

describe("the playground's address", () => {
  it('holds any text, and is known for damaged when it is cut short', () => {
    const holds = fc.property(fc.string({ unit: 'binary' }), fc.nat(), (code, number) => {
      const hash = toHash(code);
      expect(hash).toMatch(/^#code=[\w-]+$/);
      expect(fromHash(hash)).toEqual({ code });
      const cut = 1 + (number % (hash.length - '#code='.length));
      expect(fromHash(hash.slice(0, -cut))).toEqual({ isDamaged: true });
    });
    fc.assert(holds, { seed: 1 });
  });
});

describe("the user's code in the playground", () => {
  const site = visitSite();
  let page, playground;
  beforeEach(() => {
    page = site.page;
    playground = playgroundIn(page);
  });

  const expectCode = (code) => eventually(async () => (await playground.field.inputValue()) === code);
  async function expectRun(code, printed) {
    await page.locator('.playground select:enabled').waitFor();
    await expectCode(code);
    expect((await playground.outcome()).printed).toBe(printed);
  }
  async function followLinkAndReturn() {
    await page.locator('.VPNavBarTitle a').click();
    await page.locator('.VPHero').waitFor();
    expect(page.url()).not.toContain('#code=');
    await page.evaluate(() => history.back());
  }

  it('stays through a reload, a link and the way back, another preset, and a later visit', async () => {
    await site.open('/playground.html');
    await playground.type(MINE);
    await page.reload();
    await expectRun(MINE, 'mine');

    await followLinkAndReturn();
    await expectRun(MINE, 'mine');

    await playground.choose(SECOND);
    await expectCode(presets[SECOND]);
    await playground.type('// Another edit');
    await playground.choose({ label: `${FIRST} (edited)` });
    await expectRun(MINE, 'mine');

    await site.open('/playground.html');
    await expectRun(MINE, 'mine');
    await eventually(() => page.url().endsWith(toHash(MINE)));
    await playground.choose(SECOND);
    await expectCode('// Another edit');
  });

  it('is discarded only when the user confirms it', async () => {
    await site.open('/playground.html');
    await playground.type(MINE);
    for (const [answer, code] of [
      ['dismiss', MINE],
      ['accept', presets[FIRST]],
    ]) {
      page.once('dialog', (dialog) => dialog[answer]());
      await page.getByRole('button', { name: 'Discard' }).click();
      await expectCode(code);
    }
    expect(await page.evaluate(() => JSON.stringify({ ...localStorage }))).not.toContain('mine');
  });

  it("runs from another's address only after a click, and leaves the reader's own edit alone", async () => {
    const author = await site.newPage();
    await site.open('/playground.html', author);
    await playgroundIn(author).type(THEIRS);
    const address = await author.evaluate(() => location.href);

    await site.open('/playground.html');
    await playground.type(MINE);
    async function expectHeld(code) {
      await expectCode(code);
      await page.getByRole('button', { name: 'Run' }).waitFor();
      expect(await playground.outcome()).toEqual({ picture: '', message: '', printed: '' });
    }
    await site.open(address);
    await expectHeld(THEIRS);
    await site.screenshot('playground-held');
    await page.reload();
    await expectHeld(THEIRS);
    await playground.type(`${THEIRS} // Read.`);
    await site.open('/playground.html');
    await expectHeld(`${THEIRS} // Read.`);
    expect(page.workers()).toEqual([]);

    await page.getByRole('button', { name: 'Run' }).click();
    await expectRun(`${THEIRS} // Read.`, 'theirs');
    await site.open(`/playground.html${toHash('// The next address')}`);
    await expectHeld('// The next address');
    await playground.choose(FIRST);
    await expectCode(MINE);
  });

  it('runs with a damaged address, which it tells of', async () => {
    await site.open(`/playground.html${toHash(THEIRS).slice(0, -4)}%`);
    expect((await playground.outcome()).picture).toContain('>saved</text>');
    expect(await playground.notes()).toContain('The address is damaged');
    await playground.type(MINE);
    expect(await playground.notes()).toBe('');
  });

  function fillStorage() {
    Storage.prototype.setItem = () => {
      throw new DOMException('The quota has been exceeded.', 'QuotaExceededError');
    };
  }
  for (const [title, script] of Object.entries({ refused: refuseStorage, full: fillStorage })) {
    it(`runs and stays in the address when storage is ${title}, which it tells of`, async () => {
      await page.addInitScript(script);
      await site.open('/playground.html');
      await playground.type(MINE);
      await followLinkAndReturn();
      await expectRun(MINE, 'mine');
      expect(await playground.notes()).toContain('The browser refuses to store your code');
      await page.reload();
      await page.getByRole('button', { name: 'Run' }).waitFor();
      await expectCode(MINE);
    });
  }

  it('reaches the address after a browser has refused too many changes of it', async () => {
    await page.clock.install();
    await site.open('/playground.html');
    await page.evaluate(() => {
      history.replaceState = () => delete history.replaceState;
    });
    await playground.type(MINE);
    await page.clock.fastForward(1000);
    expect(await page.evaluate(() => location.hash)).toBe(toHash(MINE));
  });

  describe('that is typed before the scripts have loaded', () => {
    const EARLY = `console.log('early');`;
    async function typeEarly(address) {
      let load;
      const loading = new Promise((resolve) => (load = resolve));
      await page.route('**/assets/**/*.js', (route) => loading.then(() => route.continue()));
      await page.goto(site.origin + address, { waitUntil: 'commit' });
      await playground.type(EARLY.slice(0, -3));
      expect(await page.getByLabel('Preset').isDisabled()).toBeTrue();
      load();
      await page.locator('.playground select:enabled').waitFor();
      await page.keyboard.type(EARLY.slice(-3));
      await expectRun(EARLY, 'early');
    }

    it('is kept, with the caret', async () => {
      await typeEarly('/playground.html');
      await site.open('/playground.html');
      await expectCode(EARLY);
    });

    it('replaces neither an earlier edit nor the code of the address', async () => {
      await site.open('/playground.html');
      await playground.type(MINE);
      await site.open('/');
      await typeEarly(`/playground.html${toHash(THEIRS)}`);
      await playground.choose('Shared code 1');
      await expectCode(THEIRS);
      await playground.choose(FIRST);
      await expectCode(MINE);
    });
  });
});
