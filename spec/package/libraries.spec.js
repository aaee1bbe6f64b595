// The sources of other libraries, with the packed package.
import { cpSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { packedTarball, run, scratchFolder } from '../support/shell.js';

const LIBRARIES = [
  '@apollo/client@3.14.1',
  '@types/zen-observable@0.8.7',
  'dexie@4.4.7',
  'fake-indexeddb@6.2.9',
  'graphql@16.15.0',
  'redux@5.0.1',
  'svelte@5.63.0',
  'xstate@5.33.4',
  'zen-observable@0.10.0',
];

describe('the sources of zen-observable, Apollo 3, Dexie, XState, Svelte and Redux', () => {
  const cwd = scratchFolder();
  const tool = (path, args, env) =>
    run(process.execPath, [resolve('node_modules', path), ...args], { cwd, env: { ...process.env, ...env } });

  beforeAll(() => {
    writeFileSync(join(cwd, 'package.json'), '{ "type": "module" }');
    run('npm', ['install', '--prefer-offline', '--ignore-scripts', 'rxjs@7', packedTarball(), ...LIBRARIES], {
      cwd,
    });
    cpSync('spec/package/libraries', cwd, { recursive: true });
    for (const file of ['support/consumers.js', 'support/source-cases.js', 'types/expect-type.ts'])
      cpSync(`spec/${file}`, join(cwd, basename(file)));
  });

  for (const APOLLO of ['first', 'last']) {
    it(`give their values, end each wait and are left, when Apollo's polyfill loads ${APOLLO}`, () =>
      expect(tool('jasmine/bin/jasmine.js', ['sources.mjs'], { APOLLO })).toMatch(/\d{3} specs, 0 failures/));
  }

  it('are accepted by the types, which infer the value', () => {
    const flags = '--strict --noEmit --skipLibCheck --module preserve --target es2022'.split(' ');
    expect(tool('typescript/bin/tsc', [...flags, 'types.ts'])).toBe('');
  });
});
