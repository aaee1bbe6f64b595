// rxjs-qt/testing, from the packed package, under each test runner.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { asCommonJs } from '../support/as-commonjs.js';
import { envWithNewerNode } from '../support/newer-node.js';
import { packedTarball, run, scratchFolder } from '../support/shell.js';

const IMPORTS = `import { NEVER } from 'rxjs'; import { mapOrdered } from 'rxjs-qt'; import { expectNoLeaks, marbleTest } from 'rxjs-qt/testing';`;
const EXPECT = 'const assert = (actual, expected) => expect(actual).toEqual(expected);';
const COUNTING = `${EXPECT} beforeEach(() => { expect.hasAssertions(); });`;

/** The expectation is on line 3, and the leak on line 5. */
const testFile = (header, isRight) => `${header}
it('maps', marbleTest(({ cold, expectObservable }) => {
  expectObservable(cold('a|').pipe(mapOrdered(async () => 'sunrise'))).toBe('a|', { a: '${isRight ? 'sunrise' : 'sunset'}' });
}, { assert, leaks: true }));
it('lets go', () => expectNoLeaks(() => { assert(1, 1); NEVER.subscribe()${isRight ? '.unsubscribe()' : ''}; }));
`;

const TOOLS = ['jasmine@6', 'vitest@4', 'jest@30', 'jest-environment-jsdom@30', 'mocha@11'];
const VITEST_5 = ['vitest@5'];

const JEST_STYLE = {
  header: IMPORTS + COUNTING,
  diff: /- +"value": "sunset",\s+\+ +"value": "sunrise"/,
  suites: ['matchers', 'clocks'],
};
const jest = (environment) => ({
  ...JEST_STYLE,
  extension: 'cjs',
  args: ['jest', '--runInBand', '--env', environment],
  passed: /Tests: +(\d+) passed/,
  endings: /Tests: +2 failed, 5 passed/,
});
const vitest = (tools) => ({
  ...JEST_STYLE,
  extension: 'mjs',
  args: ['vitest', 'run', '--globals'],
  tools,
  passed: /Tests +(\d+) passed/,
  endings: /1 failed \| 6 passed \(7\)\s+Errors +1 error/,
});
const NODE_ASSERT = {
  header: `${IMPORTS} import { deepStrictEqual as assert } from 'node:assert';`,
  extension: 'mjs',
};

/**
 * Each runner has to pass runners/time.js and its `suites`. `passed` finds the number of tests that did, and
 * `endings` is its summary of runners/endings.js. Every file begins with `prelude`.
 */
const RUNNERS = {
  jasmine: {
    extension: 'mjs',
    // Jasmine's `expect` does not throw, so its stack cannot be given the line of the expectation.
    header: `${IMPORTS} const assert = (actual, expected) => throwUnless(actual).toEqual(expected);`,
    failure: 3,
    args: ['jasmine', '--random=false'],
    passed: /(\d+) specs, 0 failures/,
    endings: /7 specs, 2 failures/,
    diff: /\$\[0\]\.notification\.value = 'sunrise' to equal 'sunset'/,
  },
  'vitest-4': vitest(TOOLS),
  'vitest-5': vitest(VITEST_5),
  'jest-node': jest('node'),
  'jest-jsdom': jest('jsdom'),
  'node-test': {
    ...NODE_ASSERT,
    prelude: `import { it } from 'node:test'; const itWithin = (timeout, title, test) => it(title, { timeout }, test);`,
    args: ['node', '--test'],
    passed: /pass (\d+)/,
    endings: /pass 6\W+fail [01]\W+cancelled 1/,
    suites: ['node-test'],
    diff: /\+ +value: 'sunrise'\s+- +value: 'sunset'/,
  },
  mocha: {
    ...NODE_ASSERT,
    prelude: 'const itWithin = (ms, title, test) => it(title, test).timeout(ms);',
    // Its status is the number of failures.
    failure: 2,
    args: ['mocha', '--timeout', '60000'],
    passed: /(\d+) passing/,
    endings: /5 passing .*\s+2 failing/,
    diff: /- +"value": "sunrise"\s+\+ +"value": "sunset"/,
  },
};

const PRELUDE = 'const itWithin = (ms, title, test) => it(title, test, ms);';
const suite = (name) => readFileSync(`spec/package/runners/${name}.js`, 'utf8');
/** A file may make more tests in a loop. */
const leastTestsIn = (code) => code.match(/^ *it\(/gm).length;

describe('the packed rxjs-qt/testing', () => {
  /** For each list of tools, the `cwd` and `env` of a project that has them. */
  const projects = new Map();
  beforeAll(() => {
    const tarball = packedTarball();
    projects.set(TOOLS, { cwd: scratchFolder(), env: process.env });
    projects.set(VITEST_5, { cwd: scratchFolder(), env: envWithNewerNode() });
    for (const [tools, { cwd, env }] of projects) {
      writeFileSync(join(cwd, 'package.json'), '{ "jest": { "testRegex": "test.cjs$" } }');
      run('npm', ['install', '--prefer-offline', 'rxjs@7', 'zone.js@0.16', tarball, ...tools], { cwd, env });
    }
  });

  for (const [name, runner] of Object.entries(RUNNERS)) {
    const { extension, header, args, diff, passed, endings } = runner;
    const { prelude = PRELUDE, failure = 1, tools = TOOLS, suites = [] } = runner;
    const fileOf = (title) => `${name}-${title}.test.${extension}`;
    /** Runs the files, which are given by their titles, in one start of the runner. */
    const runFiles = (codes) => {
      const { cwd, env } = projects.get(tools);
      for (const [title, code] of Object.entries(codes))
        writeFileSync(join(cwd, fileOf(title)), prelude + (extension === 'cjs' ? asCommonJs(code) : code));
      const [command, ...rest] = args;
      const { status, stdout, stderr } = spawnSync(command, [...rest, ...Object.keys(codes).map(fileOf)], {
        cwd,
        encoding: 'utf8',
        env: { ...env, NO_COLOR: '1', PATH: join(cwd, 'node_modules', '.bin') + delimiter + env.PATH },
        timeout: 120_000,
      });
      return { status, output: stdout + stderr };
    };

    const shared = ['time', ...suites];
    it(`passes a right test, and runners/{${shared}}.js, under ${name}`, () => {
      const codes = {
        right: testFile(header, true),
        ...Object.fromEntries(shared.map((title) => [title, suite(title)])),
      };
      const { status, output } = runFiles(codes);
      expect(status).withContext(output).toBe(0);
      expect(Number(output.match(passed)?.[1])).toBeGreaterThanOrEqual(
        leastTestsIn(Object.values(codes).join('')),
      );
    });

    it(`fails a wrong one under ${name}, with its diff and the user's lines`, () => {
      const { status, output } = runFiles({ wrong: testFile(header, false) });
      expect(status).toBe(failure);
      for (const part of [diff, `${fileOf('wrong')}:3:`, `subscription, made at ${fileOf('wrong')}:5`])
        expect(output).toMatch(part);
    });

    it(`starts clean after ${name} has ended a test in the middle of its run`, () => {
      const { output } = runFiles({ endings: suite('endings') });
      expect(output).toMatch(endings);
      expect(output).not.toMatch(/another run|had not ended|multiple times|Error: of the predecessor/);
    });
  }
});
