import { spawnSync } from 'node:child_process';
import { delimiter, join } from 'node:path';
import { run, scratchFolder } from './shell.js';

/** The oldest Node of each major version that both Angular 22's CLI and Vitest 5 accept. From 26 on, any will do. */
const OLDEST_NODES = { 22: '22.22.3', 24: '24.15.0' };

function isAccepted(version) {
  const major = parseInt(version);
  if (major >= 26) return true;
  return major in OLDEST_NODES && version.localeCompare(OLDEST_NODES[major], 'en', { numeric: true }) >= 0;
}

/** An environment whose `node` is new enough for those tools: the running one, or else one from conda-forge. */
export function envWithNewerNode() {
  if (isAccepted(process.versions.node)) return process.env;
  if (spawnSync('micromamba', ['--version']).error) {
    const accepted = Object.values(OLDEST_NODES).map((version) => `^${version}`);
    throw new Error(
      `This needs Node ${accepted.join(', ')} or >=26, got ${process.versions.node}. ` +
        'Run it with such a Node, or put micromamba on the PATH, which then fetches one from conda-forge.',
    );
  }
  const prefix = join(scratchFolder(), 'node');
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  run('micromamba', ['create', '--yes', '--prefix', prefix, ...channel, `nodejs>=${OLDEST_NODES[24]},<25`]);
  const folder = process.platform === 'win32' ? prefix : join(prefix, 'bin');
  return { ...process.env, PATH: folder + delimiter + process.env.PATH };
}
