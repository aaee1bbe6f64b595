import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { asCommonJs } from '../support/as-commonjs.js';
import { packedTarball, run, scratchFolder } from '../support/shell.js';

const IMPORTS = `import { last, of } from 'rxjs'; import { mapOrdered, toQPromise } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';`;
const PROGRAM = `${IMPORTS} marbles(async () => {
  const answer = await of(1, 2).pipe(mapOrdered(async (n) => n * 21), last(), toQPromise()).delay(60_000);
  console.log(answer, Date.now());
});`;

/** Gives a new project that has RxJS and these packages. */
function projectWith(...specifiers) {
  const cwd = scratchFolder();
  writeFileSync(join(cwd, 'package.json'), '{}');
  run('npm', ['install', '--prefer-offline', 'rxjs@7', ...specifiers], { cwd });
  return cwd;
}

/** What a program prints as ESM, and as CJS. */
function outputsOf(program, cwd) {
  writeFileSync(join(cwd, 'a.mjs'), program);
  writeFileSync(join(cwd, 'b.cjs'), asCommonJs(program));
  return ['a.mjs', 'b.cjs'].map((file) =>
    run(process.execPath, [file], { cwd, env: { ...process.env, FORCE_COLOR: '0' } }),
  );
}

function expectToRunAlone(cwd) {
  expect(outputsOf(PROGRAM, cwd)).toEqual(Array(2).fill('42 60000\n'));
  const packages = readdirSync(join(cwd, 'node_modules')).filter((name) => !name.startsWith('.'));
  expect(packages).toEqual(['rxjs', 'rxjs-qt', 'tslib']);
}

describe('the package', () => {
  let tarball, project;
  beforeAll(() => {
    tarball = packedTarball();
    project = projectWith(tarball);
  });

  it('is clean by publint', () =>
    expect(run('npx', ['publint', 'run', tarball, '--strict'])).toContain('All good'));

  it('is clean by attw', () => expect(run('npx', ['attw', tarball])).toContain('No problems found'));

  it('installs from npm pack, and runs with RxJS alone', () => expectToRunAlone(project));

  it('carries the licence of each package that it bundles', () => {
    const folder = join(project, 'node_modules/rxjs-qt/dist/bundled');
    const licences = readFileSync(join(folder, 'LICENSES.txt'), 'utf8');
    const names = readdirSync(folder)
      .filter((name) => !['interop', 'LICENSES.txt'].includes(name))
      .flatMap((name) =>
        name.startsWith('@') ? readdirSync(join(folder, name)).map((inner) => `${name}/${inner}`) : name,
      );
    expect(names).toContain('@sinonjs/fake-timers');
    for (const name of names)
      expect(licences)
        .withContext(name)
        .toContain(readFileSync(`node_modules/${name}/LICENSE`, 'utf8').trim());
  });

  it('sets no timer as it loads', () => {
    const program = `globalThis.setTimeout = () => console.log('a timer');
      import('rxjs-qt/testing').then(({ marbles }) => console.log(typeof marbles));`;
    expect(run(process.execPath, ['--eval', program], { cwd: project })).toBe('function\n');
  });

  it('installs beside Angular 18 and fake-timers 13, and only its Angular entry refuses', () => {
    const cwd = projectWith('@angular/core@18.2.14', '@sinonjs/fake-timers@13');
    run('npm', ['install', '--prefer-offline', tarball], { cwd });
    expect(outputsOf(PROGRAM, cwd)).toEqual(Array(2).fill('42 60000\n'));
    const calls = [
      'holdPendingTask(Promise.resolve())',
      'injectOwner()',
      "injectTask(() => {}, { mode: 'merge' })",
      'observe(() => true)',
      'provideTeardownFilter()',
      'toState(() => {})',
      'until(() => true)',
      'when(() => true)',
    ];
    const program = `import { ${calls.map((call) => call.split('(')[0])} } from 'rxjs-qt/angular';
      ${calls.map((call) => `try { ${call} } catch (error) { console.log(error.message) }`).join('\n')}`;
    const refusal = 'rxjs-qt/angular needs Angular 19 or later, got 18.2.14\n';
    expect(outputsOf(program, cwd)).toEqual(Array(2).fill(refusal.repeat(calls.length)));
  });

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
    expectToRunAlone(projectWith(`git+file://${cwd}`));
  });
});
