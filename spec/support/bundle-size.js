import { resolve } from 'node:path';
import { gzipSync } from 'node:zlib';
import { rollup } from 'rollup';
import { minify } from 'terser';

/** What an app gets that has `export <exports> from 'rxjs-qt'`, without the peers: the code, and its bytes minified and gzipped. */
export async function bundleOf(exports, entryName = 'index') {
  const entry = `export ${exports} from ${JSON.stringify(resolve(`dist/${entryName}.js`))}`;
  const bundle = await rollup({
    input: 'app',
    external: [/^rxjs/, /^@angular\//],
    treeshake: { moduleSideEffects: false },
    plugins: [{ resolveId: (id) => (id === 'app' ? id : null), load: (id) => (id === 'app' ? entry : null) }],
  });
  const [{ code }] = (await bundle.generate({ format: 'es' })).output;
  const minified = await minify(code, { module: true, ecma: 2022, compress: { passes: 2 } });
  return { code, bytes: gzipSync(minified.code, { level: 9 }).length };
}
