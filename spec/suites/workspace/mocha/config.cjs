// Mocha compiles nothing, so esbuild does it first. Angular then compiles the templates as the specs run.
const { buildSync } = require('esbuild');

buildSync({
  entryPoints: ['mocha/specs.js'],
  outfile: 'out/mocha.mjs',
  bundle: true,
  packages: 'external',
  format: 'esm',
  sourcemap: true,
});

module.exports = {
  file: 'mocha/setup.mjs',
  spec: 'out/mocha.mjs',
  reporter: './mocha/reporter.cjs',
  'node-option': ['enable-source-maps'],
  timeout: 60_000,
  exit: true,
};
