// The packed package in a workspace of the Angular CLI, under each of its users' runners.
import { spawnSync } from 'node:child_process';
import { cpSync, readFileSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { chromeFlags, findChrome } from '../support/chrome.js';
import { packedTarball, run, scratchFolder } from '../support/shell.js';
import { describeMovingTests, writeMovingTests } from './moving-tests.js';

const WORKSPACE = 'spec/suites/workspace';
const LEAKY = 'src/app/leaky.ts';

const planted = readFileSync(join(WORKSPACE, LEAKY), 'utf8')
  .split('\n')
  .flatMap((text, at) => {
    const [, name, leak] = /; \/\/ (\w+): (.*)/.exec(text) ?? [];
    return name ? { name, leak, location: `${LEAKY}:${at + 1}` } : [];
  });
const NOT_IN_JSDOM = ['Theme', 'Columns', 'Banner'];

const KARMA = ['ng', 'run', 'shop:karma', '--no-watch'];
const VITEST = ['ng', 'run', 'shop:vitest', '--no-watch'];
const RUNNERS = {
  'Karma with zone.js': {
    command: KARMA,
    isBrowser: true,
    timeSpecs: 6,
    rightSpecs: 2,
    moving: { library: 'jasmine-marbles', hasZone: true },
  },
  'Karma with coverage': {
    command: [...KARMA, '--code-coverage'],
    isBrowser: true,
    timeSpecs: 6,
    rightSpecs: 2,
  },
  'zoneless Vitest': {
    command: VITEST,
    timeSpecs: 5,
    moving: { library: 'jasmine-marbles', hasZone: false },
  },
  'Vitest with coverage': {
    command: ['ng', 'run', 'shop:vitest-coverage', '--no-watch'],
    timeSpecs: 5,
    vars: { WITH_COVERAGE: '1' },
  },
  "Vitest with a second copy of Angular's testing entry": {
    command: VITEST,
    timeSpecs: 5,
    vars: { AS_ANALOG: '1' },
  },
  'Vitest in a browser': {
    command: ['ng', 'run', 'shop:vitest-browser', '--no-watch'],
    isBrowser: true,
    timeSpecs: 5,
    rightSpecs: 4,
  },
  Mocha: { command: ['mocha', '--config', 'mocha/config.cjs'], timeSpecs: 2 },
  'Jest with jsdom': {
    command: ['jest', '--runInBand', '--json', '--outputFile=results.json'],
    timeSpecs: 7,
    moving: { library: 'jest-marbles', hasZone: true },
  },
};

describe('in a workspace of the Angular CLI,', () => {
  const scratch = scratchFolder();
  let cwd = join(scratch, 'shop');
  const env = { ...process.env, NO_COLOR: '1', CHROME_FLAGS: chromeFlags.join(' ') };
  beforeAll(async () => {
    env.CHROME_BIN = await findChrome();
    cpSync(WORKSPACE, cwd, { recursive: true });
    run('npm', ['ci', '--prefer-offline'], { cwd });
    run('npm', ['install', '--no-save', '--prefer-offline', packedTarball()], { cwd });
  }, 600_000);

  for (const [runner, setup] of Object.entries(RUNNERS)) {
    const { command, isBrowser, timeSpecs, rightSpecs = 3, vars, moving } = setup;
    describe(runner, () => {
      const leaks = planted.filter(({ name }) => isBrowser || !NOT_IN_JSDOM.includes(name));
      let output, results;
      const statusesOf = (pattern) => results.filter(({ fullName }) => pattern.test(fullName)).map(outcomeOf);
      const outcomeOf = ({ status, failureMessages }) => [status, ...failureMessages].join('\n');
      const passes = (count) => Array(count).fill('passed');

      beforeAll(() => {
        // As a synced folder may be called. The CLI's Vitest finds no spec in one with brackets.
        const folder = join(scratch, runner.includes('Vitest') ? 'Dropbox Work' : 'Dropbox (Work)');
        renameSync(cwd, folder);
        cwd = folder;
        writeMovingTests(cwd, moving);
        const file = join(cwd, 'results.json');
        rmSync(file, { force: true });
        const { stdout, stderr } = spawnSync('npx', command, {
          cwd,
          env: { ...env, ...vars },
          encoding: 'utf8',
          maxBuffer: 1e8,
        });
        output = stdout + stderr;
        try {
          results = JSON.parse(readFileSync(file, 'utf8')).testResults.flatMap((one) => one.assertionResults);
        } catch (cause) {
          throw new Error(`The runner has left no results:\n${output}`, { cause });
        }
      }, 600_000);

      it('runs marbles and fake timers', () => expect(statusesOf(/^time /)).toEqual(passes(timeSpecs)));

      if (moving) describeMovingTests(moving, statusesOf);

      it('passes a page with the router, forms, HTTP and Material', () =>
        expect(statusesOf(/^order /)).toEqual(passes(3)));

      it('breaks no spec that passes without the check', () =>
        expect(statusesOf(/^right /)).toEqual(passes(rightSpecs)));

      for (const { name, leak, location } of leaks) {
        it(`fails the spec of ${name} with its one leak, and not the next`, () => {
          const [own, next] = statusesOf(new RegExp(`^leaky ${name}\\b`));
          expect(own).toContain(`1 leak:\n  ${leak}, made at ${location}\n`);
          expect(own).toContain(`'${LEAKY}: ${leak}',`);
          expect(next).toBe('passed');
        });
      }

      it('prints a summary by line', () => {
        expect(leaks.length).toBeGreaterThan(10);
        expect(output).toContain(`checkLeaksAfterEach found ${leaks.length} leaks:`);
        for (const { leak, location } of leaks) expect(output).toContain(`${leak}, made at ${location}, in `);
      });

      it('passes a right component, and fails a leak, under the strict checks', () => {
        expect(statusesOf(/^strict .* a right component/)).toEqual(passes(2));
        const { location } = leaks.find(({ name }) => name === 'Scroller');
        expect(statusesOf(/^strict .* a leak/)[0]).toContain(
          `1 leak:\n  subscription, made at ${location}\n`,
        );
      });

      it('asks for no file that is not there, and leaves no error unhandled', () =>
        expect(output).not.toMatch(/404: |unhandled/i));
    });
  }
});
