import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitepress';

const pathOf = (path) => fileURLToPath(new URL(path, import.meta.url));

/** A page of docs/, under its own heading. */
function page(name) {
  const [, text] = /^# (.*)/.exec(readFileSync(pathOf(`../../docs/${name}.md`), 'utf8'));
  return { text, link: `/docs/${name}` };
}

const manual = [
  { text: 'Start', items: ['tutorial', 'concepts', 'angular', 'angular-reference', 'recipes'].map(page) },
  {
    text: 'Guide',
    items: ['operators', 'tasks', 'sequences', 'promises', 'futures', 'signals', 'testing', 'marbles'].map(
      page,
    ),
  },
  {
    text: 'More',
    items: [
      ...['performance', 'coming-from-qt', 'architecture'].map(page),
      { text: 'Contributing', link: '/CONTRIBUTING' },
    ],
  },
];

export default defineConfig({
  title: 'rxjs-qt',
  description: 'Every wait ends, and whatever was connected gets disconnected.',
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  srcDir: 'pages',
  outDir: 'dist',
  themeConfig: {
    nav: [
      { text: 'Manual', link: '/docs/tutorial', activeMatch: '/docs/' },
      { text: 'Reference', link: '/api/', activeMatch: '/api/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar: {
      '/api/': JSON.parse(readFileSync(pathOf('../pages/api/typedoc-sidebar.json'), 'utf8')),
      '/': manual,
    },
    search: { provider: 'local' },
  },
  vite: {
    // The playground runs the package as it is built in this checkout.
    server: { fs: { allow: [pathOf('../..')] } },
    optimizeDeps: { include: ['rxjs', 'rxjs/testing'] },
    build: { chunkSizeWarningLimit: 1500 },
  },
});
