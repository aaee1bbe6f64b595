// The Angular code of the docs, in the example's workspace.
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { blocks } from '../support/docs.js';
import { inExample } from '../support/example.js';

const FOLDERS = { tutorial: 'examples/angular/src/tutorial', docs: 'examples/angular/src/docs' };
/** Specs for the workspace's own test runner. They import each example by the name that `writeExamples` gives it. */
const SCENARIOS = 'spec/app/docs';

const tutorial = blocks.filter(({ page }) => page === 'docs/tutorial.md');
const examples = blocks.filter(
  ({ page, language }) => /^(README|docs\/(tutorial|angular.*))\.md$/.test(page) && language === 'ts',
);

/**
 * Writes each block to the file that it names, or else to one named after its heading, and gives those names.
 * A block that a later one replaces gets `-before` added.
 */
function writeExamples(list) {
  const names = list
    .map(({ file, heading }) => file?.replace(/\.ts$/, '') ?? heading.toLowerCase().replace(/\W+/g, '-'))
    .map((name, index, all) => (all.includes(name, index + 1) ? `${name}-before` : name));
  list.forEach(({ code }, index) => writeFileSync(`${FOLDERS.docs}/${names[index]}.ts`, code));
  return names;
}

const test = (folder, ...flags) =>
  inExample('ng', 'test', '--no-watch', '--include', `src/${folder}`, ...flags);

describe('in a workspace of the Angular CLI,', () => {
  beforeEach(() => Object.values(FOLDERS).forEach((folder) => mkdirSync(folder, { recursive: true })));
  afterEach(() => Object.values(FOLDERS).forEach((folder) => rmSync(folder, { recursive: true })));

  it("the docs' components compile with strict templates", () => {
    const unnamed = blocks.filter(({ code, file }) => code.includes('@Component') && !file);
    for (const { name, code } of unnamed) writeFileSync(`${FOLDERS.docs}/${name}.ts`, code);
    expect(unnamed.length).toBeGreaterThan(7);
    writeExamples(examples.filter(({ file }) => file && !file.endsWith('.spec.ts')));
    // The compiler must print nothing, so npx keeps its own warnings to itself.
    const result = inExample('--loglevel=error', 'ngc', '--project', 'tsconfig.app.json', '--noEmit');
    expect(result).toEqual({ status: 0, output: '' });
  });

  it('the examples of the README, the guides and the tutorial stand double clicks, failures, leaving and late answers', () => {
    const scenarios = readdirSync(SCENARIOS).map((name) => readFileSync(`${SCENARIOS}/${name}`, 'utf8'));
    const names = writeExamples(examples).filter((name) => !/\.spec$|^test-setup$/.test(name));
    expect(names.filter((name) => !scenarios.some((text) => text.includes(`from './${name}'`))))
      .withContext('examples with no scenarios')
      .toEqual([]);
    const setups = blocks.filter(({ file }) => file === 'test-setup.ts').map(({ code }) => code);
    expect(new Set(setups).size).withContext('versions of test-setup.ts, of which one runs').toBe(1);
    // The README's leak check is around all. The workspace compiles only what a spec or a declaration imports.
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

  // The tutorial's last version passes among the examples above.
  it("the tutorial's double click fails with the report that it shows, and a wait with no owner as a leak", () => {
    const leaky = `import { Component, inject } from '@angular/core';
      import { firstValueFrom } from 'rxjs';
      import { Reports } from './reports';
      @Component({ template: '' }) export class Leaky { done = firstValueFrom(inject(Reports).finished); }`;
    const spec = `import { TestBed } from '@angular/core/testing';
      import { Leaky } from './leaky';
      ${blocks.find(({ file }) => file === 'test-setup.ts').code}
      it('waits', () => expect(TestBed.createComponent(Leaky).componentInstance.done).toBeDefined());`;
    writeFileSync(`${FOLDERS.tutorial}/leaky.ts`, leaky);
    writeFileSync(`${FOLDERS.tutorial}/leaky.spec.ts`, spec);
    const report = tutorial.findIndex(({ language }) => language === 'text');
    for (const { code, file } of tutorial.slice(0, report))
      writeFileSync(`${FOLDERS.tutorial}/${file}`, code);

    const { output } = test('tutorial');
    expect(output).toMatch(/Tests\s+2 failed \| 1 passed/);
    expect(output).toContain(tutorial[report].code);
    expect(output).toContain('subscription held by Reports.finished, made at src/tutorial/leaky.ts:4');
  });
});
