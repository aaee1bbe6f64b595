import { spawnSync } from 'node:child_process';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { compatibilityProgram } from '../support/released-types.js';

const FOLDER = 'build/released-types';

/** What `tsc` says of the released declarations, against a copy of the present ones that `change` has edited. */
function complaintsAfter(change) {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  for (const name of readdirSync('dist').filter((name) => name.endsWith('.d.ts')))
    writeFileSync(`${FOLDER}/${name}`, change(readFileSync(`dist/${name}`, 'utf8')));
  writeFileSync(
    `${FOLDER}/check.ts`,
    compatibilityProgram('spec/released', (entry) => `./${entry}.js`),
  );
  cpSync('spec/types/tsconfig.json', `${FOLDER}/tsconfig.json`);
  return spawnSync(
    process.execPath,
    ['node_modules/typescript/bin/tsc', '--project', FOLDER, '--skipLibCheck'],
    { encoding: 'utf8' },
  ).stdout;
}

describe('the types of the last release', () => {
  it('are all still there, and none is narrowed', () => expect(complaintsAfter((text) => text)).toBe(''));

  for (const [title, before, after, complaint] of [
    ['a removed export', ' takeCalls,', '', /takeCalls/],
    ['a removed method', 'deleteLater(): void;', '', /deleteLater/],
    ['a narrowed parameter of a method', 'delay(ms: number)', 'delay(ms: 1)', /ms: 1/],
    ['a new required member', 'interface TaskContext {', 'interface TaskContext { extra: 1;', /extra/],
    ['a narrowed type that may only grow', 'AbortSignal | Subscription |', 'AbortSignal |', /Subscription/],
    ['a removed option', 'unique?: boolean;', '', /unique/],
    [
      'a widened result',
      'receivers(): number;\n    /**',
      'receivers(): number | null;\n    /**',
      /number \| null/,
    ],
  ]) {
    it(`would show ${title}`, () =>
      expect(complaintsAfter((text) => text.replace(before, after))).toMatch(complaint));
  }
});
