import { spawnSync } from 'node:child_process';
import { mkdtempSync, readdirSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

/** Runs a program and gives its output. Throws, with that output, unless it succeeds. */
export function run(command, args, options) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    encoding: 'utf8',
    maxBuffer: 1e8,
    ...options,
  });
  if (status !== 0)
    throw (
      error ?? new Error(`${command} ${args.join(' ')} ended with ${status}\n${stdout ?? ''}${stderr ?? ''}`)
    );
  return stdout;
}

/** A new folder outside the checkout, which goes when the process ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'rxjs-qt-'));
  process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Packs the package as it was last built, and gives the path of its tarball. */
export function packedTarball() {
  const folder = scratchFolder();
  run('npm', ['pack', '--ignore-scripts', '--pack-destination', folder]);
  return join(folder, readdirSync(folder)[0]);
}

/** Expects `isTrue` to hold sooner or later. */
export async function eventually(isTrue) {
  for (let tries = 0; tries < 1500; tries++) {
    if (await isTrue()) return expect().nothing();
    await sleep(20);
  }
  fail(`It never held that ${isTrue}`);
}
