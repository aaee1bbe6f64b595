import { cpSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, extname, join, relative } from 'node:path';

const LINK = /\]\((?!https?:)([^)# ]+)(?=[)#])/g;

const isPicture = (path) => /\.(svg|png)$/.test(path);

/** The README's title and first paragraph become the head of the home page. */
function asHomePage(readme) {
  const [, name, text, tagline, rest] = /^# (.*)\n\n(.*?)\.(.*)\n([^]*)/.exec(readme);
  const actions = [
    { text: 'Tutorial', link: '/docs/tutorial' },
    { text: 'Playground', link: '/playground', theme: 'alt' },
    { text: 'Example app', link: '/examples/angular/README', theme: 'alt' },
    { text: 'Reference', link: '/api/', theme: 'alt' },
  ];
  const hero = { name, text, tagline: tagline.replace(/[*`]/g, '').trim(), actions };
  return `---\n${JSON.stringify({ layout: 'home', hero })}\n---\n${rest}`;
}

/** Where a file of the checkout is among the pages. A file of code gets a page that shows it. */
function placeOf(path) {
  if (path === 'README.md') return 'index.md';
  return isPicture(path) || path.endsWith('.md') ? path : `${path.replace(/\.(\w+)$/, '-$1')}.md`;
}

/**
 * Copies the README of `root`, the `others`, and all that they link to however indirectly, into `pages`. A dead link
 * throws.
 */
export function gather(root, pages, others = []) {
  const found = new Set(['README.md', ...others]);
  for (const path of found) {
    const target = join(pages, placeOf(path));
    mkdirSync(dirname(target), { recursive: true });
    if (isPicture(path)) {
      cpSync(join(root, path), target);
      continue;
    }
    const follow = (_, link) => {
      const linked = join(dirname(path), link);
      if (!existsSync(join(root, linked))) throw new Error(`${path} links to ${link}, which does not exist`);
      found.add(linked);
      return `](./${relative(dirname(path), placeOf(linked))}`;
    };
    const text = readFileSync(join(root, path), 'utf8');
    if (!path.endsWith('.md'))
      writeFileSync(target, `# ${path}\n\n\`\`\`${extname(path).slice(1)}\n${text}\`\`\`\n`);
    else writeFileSync(target, (path === 'README.md' ? asHomePage(text) : text).replace(LINK, follow));
  }
}
