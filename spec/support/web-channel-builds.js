// What an app's bundler may make of qwebchannel.js.
import { readFileSync } from 'node:fs';
import { minify_sync as minify } from 'terser';

const WITHOUT_CONSOLE = { compress: { drop_console: true, passes: 2 } };

export const builds = {
  'as it is': (code) => code,
  'minified without its console calls': (code) => minify(code, WITHOUT_CONSOLE).code,
};

/** The exports of Qt 6's qwebchannel.js after `build`. */
export function clientAfter(build) {
  const module = {};
  new Function('module', build(readFileSync('node_modules/qwebchannel/qwebchannel.js', 'utf8')))(module);
  return module.exports;
}
