// The diffs of docs/moving-tests.md, as specs of the workspace: each before its move, after it, and after it
// on code that has been broken.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { blocks } from '../support/docs.js';

const FOLDER = 'src/moving';
/** One spec file imports all the others, since a runner spends most of its time on starting a file. */
const ENTRY = 'src/app/moving.spec.ts';
/** Specs of what the page says in words. */
const CLAIMS = 'spec/suites/moving';

const BREAKS = {
  'load-books.ts': (code) => `import { take } from 'rxjs';${code.replace('ids.pipe(', '$&take(1), ')}`,
  'toast.ts': (code) => code.replace('3000', '3001'),
};

/** The lines of a diff that are there before it, for the sign `-`, or after it, for `+`. */
const sideOf = (diff, sign) =>
  diff
    .split('\n')
    .filter((line) => !/^[-+]/.test(line) || line.startsWith(sign))
    .map((line) => line.slice(1))
    .join('\n');

const ofPage = blocks.filter(({ page }) => page === 'docs/moving-tests.md');
const modules = ofPage.filter(({ file }) => file);
const diffs = ofPage
  .filter(({ language }) => language === 'diff')
  .map(({ code }) => ({
    file: /^ \/\/ (.*)/.exec(code)[1],
    before: sideOf(code, '-'),
    after: sideOf(code, '+'),
  }));

/** The page's matcher, with the diff that it shows for jest-marbles. */
function forJestMarbles(matcher) {
  const { before, after } = diffs.find(({ file }) => file === 'expect-marbles.ts');
  return matcher.replace(before, after);
}

/** The specs that can run beside a library of marbles, with or without zone.js. */
function specsFor({ library, hasZone }) {
  const otherLibrary = library === 'jest-marbles' ? 'jasmine-marbles' : 'jest-marbles';
  return diffs
    .filter(({ file, before }) => file.endsWith('.spec.ts') && !before.includes(`'${otherLibrary}'`))
    .flatMap(({ file, before, after }) => {
      const name = file.replace('.spec.ts', '');
      return [
        { name, stage: 'before', code: before, status: 'passed' },
        { name, stage: 'after', code: after, status: 'passed' },
        { name, stage: 'broken', code: after, status: 'failed' },
      ];
    })
    .filter(({ code }) => hasZone || !code.includes('fakeAsync'));
}

function writeModules(folder, library, breaks = {}) {
  mkdirSync(folder, { recursive: true });
  for (const { file, code } of modules) {
    const isAdapted = file === 'expect-marbles.ts' && library === 'jest-marbles';
    writeFileSync(join(folder, file), isAdapted ? forJestMarbles(code) : (breaks[file]?.(code) ?? code));
  }
}

/** Puts the page's specs into the workspace at `cwd`, for a runner's `setup`. Without one, takes them out. */
export function writeMovingTests(cwd, setup) {
  const folder = join(cwd, FOLDER);
  for (const path of [folder, join(cwd, ENTRY)]) rmSync(path, { recursive: true, force: true });
  if (!setup) return;

  writeModules(join(folder, 'right'), setup.library);
  writeModules(join(folder, 'broken'), setup.library, BREAKS);
  cpSync(CLAIMS, join(folder, 'right'), { recursive: true });
  const matcher = readFileSync(join(folder, 'right/expect-marbles.ts'), 'utf8');
  writeFileSync(
    join(folder, 'right/library.ts'),
    `${matcher.slice(0, matcher.indexOf('import { asyncScheduler'))}
    export { getTestScheduler };
    export { cold, hot } from '${setup.library}';
    export const library: string = '${setup.library}';`,
  );

  const paths = ['right/matcher', 'right/differences'];
  for (const { name, stage, code } of specsFor(setup)) {
    const path = `${stage === 'broken' ? stage : 'right'}/${name}.${stage}`;
    const grouped = code.replace(/^it\([^]*/m, `describe('moving ${name} ${stage}:', () => {\n$&});`);
    writeFileSync(join(folder, `${path}.ts`), grouped);
    paths.push(path);
  }
  writeFileSync(join(cwd, ENTRY), paths.map((path) => `import '../moving/${path}';\n`).join(''));
}

/** `outcomesOf(pattern)` gives the status, and then any messages, of each spec whose full name matches. */
export function describeMovingTests(setup, outcomesOf) {
  describe('with the specs of "Moving your tests"', () => {
    for (const { name, stage, code, status } of specsFor(setup)) {
      it(`has ${name} ${status} as ${stage}`, () => {
        const expected = code.match(/^it\(/gm).map(() => jasmine.stringMatching(`^${status}`));
        expect(outcomesOf(new RegExp(`^moving ${name} ${stage}:`))).toEqual(expected);
      });
    }

    for (const group of ['matcher', 'differences']) {
      it(`bears out what the page says of the ${group}`, () =>
        expect(new Set(outcomesOf(new RegExp(`^moving ${group}:`)))).toEqual(new Set(['passed'])));
    }
  });
}
