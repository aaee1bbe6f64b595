import { fork, spawnSync } from 'node:child_process';
import { once } from 'node:events';

/** Starts the example's server in a process of its own. `output` is all that it prints. */
export async function startExample() {
  const child = fork('spec/support/example-server.js', { execArgv: ['--expose-gc'], silent: true });
  const output = [];
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => output.push(String(text)));
  const answer = async () => (await once(child, 'message'))[0];
  const origin = `http://127.0.0.1:${await answer()}`;
  const get = async (path) => (await fetch(origin + path)).json();
  return {
    origin,
    output,
    get,
    /** How the requests whose line starts so have ended, oldest first. */
    statusesOf: async (start) =>
      (await get('/api/log'))
        .filter(({ line }) => line.startsWith(start))
        .map(({ status }) => status)
        .reverse(),
    heap: () => (child.send('heap'), answer()),
    stop: () => child.kill(),
  };
}

/** Runs one of the workspace's tools. `output` is the tool's own, with none of npm's warnings. */
export function inExample(...args) {
  const options = { cwd: 'examples/angular', encoding: 'utf8', env: { ...process.env, NO_COLOR: '1' } };
  const { status, stdout, stderr } = spawnSync('npx', ['--loglevel=error', ...args], options);
  return { status, output: stdout + stderr };
}
