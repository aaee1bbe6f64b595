import { execFileSync } from 'node:child_process';
import { mkdirSync, rmSync } from 'node:fs';
import { pathToFileURL } from 'node:url';

/** It lies inside the checkout, so that it shares the checkout's node_modules. */
const FOLDER = 'build/beside';

/** Builds the package as it was at `commit`. Gives the URL of its entry, and the names that it exports. */
export async function buildCommit(commit) {
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const input = execFileSync('git', ['archive', commit], { maxBuffer: 1e9 });
  execFileSync('tar', ['-x'], { cwd: FOLDER, input });
  execFileSync('npm', ['run', '--silent', 'build'], { cwd: FOLDER });
  const entry = pathToFileURL(`${FOLDER}/dist/index.js`).href;
  return { entry, exports: Object.keys(await import(entry)) };
}
