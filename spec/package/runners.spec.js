// rxjs-qt/testing, from the packed package, under each test runner.
import { spawnSync } from 'node:child_process';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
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

const TOOLS = ['jasmine@6', 'vitest@4', 'jest@30', 'jest-environment-jsdom@30'];
const VITEST_5 = ['vitest@5'];

const JEST_STYLE = {
  header: IMPORTS + COUNTING,
  diff: /- +"value": "sunset",\s+\+ +"value": "sunrise"/,
  suites: ['matchers', 'clocks'],
};
const jest = (environment) => ({ ...JEST_STYLE, extension: 'cjs', args: ['jest', '--env', environment] });
const vitest = (tools) => ({ ...JEST_STYLE, extension: 'mjs', args: ['vitest', 'run', '--globals'], tools });
const RUNNERS = {
  jasmine: {
    extension: 'mjs',
    // Jasmine's `expect` does not throw, so its stack cannot be given the line of the expectation.
    header: `${IMPORTS} const assert = (actual, expected) => throwUnless(actual).toEqual(expected);`,
    failure: 3,
    args: ['jasmine'],
    diff: /\$\[0\]\.notification\.value = 'sunrise' to equal 'sunset'/,
  },
  'vitest-4': vitest(TOOLS),
  'vitest-5': vitest(VITEST_5),
  'jest-node': jest('node'),
  'jest-jsdom': jest('jsdom'),
  'node-test': {
    extension: 'mjs',
    header: `${IMPORTS} import { it } from 'node:test'; import { deepStrictEqual as assert } from 'node:assert';`,
    args: ['node', '--test'],
    suites: ['node-test'],
    diff: /\+ +value: 'sunrise'\s+- +value: 'sunset'/,
  },
};

describe('the packed rxjs-qt/testing', () => {
  /** For each list of tools, the `cwd` and `env` of a project that has them. */
  const projects = new Map();
  beforeAll(() => {
    const tarball = packedTarball();
    projects.set(TOOLS, { cwd: scratchFolder(), env: process.env });
    projects.set(VITEST_5, { cwd: scratchFolder(), env: envWithNewerNode() });
    for (const [tools, { cwd, env }] of projects) {
      writeFileSync(join(cwd, 'package.json'), '{ "jest": { "testRegex": "test.cjs$" } }');
      run('npm', ['install', '--prefer-offline', 'rxjs@7', tarball, ...tools], { cwd, env });
    }
  });

  for (const [name, runner] of Object.entries(RUNNERS)) {
    const { extension, header, args, diff, failure = 1, tools = TOOLS, suites = [] } = runner;
    const runFile = (title, code) => {
      const { cwd, env } = projects.get(tools);
      const file = `${name}-${title}.test.${extension}`;
      writeFileSync(join(cwd, file), extension === 'cjs' ? asCommonJs(code) : code);
      const [command, ...rest] = args[0] === 'node' ? args : ['npx', ...args];
      const { status, stdout, stderr } = spawnSync(command, [...rest, file], {
        cwd,
        encoding: 'utf8',
        env: { ...env, NO_COLOR: '1' },
        timeout: 120_000,
      });
      return { file, status, output: stdout + stderr };
    };
    const outcomeOf = (isRight) => runFile(isRight ? 'right' : 'wrong', testFile(header, isRight));

    for (const suite of suites) {
      it(`passes runners/${suite}.js under ${name}`, () => {
        const { status, output } = runFile(suite, readFileSync(`spec/package/runners/${suite}.js`, 'utf8'));
        expect([status, output]).toEqual([0, jasmine.stringMatching(/[1-9]\d* passed|pass [1-9]/)]);
      });
    }

    it(`passes a right test under ${name}`, () => {
      const { status, output } = outcomeOf(true);
      expect([status, output]).toEqual([0, jasmine.stringMatching(/2 specs, 0 failures|2 passed|pass 2/)]);
    });

    it(`fails a wrong one under ${name}, with its diff and the user's lines`, () => {
      const { file, status, output } = outcomeOf(false);
      expect(status).toBe(failure);
      for (const part of [diff, `${file}:3:`, `subscription, made at ${file}:5`])
        expect(output).toMatch(part);
    });
  }
});
