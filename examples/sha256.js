// Prints the SHA-256 of every regular file under a folder, as sha256sum does: npm start -- DIR
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { fromEvent } from 'rxjs';
import { connect, connectOnce, isTeardown, mapIterable, QObject, rejectOn, toQPromise } from 'rxjs-qt';

// One owner for the whole run. Whatever has it as its context ends with it.
const app = new QObject();
function quit(exitCode, error) {
  if (error) console.error(`sha256: ${error.message.replaceAll('\n', '\\n')}`);
  process.exitCode = exitCode;
  app.destroy();
}
connectOnce(fromEvent(process, 'SIGINT'), () => quit(130), { context: app });
connect(fromEvent(process.stdout, 'error'), (error) => quit(1, error.code !== 'EPIPE' && error));

/** Paths are bytes, as they are to sha256sum, and are kept here as latin1 strings of one character a byte. */
const bytes = (path) => Buffer.from(path, 'latin1');

/** Gives the paths in the order of their bytes. A folder's entries sort as they will with their paths. */
async function* filesUnder(path) {
  app.abortSignal.throwIfAborted();
  const entries = await readdir(bytes(path), { withFileTypes: true, encoding: 'latin1' });
  const names = entries
    .filter((entry) => entry.isDirectory() || entry.isFile())
    .map((entry) => entry.name + (entry.isFile() ? '' : '/'));
  for (const name of names.sort()) {
    const child = path.replace(/\/?$/, '/') + name;
    if (name.endsWith('/')) yield* filesUnder(child);
    else yield child;
  }
}

/** A stream's events are the signals. `signal` is aborted on Ctrl-C, and when another file fails. */
async function lineFor(path, _index, { signal, lifetime, wait }) {
  const hash = createHash('sha256');
  const stream = createReadStream(bytes(path), { signal });
  // An aborted stream emits its error after the task has ended, and Node wants a listener for that.
  stream.on('error', () => {});
  connect(fromEvent(stream, 'data'), (chunk) => hash.update(chunk), { context: lifetime });
  await wait(fromEvent(stream, 'end').pipe(rejectOn(fromEvent(stream, 'error'))));

  const escaped = path.replace(/[\\\n\r]/g, (character) => JSON.stringify(character).slice(1, -1));
  return `${escaped === path ? '' : '\\'}${hash.digest('hex')}  ${escaped}\n`;
}

function showProgress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

try {
  const root = Buffer.from(process.argv[2] ?? 'src').toString('latin1');
  const paths = (await stat(bytes(root))).isFile() ? [root] : filesUnder(root);

  // Eight files are read at a time, and the folders no faster than the lines are printed, in order.
  let count = 0;
  for await (const line of mapIterable(paths, lineFor, { concurrency: 8, context: app })) {
    showProgress('');
    if (!process.stdout.write(bytes(line)))
      await toQPromise(fromEvent(process.stdout, 'drain'), { context: app });
    showProgress(`${++count} files`);
  }
  showProgress('');
} catch (error) {
  showProgress('');
  if (!isTeardown(error)) quit(1, error);
}
