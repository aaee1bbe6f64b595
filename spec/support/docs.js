import { readdirSync, readFileSync } from 'node:fs';

const manual = readdirSync('docs').filter((name) => name.endsWith('.md'));
export const pages = ['README.md', 'CONTRIBUTING.md', ...manual.map((name) => `docs/${name}`)];

/**
 * Every fenced block of the docs, with the `heading` that it stands under. One whose first line is a comment
 * with a file's name has that as its `file`.
 */
export const blocks = pages.flatMap((page) => {
  const text = readFileSync(page, 'utf8');
  return [...text.matchAll(/^```(\w+)\n([^]*?)^```/gm)].map(
    ({ 1: language, 2: code, index: offset }, index) => ({
      page,
      language,
      code,
      name: `${page.replace(/\W/g, '-')}-${index + 1}`,
      heading: [...text.slice(0, offset).matchAll(/^#+ (.*)/gm)].at(-1)[1],
      file: /^\/\/ ([\w.-]+\.m?[jt]s)\n/.exec(code)?.[1],
    }),
  );
});
