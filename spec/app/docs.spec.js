// The Angular code of the docs, in the example's workspace.
import { mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { blocks } from '../support/docs.js';
import { inExample } from '../support/example.js';

const FOLDERS = { tutorial: 'examples/angular/src/tutorial', docs: 'examples/angular/src/docs' };

describe('in a workspace of the Angular CLI,', () => {
  beforeEach(() => Object.values(FOLDERS).forEach((folder) => mkdirSync(folder, { recursive: true })));
  afterEach(() => Object.values(FOLDERS).forEach((folder) => rmSync(folder, { recursive: true })));

  it("the docs' components compile with strict templates", () => {
    const components = blocks.filter(({ code, file }) => code.includes('@Component') && !file);
    for (const { name, code } of components) writeFileSync(`${FOLDERS.docs}/${name}.ts`, code);
    expect(components.length).toBeGreaterThan(7);
    expect(inExample('ngc', '--project', 'tsconfig.app.json', '--noEmit')).toEqual({ status: 0, output: '' });
  });

  it('the tutorial first fails with the report that it shows, and passes in the end', () => {
    const test = () => inExample('ng', 'test', '--no-watch', '--include', 'src/tutorial');
    for (const { code, file } of blocks.filter(({ page }) => page === 'docs/tutorial.md')) {
      if (file) writeFileSync(`${FOLDERS.tutorial}/${file}`, code);
      else expect(test()).toEqual({ status: 1, output: jasmine.stringContaining(code) });
    }
    expect(test()).toEqual({ status: 0, output: jasmine.stringMatching(/Tests\s+3 passed/) });
  });
});
