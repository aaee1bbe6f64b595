import { rmSync } from 'node:fs';
import typescript from '@rollup/plugin-typescript';
import { dts } from 'rollup-plugin-dts';

const input = { index: 'src/index.ts', angular: 'src/angular/index.ts', testing: 'src/testing/index.ts' };
const external = [/^rxjs/, /^@angular\//, '@sinonjs/fake-timers'];

// One file per module: the entries share one core, and any bundler can drop what is not imported.
const code = (format, extension) => ({
  dir: 'dist',
  format,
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

rmSync('dist', { recursive: true, force: true });

// Stryker's instrumented source has no sound types, so it builds with --configCodeOnly.
export default ({ configCodeOnly }) => [
  {
    input,
    external,
    plugins: [typescript({ outDir: 'dist', noEmitOnError: true })],
    output: [code('es', 'js'), code('cjs', 'cjs')],
  },
  ...(configCodeOnly ? [] : [{ input, external, plugins: [dts()], output: [types('ts'), types('cts')] }]),
];
