import { basename } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';

/**
 * Bundles an app with esbuild, without the peers, and gives the chunks that load before any `import()`.
 *
 * @param files The app's modules by name. It starts at `main`.
 */
async function firstChunksOf(files, minify) {
  const app = {
    name: 'app',
    setup({ onResolve, onLoad }) {
      onResolve({ filter: /^\w+$/ }, ({ path }) => (path in files ? { path, namespace: 'app' } : undefined));
      onLoad({ filter: /./, namespace: 'app' }, ({ path }) => ({ contents: files[path], resolveDir: '.' }));
    },
  };
  const { outputFiles, metafile } = await build({
    entryPoints: ['main'],
    plugins: [app],
    external: ['rxjs', '@angular/*'],
    bundle: true,
    splitting: true,
    format: 'esm',
    target: 'es2022',
    minify,
    outdir: 'build',
    metafile: true,
    write: false,
  });
  const paths = new Set(['build/main.js']);
  for (const path of paths) {
    for (const { path: imported, kind, external } of metafile.outputs[path].imports)
      if (kind === 'import-statement' && !external) paths.add(imported);
  }
  const names = new Set([...paths].map((path) => basename(path)));
  return outputFiles.filter(({ path }) => names.has(basename(path))).map(({ text }) => text);
}

/** The code that an app loads at first, with its names kept. */
export const codeOf = async (files) => (await firstChunksOf(files, false)).join('\n');

/** The bytes of that code, minified, with each chunk gzipped by itself. */
export const bytesOf = async (files) =>
  (await firstChunksOf(files, true)).reduce((sum, code) => sum + gzipSync(code, { level: 9 }).length, 0);
