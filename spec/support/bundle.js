import { readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import commonjs from '@rollup/plugin-commonjs';
import { nodeResolve } from '@rollup/plugin-node-resolve';
import { rollup } from 'rollup';

const specsIn = (...folders) =>
  folders.flatMap((folder) =>
    readdirSync(`spec/${folder}`)
      .filter((name) => name.endsWith('.spec.js'))
      .map((name) => resolve('spec', folder, name)),
  );

const LEAK_CHECK = resolve('spec/support/leak-check.js');

// zone.js is loaded for one suite alone, since it breaks fake clocks and reports caught rejections.
const SUITES = {
  core: () => [
    LEAK_CHECK,
    ...specsIn('errors', 'lifetime', 'source', 'operators', 'sequence', 'signal', 'object', 'promise'),
    ...specsIn('stream', 'future', 'runner', 'task', 'guarantees', 'testing', 'browser'),
  ],
  zoneless: () => ['@angular/compiler', ...specsIn('angular')],
  zone: () => ['zone.js', '@angular/compiler', ...specsIn('angular', 'angular/zone')],
};

/** Bundles a suite with the built package for the browser, and gives the bundle's path. */
export async function bundleSpecs(suite) {
  const entry = SUITES[suite]().map((path) => `import ${JSON.stringify(path)};`);
  const bundle = await rollup({
    input: 'specs',
    // With the package's `sideEffects: false`, tree-shaking would drop every spec.
    treeshake: false,
    context: 'globalThis',
    external: [/^node:/],
    onwarn: (warning, warn) => warning.code === 'CIRCULAR_DEPENDENCY' || warn(warning),
    plugins: [
      {
        resolveId: (id) => (id === 'specs' ? id : null),
        load: (id) => (id === 'specs' ? entry.join('\n') : null),
      },
      nodeResolve({ browser: true, preferBuiltins: false, exportConditions: ['es2015'] }),
      commonjs({ ignore: ['util'] }),
    ],
  });
  const file = `build/${suite}.js`;
  await bundle.write({
    file,
    format: 'iife',
    inlineDynamicImports: true,
    sourcemap: 'inline',
    sourcemapExcludeSources: true,
  });
  return file;
}
