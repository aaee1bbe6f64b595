import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const input = {
  index: 'src/index.ts',
  angular: 'src/angular/index.ts',
  testing: 'src/testing/index.ts',
  'angular-testing': 'src/angular-testing/index.ts',
};
const external = [/^rxjs/, /^@angular\//, '@sinonjs/fake-timers'];

// One file per module: the entries share one core, and any bundler can drop what is not imported.
const code = (format, extension, sourcemap) => ({
  dir: 'dist',
  format,
  sourcemap,
  preserveModules: true,
  preserveModulesRoot: 'src',
  entryFileNames: `[name].${extension}`,
});

const types = (extension) => ({
  dir: 'dist',
  entryFileNames: `[name].d.${extension}`,
  chunkFileNames: `shared-[hash].d.${extension}`,
  banner: '/// <reference lib="esnext.disposable" />',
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
    plugins: [
      typescript({ outDir: 'dist', noEmitOnError: true, sourceMap: configMaps, inlineSources: configMaps }),
    ],
    output: [code('es', 'js', configMaps), code('cjs', 'cjs', configMaps)],
  },
  ...(configCodeOnly ? [] : [{ input, external, plugins: [dts()], output: [types('ts'), types('cts')] }]),
];
