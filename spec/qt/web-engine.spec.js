import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';
import { run, scratchFolder } from '../support/shell.js';
import { builds } from '../support/web-channel-builds.js';

for (const [name, build] of Object.entries(builds))
  describe(`in Qt 5.15's WebEngine, with its own qwebchannel.js ${name},`, () => declareSpecs(build));

function declareSpecs(build) {
  let lines, report;
  beforeAll(async () => {
    const file = join(scratchFolder(), 'page.js');
    const bundle = await rollup({
      input: 'spec/qt/web-engine-page.js',
      context: 'globalThis',
      plugins: [nodeResolve({ browser: true })],
      onwarn() {},
    });
    const [{ code }] = (await bundle.generate({ format: 'iife' })).output;
    const flags = ['--disable-gpu', ...(process.getuid?.() === 0 ? ['--no-sandbox'] : [])];
    const env = { ...process.env, QT_QPA_PLATFORM: 'offscreen', QTWEBENGINE_CHROMIUM_FLAGS: flags.join(' ') };
    const host = (...args) =>
      run(process.env.QT_PYTHON ?? '/usr/bin/python3', ['spec/qt/web-engine.py', ...args], { env });
    writeFileSync(file, `${build(host())};\n${code}`);
    lines = host(file).trim().split('\n');
    report = JSON.parse(lines.pop());
  });

  it('which is Chromium 87, nothing is logged', () => expect([report.chromium, lines]).toEqual(['87', []]));

  it('owners, aborts and cancels end their waits', () =>
    expect(report.teardown).toEqual([
      'QObject::\n    QObject::',
      'QPromiseContextException',
      'QPromiseContextException',
      'AbortError',
      'QPromiseCanceledException',
    ]));

  it('tasks, loops and combinators work', () =>
    expect(report.tasks).toEqual(['QPromiseCanceledException', 2, 3, 4, 5, 'QPromiseCanceledException']));

  it("four waits on one signal all end, and nobody else's listener is skipped", () =>
    expect(report.fourWaits).toEqual([Array(4).fill('done'), ['done'], 0]));

  it('a wait ends with its sender after another had destroyed as its context', () =>
    expect(report.destroyedAfterAnEarlierWait).toBe('QPromiseContextException'));
}
