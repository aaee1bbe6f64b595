import { readdirSync, readFileSync } from 'node:fs';
import { run } from '../support/shell.js';

describe('the types of the built package', () => {
  for (const [module, resolution] of [
    ['nodenext', 'nodenext'],
    ['preserve', 'bundler'],
  ]) {
    it(`pass the type specs under ${resolution} resolution`, () => {
      const flags = ['--project', 'spec/types', '--module', module, '--moduleResolution', resolution];
      expect(run(process.execPath, ['node_modules/typescript/bin/tsc', ...flags])).toBe('');
    });
  }

  it('have no any', () => {
    const files = readdirSync('dist').filter((name) => name.endsWith('.d.ts'));
    const code = files.map((name) => readFileSync(`dist/${name}`, 'utf8').replace(/\/\*[^]*?\*\//g, ''));
    expect(files.length).toBeGreaterThan(2);
    expect(code.join('').match(/.*(?<!static )\bany\b.*/g)).toBeNull();
  });
});
