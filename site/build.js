// node site/build.js dev|build: installs the site's own tools, gathers its pages, and serves or builds them.
import { execSync } from 'node:child_process';
import { cpSync, existsSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { gather } from './gather.js';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const run = (command, cwd = '.') => execSync(command, { cwd, stdio: 'inherit' });

if (!existsSync('node_modules')) run('npm ci');
run('npm run --silent build', '..');
rmSync('pages', { recursive: true, force: true });
gather('..', 'pages', ['examples/angular/README.md']);
cpSync('playground.md', 'pages/playground.md');
// The playground's worker holds TypeScript and Angular, which esbuild bundles many times as fast as Vite does.
const { build } = await import('esbuild');
await build({
  entryPoints: ['playground/worker/index.js'],
  outdir: 'pages/public/worker',
  bundle: true,
  splitting: true,
  format: 'esm',
  target: 'es2022',
  minify: true,
  keepNames: true,
  logOverride: { 'ignored-bare-import': 'silent' },
});
run('npx typedoc');
run(`npx vitepress ${process.argv.slice(2).join(' ')}`);
