import { readdirSync, readFileSync } from 'node:fs';

const manual = readdirSync('docs').filter((name) => name.endsWith('.md'));
export const pages = ['README.md', 'CONTRIBUTING.md', ...manual.map((name) => `docs/${name}`)];

/** Every fenced block of the docs. One whose first line is a comment with a file's name has that as its `file`. */
export const blocks = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(([, language, code], index) => ({
    page,
    language,
    code,
    name: `${page.replace(/\W/g, '-')}-${index + 1}`,
    file: /^\/\/ ([\w.-]+\.m?[jt]s)\n/.exec(code)?.[1],
  })),
);
