// Every `ts` block of the README and the docs is a program. Its `// => ` comments are what it prints.
import { existsSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { blocks, pages } from '../support/docs.js';
import { run } from '../support/shell.js';

const FOLDER = 'build/docs';
// A block that names its file belongs to the tutorial, which runs in the example's workspace.
const examples = blocks.filter(({ language, file }) => language === 'ts' && !file);

describe('the docs', () => {
  beforeAll(() => {
    rmSync(FOLDER, { recursive: true, force: true });
    mkdirSync(FOLDER, { recursive: true });
    for (const { name, code } of examples) writeFileSync(`${FOLDER}/${name}.ts`, code);
    const compilerOptions = {
      target: 'es2022',
      module: 'nodenext',
      rootDir: '.',
      types: ['node'],
      strict: true,
      skipLibCheck: true,
      experimentalDecorators: true,
    };
    writeFileSync(`${FOLDER}/tsconfig.json`, JSON.stringify({ compilerOptions }));
    run(process.execPath, ['node_modules/typescript/bin/tsc', '--project', FOLDER]);
  });

  it('have examples', () => expect(examples.length).toBeGreaterThan(15));

  for (const { name, code } of examples) {
    it(`compile ${name}, which prints what it says`, () => {
      const flags = code.includes('@angular/') ? ['--import', '@angular/compiler'] : [];
      const output = run(process.execPath, [...flags, `${FOLDER}/${name}.js`], {
        env: { ...process.env, FORCE_COLOR: '0' },
      });
      expect(output).toBe([...code.matchAll(/\/\/ => (.*\n)/g)].map(([, line]) => line).join(''));
    });
  }

  it('link only to files and headings that exist', () => {
    const anchorOf = (heading) =>
      heading
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-');
    const anchorsIn = (file) =>
      [...readFileSync(file, 'utf8').matchAll(/^#+ (.*)/gm)].map(([, text]) => anchorOf(text));
    const dead = pages.flatMap((page) =>
      [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)# ]*)(?:#([\w-]+))?\)/g)]
        .filter(([, path, anchor]) => {
          const file = path ? join(dirname(page), path) : page;
          return !existsSync(file) || (anchor && !anchorsIn(file).includes(anchor));
        })
        .map(([link]) => `${page}: ${link}`),
    );
    expect(dead).toEqual([]);
  });
});
