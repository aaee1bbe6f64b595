// Runs the specs on other versions of the peers, in a copy of the checkout. An argument picks rows by name.
import { cpSync } from 'node:fs';
import { run, scratchFolder } from './shell.js';

const script = (name, ...args) => ['npm', 'run', '--silent', name, '--', ...args];
const ON_SERVER = ['npx', 'jasmine', 'spec/project/server-signals.spec.js'];

const angular = (version, zone, { alsoInstall = [], alsoRun = [] } = {}) => ({
  packages: [
    ...[
      'core',
      'common',
      'compiler',
      'forms',
      'router',
      'platform-browser',
      'platform-server',
      ...alsoInstall,
    ].map((name) => `@angular/${name}@${version}`),
    `zone.js@${zone}`,
  ],
  commands: [script('typecheck'), script('test:browser', 'zoneless', 'zone'), ...alsoRun],
});

const ROWS = {
  lowest: {
    packages: ['rxjs@7.4.0'],
    commands: [script('test:node'), script('test:browser', 'core')],
  },
  // Its platform-server imports the animations.
  'angular-19': angular('19.0.0', '0.15', { alsoInstall: ['animations'], alsoRun: [ON_SERVER] }),
  'angular-20': angular('20', '0.15'),
  'angular-22': angular('22', '0.16', { alsoRun: [ON_SERVER] }),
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
  const { packages, commands } = ROWS[name];
  console.log(`With ${packages.join(' ')}`);
  run('npm', ['install', '--no-save', '--ignore-scripts', '--legacy-peer-deps', ...packages], { cwd });
  for (const [command, ...args] of commands) run(command, args, { cwd, stdio: 'inherit' });
}
