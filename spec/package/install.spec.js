import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packedTarball, run, scratchFolder } from '../support/shell.js';

const PROGRAM = `of(1, 2).pipe(qt.mapOrdered(async (n) => n * 21), last(), qt.toQPromise()).then(console.log)`;

/** Installs the package into a new project, and runs it there as ESM and as CJS. */
function installAndRun(specifier) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{}');
  run('npm', ['install', '--prefer-offline', 'rxjs@7', specifier], { cwd });
  writeFileSync(
    join(cwd, 'a.mjs'),
    `import { last, of } from 'rxjs'; import * as qt from 'rxjs-qt'; ${PROGRAM}`,
  );
  writeFileSync(
    join(cwd, 'b.cjs'),
    `const { last, of } = require('rxjs'), qt = require('rxjs-qt'); ${PROGRAM}`,
  );
  return {
    output: ['a.mjs', 'b.cjs'].map((file) =>
      run(process.execPath, [file], { cwd, env: { ...process.env, FORCE_COLOR: '0' } }),
    ),
    packages: readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.')),
  };
}

describe('the package', () => {
  const expected = { output: ['42\n', '42\n'], packages: ['rxjs', 'rxjs-qt', 'tslib'] };
  let tarball;
  beforeAll(() => {
    tarball = packedTarball();
  });

  it('is clean by publint', () =>
    expect(run('npx', ['publint', 'run', tarball, '--strict'])).toContain('All good'));

  it('is clean by attw', () => expect(run('npx', ['attw', tarball])).toContain('No problems found'));

  it('installs from npm pack, and runs with neither optional peer', () =>
    expect(installAndRun(tarball)).toEqual(expected));

  it('installs from a git URL, and runs', () => {
    const cwd = join(scratchFolder(), 'repository');
    mkdirSync(cwd);
    const files = [
      'src',
      'package.json',
      'package-lock.json',
      'tsconfig.json',
      'rollup.config.mjs',
      '.gitignore',
    ];
    for (const file of files) cpSync(file, join(cwd, file), { recursive: true });
    const git = (...args) =>
      run('git', ['-c', 'user.name=spec', '-c', 'user.email=spec@example.com', ...args], { cwd });
    git('init');
    git('add', '.');
    git('commit', '--no-gpg-sign', '--message', 'The working tree');
    expect(installAndRun(`git+file://${cwd}`)).toEqual(expected);
  });
});
