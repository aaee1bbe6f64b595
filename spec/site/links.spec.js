import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gather } from '../../site/gather.js';
import { moved } from '../../site/moved.js';
import { addressNow, toAddress } from '../../site/redirect.js';
import { pages } from '../support/docs.js';
import { scratchFolder } from '../support/shell.js';

const ORIGIN = 'http://site.invalid';
const fileOf = (address) =>
  join('site/dist', new URL(address, ORIGIN).pathname.replace(/\/$/, '/index.html'));

const texts = new Map();
function htmlOf(address) {
  const file = fileOf(address);
  if (!texts.has(file)) texts.set(file, readFileSync(file, 'utf8'));
  return texts.get(file);
}

function exists(address) {
  const anchor = decodeURIComponent(new URL(address, ORIGIN).hash.slice(1));
  return existsSync(fileOf(address)) && (!anchor || htmlOf(address).includes(` id="${anchor}"`));
}

describe('the built site', () => {
  it('has no dead link', () => {
    const built = readdirSync('site/dist', { recursive: true }).filter((file) => file.endsWith('.html'));
    const links = new Map(
      built.flatMap((file) =>
        [...htmlOf(file).matchAll(/<(?:a|img) [^>]*?(?:href|src)="([^"]+)"/g)].map(([, link]) => [
          new URL(link, `${ORIGIN}/${file}`).href,
          `${file}: ${link}`,
        ]),
      ),
    );
    const inner = [...links].filter(([url]) => url.startsWith(ORIGIN));
    expect(inner.length).toBeGreaterThan(500);
    expect(inner.filter(([url]) => !exists(url)).map(([, where]) => where)).toEqual([]);
  });

  it('has each page of the manual in its sidebar', () => {
    const [sidebar] = /<aside class="VPSidebar[^]*?<\/aside>/.exec(htmlOf('/docs/tutorial.html'));
    const manual = pages.filter((page) => page !== 'README.md').map((page) => page.replace(/\.md$/, '.html'));
    expect(manual.filter((page) => !sidebar.includes(`href="/${page}"`))).toEqual([]);
  });

  // The file has the pages of the last release, with the anchors of their sections and members.
  it('leads on from each address of the last release; if not, add the move to site/moved.js', () => {
    const released = JSON.parse(readFileSync('spec/site/released-anchors.json', 'utf8'));
    const addresses = Object.entries(released)
      .flatMap(([page, anchors]) => [page, ...(anchors.match(/\S+/g) ?? []).map((id) => `${page}#${id}`)])
      .map(toAddress);
    const leadsOn = (address) => exists(addressNow(address, !existsSync(fileOf(address))) ?? address);
    expect(addresses.filter((address) => !leadsOn(address))).toEqual([]);
  });

  it('knows of moves only from a place that is gone to one that is there', () => {
    const wrong = Object.entries(moved).filter(
      ([from, to]) => exists(toAddress(from)) || !exists(toAddress(to)),
    );
    expect(wrong).toEqual([]);
  });

  it('has pages only for those unexported types that a public signature needs', () => {
    const types = readdirSync('site/dist/api', { recursive: true }).filter((file) =>
      /supporting-types/.test(file),
    );
    expect(types).toContain(jasmine.stringMatching(/Executor/));
    expect(types).not.toContain(jasmine.stringMatching(/Starter|Scope|Cell|Computation/));
  });
});

describe("the site's build", () => {
  it('fails on a dead link', () => {
    const root = scratchFolder();
    writeFileSync(join(root, 'README.md'), '# Title\n\nText.\n\n[gone](gone.md)\n');
    expect(() => gather(root, join(root, 'pages'))).toThrowError(/README.md links to gone.md/);
  });
});
