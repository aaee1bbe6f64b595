import { rmSync } from 'node:fs';
import { isBuiltin } from 'node:module';
import { posix } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';
import license from 'rollup-plugin-license';

const input = {
  index: 'src/index.ts',
  angular: 'src/angular/index.ts',
  testing: 'src/testing/index.ts',
  'angular-testing': 'src/angular-testing/index.ts',
};
// The peers. Any other package that src/ imports is copied into dist/bundled/.
const external = [/^rxjs(\/|$)/, /^@angular\//];

// One file per module: the entries share one core, and any bundler can drop what is not imported.
const code = (format, extension, sourcemap) => ({
  dir: 'dist',
  format,
  sourcemap,
  // Otherwise `import * as` of a peer copies all of its exports as it loads.
  interop: 'esModule',
  preserveModules: true,
  preserveModulesRoot: 'src',
  virtualDirname: 'bundled/interop',
  // npm leaves a folder named node_modules out of the tarball.
  entryFileNames: ({ name }) => `${name.replace(/^.*node_modules\//, 'bundled/')}.${extension}`,
});

/**
 * esbuild, and so the Angular CLI, puts all that an entry re-exports by name into the first chunk that imports
 * the entry. It sees through `export *`. So each such line moves to a file of its own under dist/public/,
 * which also keeps the module's other exports private, and the entry has an `export *` of that file.
 */
const splittableEntries = {
  name: 'splittable-entries',
  renderChunk(entryCode, { isEntry }) {
    if (!isEntry) return null;
    // Any other line is an import with no names, which the modules that need it have too.
    const reexports = this.parse(entryCode).body.filter(({ type }) => type !== 'ImportDeclaration');
    const lines = reexports.map(({ start, source }) => {
      const fileName = posix.join('public', source.value);
      const target = posix.relative(posix.dirname(fileName), source.value);
      const code = `${entryCode.slice(start, source.start)}'${target}';\n`;
      this.emitFile({ type: 'prebuilt-chunk', fileName, code });
      return `export * from './${fileName}';`;
    });
    return { code: lines.join('\n'), map: { mappings: '' } };
  },
};

const types = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name].d.${extension}`,
  chunkFileNames: `shared-[hash].d.${extension}`,
  banner: '/// <reference lib="esnext.disposable" />',
});

/** Has a bundled package ask the host for a module of Node, where no bundler for the browser sees it. */
const askHostForBuiltins = {
  name: 'ask-host-for-builtins',
  transform: (code) => ({
    code: code.replace(/\brequire\((["'])(.+?)\1\)/g, (call, _, id) =>
      isBuiltin(id) ? `(globalThis.process?.getBuiltinModule?.('${id}') ?? {})` : call,
    ),
    // Each line stays where it is.
    map: null,
  }),
};

const licenses = license({
  thirdParty: {
    output: 'dist/bundled/LICENSES.txt',
    allow: { test: '(MIT OR BSD-3-Clause)', failOnUnlicensed: true, failOnViolation: true },
  },
});

function refuseCircles(warning, warn) {
  if (warning.code === 'CIRCULAR_DEPENDENCY') throw new Error(warning.message);
  warn(warning);
}

rmSync('dist', { recursive: true, force: true });

// --configCodeOnly leaves out the types, which Stryker's instrumented source lacks and watching can spare.
// --configMaps adds the source maps that coverage needs.
export default ({ configCodeOnly, configMaps = false }) => [
  {
    input,
    external,
    onwarn: refuseCircles,
    // Otherwise a module that uses nothing of a peer may keep a bare import of it, at which esbuild warns.
    treeshake: { moduleSideEffects: 'no-external' },
    plugins: [
      typescript({ outDir: 'dist', noEmitOnError: true, sourceMap: configMaps, inlineSources: configMaps }),
      nodeResolve({ ignoreSideEffectsForRoot: true }),
      askHostForBuiltins,
      commonjs({ extensions: ['.js', '.ts'], transformMixedEsModules: true }),
      licenses,
    ],
    output: [
      { ...code('es', 'js', configMaps), plugins: [splittableEntries] },
      code('cjs', 'cjs', configMaps),
    ],
  },
  ...(configCodeOnly ? [] : [{ input, external, plugins: [dts()], output: [types('ts'), types('cts')] }]),
];
