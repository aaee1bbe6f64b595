// The Angular code of the docs, in the example's workspace.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { blocks } from '../support/docs.js';
import { inExample } from '../support/example.js';

const FOLDERS = { tutorial: 'examples/angular/src/tutorial', docs: 'examples/angular/src/docs' };
/** Specs for the workspace's own test runner. They import each block by its heading. */
const SCENARIOS = 'spec/app/docs';

const tutorial = blocks.filter(({ page }) => page === 'docs/tutorial.md');
const test = (folder, ...flags) =>
  inExample('ng', 'test', '--no-watch', '--include', `src/${folder}`, ...flags);

describe('in a workspace of the Angular CLI,', () => {
  beforeEach(() => Object.values(FOLDERS).forEach((folder) => mkdirSync(folder, { recursive: true })));
  afterEach(() => Object.values(FOLDERS).forEach((folder) => rmSync(folder, { recursive: true })));

  it("the docs' components compile with strict templates", () => {
    const components = blocks.filter(({ code, file }) => code.includes('@Component') && !file);
    for (const { name, code } of components) writeFileSync(`${FOLDERS.docs}/${name}.ts`, code);
    expect(components.length).toBeGreaterThan(7);
    // The compiler must print nothing, so npx keeps its own warnings to itself.
    const result = inExample('--loglevel=error', 'ngc', '--project', 'tsconfig.app.json', '--noEmit');
    expect(result).toEqual({ status: 0, output: '' });
  });

  it('the examples of the README, the guide and the tutorial stand double clicks, failures, leaving and late answers', () => {
    const examples = blocks.filter(
      ({ page, code, file }) =>
        ['README.md', 'docs/angular.md'].includes(page) && code.includes("'@angular/") && !file,
    );
    const scenarios = readdirSync(SCENARIOS).map((name) => readFileSync(`${SCENARIOS}/${name}`, 'utf8'));
    for (const { heading, code } of examples) {
      const name = heading.toLowerCase().replace(/\W+/g, '-');
      expect(scenarios.some((text) => text.includes(`from './${name}'`)))
        .withContext(`"${heading}" has scenarios`)
        .toBeTrue();
      writeFileSync(`${FOLDERS.docs}/${name}.ts`, code);
    }
    const setups = blocks.filter(({ file }) => file === 'test-setup.ts').map(({ code }) => code);
    expect(new Set(setups).size).withContext('versions of test-setup.ts, of which one runs').toBe(1);
    // The tutorial's last version of its files, the README's leak check around all, and the guide's spec.
    for (const name of ['reports.ts', 'export-button.ts', 'test-setup.ts', 'autosave.spec.ts'])
      writeFileSync(`${FOLDERS.docs}/${name}`, blocks.findLast(({ file }) => file === name).code);
    // The workspace compiles only what a spec or a declaration imports.
    writeFileSync(`${FOLDERS.docs}/setup.d.ts`, "import './test-setup';");
    cpSync(SCENARIOS, FOLDERS.docs, { recursive: true });
    const { status, output } = test('docs', '--setup-files', 'src/docs/test-setup.ts');
    expect(status).withContext(output).toBe(0);
  });

  it('the strict set-up fails a component that leaves a subscription, and none that ends its own', () => {
    const spec = `import { Component } from '@angular/core';
      import { takeUntilDestroyed } from '@angular/core/rxjs-interop';
      import { TestBed } from '@angular/core/testing';
      import { NEVER } from 'rxjs';
      @Component({ template: '' }) class Tidy { open = NEVER.pipe(takeUntilDestroyed()).subscribe(); }
      @Component({ template: '' }) class Leaky { open = NEVER.subscribe(); }
      for (const type of [Tidy, Leaky])
        it('subscribes', () => expect(TestBed.createComponent(type).componentInstance.open.closed).toBe(false));`;
    const setup = blocks.find(({ file }) => file === 'strict-setup.ts');
    writeFileSync(`${FOLDERS.docs}/${setup.file}`, setup.code);
    writeFileSync(`${FOLDERS.docs}/setup.d.ts`, "import './strict-setup';");
    writeFileSync(`${FOLDERS.docs}/strict.spec.ts`, spec);
    const { output } = test('docs', '--setup-files', `src/docs/${setup.file}`);
    expect(output).toMatch(/Tests\s+1 failed \| 1 passed/);
    expect(output).toContain('subscription, made at src/docs/strict.spec.ts:6');
  });

  it('the tutorial first fails with the report that it shows, and passes in the end', () => {
    for (const { code, file } of tutorial) {
      if (file) writeFileSync(`${FOLDERS.tutorial}/${file}`, code);
      else expect(test('tutorial')).toEqual({ status: 1, output: jasmine.stringContaining(code) });
    }
    expect(test('tutorial')).toEqual({ status: 0, output: jasmine.stringMatching(/Tests\s+3 passed/) });
  });
});
