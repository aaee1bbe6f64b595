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
gather('..', 'pages');
cpSync('playground.md', 'pages/playground.md');
run('npx typedoc');
run(`npx vitepress ${process.argv.slice(2).join(' ')}`);
