const AsyncFunction = (async () => {}).constructor;

/** Only after a `<` can types pass for JavaScript, as in `signal<number>(0)`. */
function isPlainJavaScript(code) {
  try {
    return !code.includes('<') && Boolean(new AsyncFunction(`'use strict';${code}`));
  } catch {
    return false;
  }
}

/** Gives the `script` to run, and `lineOf`, which leads from a place in it to the line of `code`. */
export async function prepare(code) {
  if (isPlainJavaScript(code)) return { script: code, lineOf: (line) => line };
  const { compile } = await import('./compile.js');
  return compile(code);
}
