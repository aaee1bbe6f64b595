import { defineConfig } from 'vitepress';
import { search } from './search.js';
import { sidebar } from './sidebar.js';

/** The anchor that GitHub gives a heading, so that one link works there and here. */
const slugify = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

/**
 * Where storage is refused, reading `localStorage` throws, which VitePress's search and dark mode do not expect. They
 * do expect a write to fail. This runs in the browser, before any other script.
 */
function replaceRefusedStorage() {
  for (const name of ['localStorage', 'sessionStorage']) {
    try {
      window[name].getItem('');
    } catch (error) {
      const refuse = () => {
        throw error;
      };
      Object.defineProperty(window, name, {
        value: { getItem: () => null, setItem: refuse, removeItem: refuse },
      });
    }
  }
}

export default defineConfig({
  title: 'rxjs-qt',
  description: 'Every wait ends, and whatever was connected gets disconnected.',
  head: [
    ['link', { rel: 'icon', href: 'data:,' }],
    ['script', {}, `(${replaceRefusedStorage})()`],
  ],
  srcDir: 'pages',
  outDir: 'dist',
  markdown: { anchor: { slugify } },
  themeConfig: {
    nav: [
      { text: 'Manual', link: '/docs/tutorial', activeMatch: '/docs/' },
      { text: 'Reference', link: '/api/', activeMatch: '/api/' },
      { text: 'Playground', link: '/playground' },
    ],
    sidebar,
    search,
  },
  vite: { build: { chunkSizeWarningLimit: 1500 } },
});
