// rxjs-qt/testing, from the packed package, under each test runner.
import { spawnSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packedTarball, run, scratchFolder } from '../support/shell.js';

const IMPORTS = `import { NEVER } from 'rxjs'; import { mapOrdered } from 'rxjs-qt'; import { expectNoLeaks, marbleTest } from 'rxjs-qt/testing';`;
const REQUIRES = IMPORTS.replace(/import (\{.*?\}) from ('.*?')/g, 'const $1 = require($2)');
const EXPECT = 'const assert = (actual, expected) => expect(actual).toEqual(expected);';
const COUNTING = `${EXPECT} beforeEach(() => { expect.hasAssertions(); });`;

/** The expectation is on line 3, and the leak on line 5. */
const testFile = (header, isRight) => `${header}
it('maps', marbleTest(({ cold, expectObservable }) => {
  expectObservable(cold('a|').pipe(mapOrdered(async () => 'sunrise'))).toBe('a|', { a: '${isRight ? 'sunrise' : 'sunset'}' });
}, { assert, leaks: true }));
it('lets go', () => expectNoLeaks(() => { assert(1, 1); NEVER.subscribe()${isRight ? '.unsubscribe()' : ''}; }));
`;

const jest = (environment) => ({
  extension: 'cjs',
  header: REQUIRES + COUNTING,
  args: ['jest', '--env', environment],
  diff: /- +"value": "sunset",\s+\+ +"value": "sunrise"/,
});
const RUNNERS = {
  jasmine: {
    extension: 'mjs',
    // Jasmine's `expect` does not throw, so its stack cannot be given the line of the expectation.
    header: `${IMPORTS} const assert = (actual, expected) => throwUnless(actual).toEqual(expected);`,
    failure: 3,
    args: ['jasmine'],
    diff: /\$\[0\]\.notification\.value = 'sunrise' to equal 'sunset'/,
  },
  vitest: {
    extension: 'mjs',
    header: IMPORTS + COUNTING,
    args: ['vitest', 'run', '--globals'],
    diff: /- +"value": "sunset",\s+\+ +"value": "sunrise"/,
  },
  'jest-node': jest('node'),
  'jest-jsdom': jest('jsdom'),
  'node-test': {
    extension: 'mjs',
    header: `${IMPORTS} import { it } from 'node:test'; import { deepStrictEqual as assert } from 'node:assert';`,
    args: ['node', '--test'],
    diff: /\+ +value: 'sunrise'\s+- +value: 'sunset'/,
  },
};

describe('the packed rxjs-qt/testing', () => {
  const cwd = scratchFolder();
  beforeAll(() => {
    writeFileSync(join(cwd, 'package.json'), '{ "jest": { "testRegex": "test.cjs$" } }');
    const tools = ['jasmine@6', 'vitest@4', 'jest@30', 'jest-environment-jsdom@30'];
    run('npm', ['install', '--prefer-offline', 'rxjs@7', packedTarball(), ...tools], { cwd });
  });

  for (const [name, { extension, header, args, diff, failure = 1 }] of Object.entries(RUNNERS)) {
    const outcomeOf = (isRight) => {
      const file = `${name}-${isRight ? 'right' : 'wrong'}.test.${extension}`;
      writeFileSync(join(cwd, file), testFile(header, isRight));
      const [command, ...rest] = args[0] === 'node' ? args : ['npx', ...args];
      const { status, stdout, stderr } = spawnSync(command, [...rest, file], {
        cwd,
        encoding: 'utf8',
        env: { ...process.env, NO_COLOR: '1' },
      });
      return { file, status, output: stdout + stderr };
    };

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
