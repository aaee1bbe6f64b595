// Runs the specs on other versions of the peers, in a copy of the checkout. An argument picks rows by name.
import { cpSync } from 'node:fs';
import { run, scratchFolder } from './shell.js';

const angular = (version, zone) => ({
  packages: [
    ...['core', 'common', 'compiler', 'forms', 'router', 'platform-browser', 'platform-server'].map(
      (name) => `@angular/${name}@${version}`,
    ),
    `zone.js@${zone}`,
  ],
  scripts: [['typecheck'], ['test:browser', 'zoneless', 'zone']],
});

const ROWS = {
  lowest: {
    packages: ['rxjs@7.4.0'],
    scripts: [['test:node'], ['test:browser', 'core']],
  },
  'angular-19': angular('19.0.0', '0.15'),
  'angular-20': angular('20', '0.15'),
  'angular-22': angular('22', '0.16'),
};

const cwd = scratchFolder();
for (const path of [
  'src',
  'spec',
  'dist',
  'node_modules',
  'package.json',
  'package-lock.json',
  'karma.conf.js',
  'tsconfig.json',
]) {
  cpSync(path, `${cwd}/${path}`, { recursive: true, verbatimSymlinks: true });
}
const named = process.argv.slice(2);
for (const name of named.length ? named : Object.keys(ROWS)) {
  const { packages, scripts } = ROWS[name];
  console.log(`With ${packages.join(' ')}`);
  run('npm', ['install', '--no-save', '--ignore-scripts', '--legacy-peer-deps', ...packages], { cwd });
  for (const [script, ...args] of scripts)
    run('npm', ['run', '--silent', script, '--', ...args], { cwd, stdio: 'inherit' });
}
