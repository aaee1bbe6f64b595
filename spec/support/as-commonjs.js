/** Turns the named imports of a program into calls of `require`. */
export const asCommonJs = (program) =>
  program.replace(/import (\{.*?\}) from ('.*?')/g, 'const $1 = require($2)');
