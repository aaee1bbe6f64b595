// Prints the SHA-256 of every regular file under a folder, as sha256sum does: npm start -- DIR
import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { readdir, stat } from 'node:fs/promises';
import { fromEvent } from 'rxjs';
import { connect, connectOnce, isTeardown, QFuture, QObject, rejectOn, toQPromise } from 'rxjs-qt';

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

async function* filesUnder(folder) {
  app.abortSignal.throwIfAborted();
  for (const entry of await readdir(bytes(folder), { withFileTypes: true, encoding: 'latin1' })) {
    const path = folder.replace(/\/?$/, '/') + entry.name;
    if (entry.isDirectory()) yield* filesUnder(path);
    else if (entry.isFile()) yield path;
  }
}

/** A stream's events are the signals. `signal` is aborted on Ctrl-C, and when another file fails. */
async function lineFor(path, _index, { signal }) {
  const hash = createHash('sha256');
  const stream = createReadStream(bytes(path), { signal });
  connect(fromEvent(stream, 'data'), (chunk) => hash.update(chunk), { context: signal });
  await fromEvent(stream, 'end').pipe(rejectOn(fromEvent(stream, 'error')), toQPromise());

  const escaped = path.replace(/[\\\n\r]/g, (character) => JSON.stringify(character).slice(1, -1));
  return `${escaped === path ? '' : '\\'}${hash.digest('hex')}  ${escaped}\n`;
}

function showProgress(text) {
  if (process.stderr.isTTY) process.stderr.write(`\r\x1b[K${text}`);
}

try {
  const root = Buffer.from(process.argv[2] ?? 'src').toString('latin1');
  const paths = [];
  if ((await stat(bytes(root))).isFile()) paths.push(root);
  else for await (const path of filesUnder(root)) paths.push(path);

  // Eight files are read at a time, and their lines come out in the order of the paths.
  const lines = QFuture.mapped(paths.sort(), lineFor, { concurrency: 8, context: app });
  for await (const line of lines) {
    if (app.isDestroyed) break;
    showProgress('');
    process.stdout.write(bytes(line));
    showProgress(`${lines.progressValue()} of ${lines.progressMaximum()} files`);
  }
  showProgress('');
} catch (error) {
  showProgress('');
  if (!isTeardown(error)) quit(1, error);
}
