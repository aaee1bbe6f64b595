import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, existsSync, mkdirSync, symlinkSync, truncateSync, writeFileSync } from 'node:fs';
import { run, scratchFolder } from '../support/shell.js';

const EXAMPLE = 'examples/sha256.js';
const latin1 = { encoding: 'latin1' };
const ours = (...args) => run('npm', ['start', '--silent', '--', ...args], latin1);
const theirs = (path) =>
  run('sh', ['-c', 'find "$0" -type f -print0 | LC_ALL=C sort -z | xargs -0 sha256sum', path], latin1);

// The comparison needs GNU's tools, and a file system that takes any bytes in a name.
(process.platform === 'linux' ? describe : xdescribe)('npm start', () => {
  it('gives the lines of sha256sum for node_modules/rxjs', () =>
    expect(ours('node_modules/rxjs')).toBe(theirs('node_modules/rxjs')));

  it('takes src by default, and keeps the path as it was given', () => {
    expect(ours()).toBe(theirs('src'));
    for (const path of ['./src/errors/', 'LICENSE']) expect(ours(path)).toBe(theirs(path));
  });

  it('copes with odd names, and passes over what is no regular file', () => {
    const folder = `${scratchFolder()}/é`;
    mkdirSync(`${folder}/a`, { recursive: true });
    for (const name of ['a/b', 'a.b', 'Z', 'back\\slash', 'new\nline', ' 😀', '～'])
      writeFileSync(`${folder}/${name}`, name);
    writeFileSync(Buffer.concat([Buffer.from(`${folder}/`), Buffer.of(0xff)]), '');
    symlinkSync(folder, `${folder}/loop`);
    run('mkfifo', [`${folder}/fifo`]);
    expect(ours(folder)).toBe(theirs(folder));
    expect(ours(scratchFolder())).toBe('');
  });

  it('gives one line and a failure for a missing or unreadable path', () => {
    const folder = scratchFolder();
    writeFileSync(`${folder}/secret`, '', { mode: 0 });
    chmodSync(folder, 0o755);
    // The superuser can read anything, so the example, once loaded, goes on as another user.
    const asUser = `await import('rxjs-qt'); const loading = import('./${EXAMPLE}'); process.on('newListener', () => process.getuid() || process.setuid(65534)); await loading`;
    for (const [args, message] of [
      [[EXAMPLE, 'no/such'], /^sha256: ENOENT.*no\/such'\n$/],
      [['--input-type=module', '-e', asUser, EXAMPLE, folder], /^sha256: EACCES.*secret'\n$/],
    ]) {
      const { status, stdout, stderr } = spawnSync(process.execPath, args, { encoding: 'utf8' });
      expect([status, stdout, stderr]).toEqual([1, '', jasmine.stringMatching(message)]);
    }
  });

  it('ends by itself on Ctrl-C, so with every file closed', async () => {
    const folder = scratchFolder();
    for (const name of 'abcd') writeFileSync(`${folder}/${name}`, '');
    for (const name of 'bcd') truncateSync(`${folder}/${name}`, 2 ** 40);
    const child = spawn(process.execPath, [EXAMPLE, folder]);
    let errors = '';
    child.stderr.on('data', (text) => (errors += text));
    await once(child.stdout, 'data');
    child.kill('SIGINT');
    expect([await once(child, 'close'), errors]).toEqual([[130, null], '']);
  });

  it('ends by itself, and in silence, when its pipe is closed', async () => {
    const child = spawn(process.execPath, [EXAMPLE, 'node_modules']);
    let errors = '';
    child.stderr.on('data', (text) => (errors += text));
    await once(child.stdout, 'data');
    child.stdout.destroy();
    expect([await once(child, 'close'), errors]).toEqual([[1, null], '']);
  });

  it('shows progress on a terminal', () => {
    if (!existsSync('/usr/bin/script')) pending('needs script(1) for a terminal');
    expect(run('script', ['-qec', `node ${EXAMPLE} src/operators >/dev/null`, '/dev/null'])).toMatch(
      /4 files/,
    );
  });
});
