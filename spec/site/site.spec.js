import { moved } from '../../site/moved.js';
import { toAddress } from '../../site/redirect.js';
import { eventually } from '../support/shell.js';
import { refuseStorage, visitSite } from './visit.js';

describe('the built site, in a real browser,', () => {
  const site = visitSite();
  let page;
  beforeEach(() => (page = site.page));

  /** The addresses of the results. */
  async function search(text) {
    await page.getByRole('searchbox').fill(text);
    await page.locator('.result mark', { hasText: text }).first().waitFor();
    return page.locator('.result').evaluateAll((links) => links.map((link) => link.getAttribute('href')));
  }

  it('searches, and leads from the manual into the reference', async () => {
    await site.open('/');
    await page.getByRole('button', { name: 'Search' }).click();
    await page.getByRole('searchbox').fill('autosave');
    await page.locator('.result[href$="#autosave"]').click();
    await page.getByRole('heading', { name: 'Autosave' }).first().waitFor();
    await page.locator('.VPNavBarMenu').getByRole('link', { name: 'Reference' }).click();
    await page.locator('main').getByRole('link', { name: 'rxjs-qt/angular', exact: true }).click();
    await page.locator('main').getByRole('link', { name: 'injectTask', exact: true }).click();
    await page.getByRole('heading', { name: 'Function: injectTask' }).waitFor();
    expect(await page.locator('main').textContent()).toContain('An action of a component or service');
    expect(await page.locator('.VPSidebar').textContent()).not.toContain('supporting types');
  });

  it('finds the guide first, and only public names in the reference, also with no storage', async () => {
    await page.addInitScript(refuseStorage);
    await site.open('/');
    await page.getByRole('button', { name: 'Search' }).click();
    const [leak, debounce, options] = [
      await search('leak'),
      await search('debounce'),
      await search('options'),
    ];
    expect(leak.slice(0, 3)).toContain('/docs/testing.html#finding-leaks');
    expect(debounce[0]).toMatch(/^\/docs\/.*#debounce$/);
    expect([...leak.slice(0, 3), ...debounce.slice(0, 3)].filter((link) => link.startsWith('/api/'))).toEqual(
      [],
    );
    expect(debounce).toContain('/api/rxjs-qt/interfaces/RunnerOptions.html#debounce');
    expect([...leak, ...debounce, ...options].filter((link) => link.includes('supporting-types'))).toEqual(
      [],
    );
  });

  it('leads from the home page to the example app', async () => {
    await site.open('/');
    await page.locator('.VPHero').getByRole('link', { name: 'Example app' }).click();
    await page.locator('.VPSidebar').waitFor();
    expect(page.url()).toContain('/examples/angular/');
    expect(await page.locator('main').textContent()).toContain('npm');
  });

  it('follows a link to a section that has moved, and goes back past it', async () => {
    const pageOf = (place) => place.split('#')[0];
    const moves = Object.entries(moved).filter((places) => places.every((place) => /^docs\/.*#/.test(place)));
    const within = moves.find(([from, to]) => pageOf(from) === pageOf(to));
    const across = moves.find(([from, to]) => pageOf(from) !== pageOf(to));
    await site.open('/');
    for (const [from, to] of [within, across]) {
      await page.evaluate((address) => location.assign(address), toAddress(from));
      await page.waitForURL(site.origin + toAddress(to));
      await page.waitForFunction((id) => {
        const { top } = document.getElementById(id)?.getBoundingClientRect() ?? {};
        return document.querySelector('#app')?.__vue_app__ && top >= 0 && top < innerHeight;
      }, to.split('#')[1]);
    }
    await page.evaluate(() => history.back());
    await eventually(() => page.url() === site.origin + toAddress(within[1]));
  });

  for (const [name, path] of Object.entries({
    home: '/',
    operators: '/docs/operators.html',
    playground: '/playground.html',
  })) {
    it(`fits ${name} into a wide window and a phone, where its pictures scroll at their full size`, async () => {
      await site.open(path);
      await page.locator('.vp-doc img').first().waitFor();
      await eventually(() =>
        page.evaluate(() => [...document.images].every(({ naturalWidth }) => naturalWidth > 0)),
      );
      for (const [width, colorScheme] of [
        [1280, 'light'],
        [390, 'dark'],
      ]) {
        await page.setViewportSize({ width, height: 900 });
        await page.emulateMedia({ colorScheme });
        await eventually(() => page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
        await site.screenshot(`${name}-${width}`);
      }
      const pictures = await page.locator('.vp-doc img:not([src$=".png"])').evaluateAll((images) =>
        images.map(({ width, naturalWidth, parentElement: frame }) => {
          frame.scrollLeft = width;
          return {
            scale: width / naturalWidth,
            showsItsEnd: frame.scrollLeft + frame.clientWidth >= width - 1,
          };
        }),
      );
      expect(pictures).toEqual(pictures.map(() => ({ scale: 1, showsItsEnd: true })));
    });
  }
});
