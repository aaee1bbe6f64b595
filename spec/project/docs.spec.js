// Every `ts` block of the README and the docs is a program. Its `// => ` comments are what it prints.
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { run } from '../support/shell.js';

const FOLDER = 'build/docs';
const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`),
];
const examples = pages.flatMap((page) =>
  [...readFileSync(page, 'utf8').matchAll(/^```ts\n([^]*?)^```/gm)].map(([, code], index) => ({
    name: `${page.replace(/\W/g, '-')}-${index + 1}`,
    code,
  })),
);

describe('the docs', () => {
  beforeAll(() => {
    rmSync(FOLDER, { recursive: true, force: true });
    mkdirSync(FOLDER, { recursive: true });
    for (const { name, code } of examples) writeFileSync(`${FOLDER}/${name}.ts`, code);
    const compilerOptions = {
      target: 'es2022',
      module: 'nodenext',
      rootDir: '.',
      types: [],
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

  it('link only to files that exist', () => {
    const targets = pages.flatMap((page) =>
      [...readFileSync(page, 'utf8').matchAll(/\]\((?!https?:)([^)# ]+)[)#]/g)].map(([, path]) =>
        join(dirname(page), path),
      ),
    );
    expect(targets.filter((path) => !existsSync(path))).toEqual([]);
  });
});
