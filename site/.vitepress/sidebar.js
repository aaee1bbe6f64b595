import { readdirSync, readFileSync } from 'node:fs';

const pages = new URL('../pages/', import.meta.url);
const read = (path) => readFileSync(new URL(path, pages), 'utf8');

/** The pages of docs/, by their names. One that is in no group is added to the last. */
const groups = {
  Start: ['tutorial', 'concepts', 'recipes'],
  Angular: [
    'angular',
    'angular-signals',
    'angular-forms',
    'angular-buttons',
    'angular-lists',
    'angular-reference',
  ],
  Guide: ['operators', 'tasks', 'sequences', 'promises', 'futures', 'signals', 'reference'],
  Testing: ['testing', 'marbles', 'moving-tests'],
  More: ['performance', 'coming-from-qt', 'architecture'],
};

/** A page under its own heading. */
const item = (path) => ({ text: /^# (.*)/.exec(read(`${path}.md`))[1], link: `/${path}` });

const unlisted = readdirSync(new URL('docs', pages))
  .filter((file) => file.endsWith('.md'))
  .map((file) => file.replace(/\.md$/, ''))
  .filter((name) => !Object.values(groups).flat().includes(name));

const manual = Object.entries(groups).map(([text, names]) => ({
  text,
  items: names.map((name) => item(`docs/${name}`)),
}));
manual
  .at(-1)
  .items.push(
    ...unlisted.map((name) => item(`docs/${name}`)),
    { text: 'Example app', link: '/examples/angular/README' },
    item('CONTRIBUTING'),
  );

/** Types that cannot be imported are reached only from the signatures that name them. */
const publicOnly = (items) =>
  items
    .filter(({ text }) => text !== 'supporting types')
    .map((entry) => (entry.items ? { ...entry, items: publicOnly(entry.items) } : entry));

export const sidebar = { '/api/': publicOnly(JSON.parse(read('api/typedoc-sidebar.json'))), '/': manual };
