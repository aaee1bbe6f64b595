// Builds the example app with the CLI of Angular 22, in a copy of the checkout, and runs the specs of
// spec/app on it. Arguments pick spec files.
import { cpSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { envWithNewerNode } from './newer-node.js';
import { packedTarball, run, scratchFolder } from './shell.js';

/** Exact, since Angular's packages need each other's very version, and a registry may have only some of the newest. */
const ANGULAR = '22.3.0';
const CHECKOUT = ['package.json', 'README.md', 'CONTRIBUTING.md', 'dist', 'docs', 'spec', 'examples/angular'];
const MADE_FOR_21 = ['node_modules', 'package-lock.json', 'dist', '.angular'].map((name) =>
  join('examples/angular', name),
);

function copyCheckout() {
  const copy = scratchFolder();
  const filter = (path) => !MADE_FOR_21.includes(join(path)) && !basename(path).endsWith('.tgz');
  for (const path of CHECKOUT) cpSync(path, join(copy, path), { recursive: true, filter });
  symlinkSync(resolve('node_modules'), join(copy, 'node_modules'), 'junction');
  return copy;
}

function moveTo22(manifestFile) {
  const manifest = JSON.parse(readFileSync(manifestFile, 'utf8'));
  for (const packages of [manifest.dependencies, manifest.devDependencies])
    for (const name of Object.keys(packages)) if (name.startsWith('@angular/')) packages[name] = ANGULAR;
  manifest.devDependencies['@ngrx/signals'] = '~22.0';
  manifest.devDependencies.typescript = '~6.0';
  writeFileSync(manifestFile, JSON.stringify(manifest));
}

const env = envWithNewerNode();
const tarball = packedTarball();
const copy = copyCheckout();
const inApp = { cwd: join(copy, 'examples/angular'), env, stdio: 'inherit' };

moveTo22(join(inApp.cwd, 'package.json'));
run('npm', ['install', '--no-audit', '--no-fund', tarball], inApp);
run('npx', ['ng', 'version'], inApp);
const log = run('npx ng build 2>&1', [], { ...inApp, stdio: 'pipe', shell: true });
writeFileSync(join(inApp.cwd, 'dist/build.log'), log);
const named = process.argv.slice(2);
run('npx', ['jasmine', ...(named.length ? named : ['spec/app/*.spec.js'])], { ...inApp, cwd: copy });
