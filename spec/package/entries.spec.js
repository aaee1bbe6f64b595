// What each entry loads, with nothing shaken out, as Node or a development server would have it.
import { readFileSync } from 'node:fs';
import { rollup } from 'rollup';

async function modulesOf(entry) {
  const bundle = await rollup({
    input: `dist/${entry}.js`,
    external: (id) => !/^[./]|^dist\//.test(id),
    treeshake: false,
    onwarn: (warning, warn) => warning.code === 'EMPTY_BUNDLE' || warn(warning),
  });
  const [{ moduleIds, imports, exports, code }] = (await bundle.generate({ format: 'es' })).output;
  const required = [...code.matchAll(/^[^*/\n]*\b(?:require|import)\(["'](.+?)["']\)/gm)].map(([, id]) => id);
  return {
    exports,
    bundled: moduleIds.filter((id) => id.includes('/dist/bundled/')),
    packages: [...imports, ...required],
  };
}

describe('the entry', () => {
  const FAKE_CLOCK = jasmine.stringContaining('fake-timers');

  for (const [entry, peers] of Object.entries({
    index: /^rxjs$/,
    testing: /^rxjs(\/testing)?$/,
    angular: /^rxjs$|^@angular\/core(\/|$)/,
    'angular-testing': /^rxjs$|^@angular\/core(\/|$)/,
  })) {
    it(`${entry} asks for nothing but its peers, not even a module of Node`, async () =>
      expect((await modulesOf(entry)).packages.filter((name) => !peers.test(name))).toEqual([]));

    it(`${entry} has only export * lines as ESM, and gives the same names as CJS`, async () => {
      expect(readFileSync(`dist/${entry}.js`, 'utf8')).toMatch(/^(export \* from '.+';\n)+$/);
      const names = readFileSync(`dist/${entry}.cjs`, 'utf8').match(/(?<=^exports\.)\w+/gm);
      expect((await modulesOf(entry)).exports).toEqual(jasmine.arrayWithExactContents(names));
    });
  }

  for (const entry of ['index', 'angular'])
    it(`${entry} loads no bundled package`, async () => expect((await modulesOf(entry)).bundled).toEqual([]));

  it('testing loads the fake clock, and angular-testing does not', async () => {
    expect((await modulesOf('testing')).bundled).toContain(FAKE_CLOCK);
    expect((await modulesOf('angular-testing')).bundled).not.toContain(FAKE_CLOCK);
  });
});
