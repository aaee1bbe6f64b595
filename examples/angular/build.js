// Packs rxjs-qt, installs that tarball as a user would, and builds the app ahead of time.
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

process.chdir(fileURLToPath(new URL('.', import.meta.url)));
const run = (command, cwd = '.') => execSync(command, { cwd, stdio: 'inherit' });
const tarballs = () => readdirSync('.').filter((name) => name.endsWith('.tgz'));

if (!existsSync('../../node_modules')) run('npm ci', '../..');
tarballs().forEach((name) => rmSync(name));
run('npm pack --silent --pack-destination examples/angular', '../..');
run('npm ci');
run(`npm install --no-save ./${tarballs()[0]}`);

console.log('Building the app…');
const { status, stdout } = spawnSync('npx ng build 2>&1', { shell: true, encoding: 'utf8' });
console.log(stdout);
if (status !== 0) process.exit(1);
writeFileSync('dist/build.log', stdout); // The specs look there for warnings.
