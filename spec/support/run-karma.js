// Runs Karma once for each suite that is named, or else for all.
import { spawnSync } from 'node:child_process';

const named = process.argv.slice(2);
for (const suite of named.length ? named : ['core', 'zoneless', 'zone']) {
  console.log(`Karma: ${suite}`);
  const env = { ...process.env, SUITE: suite };
  const { status } = spawnSync(process.execPath, ['node_modules/karma/bin/karma', 'start'], {
    env,
    stdio: 'inherit',
  });
  if (status !== 0) process.exit(1);
}
