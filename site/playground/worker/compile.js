// Most of the worker's weight is TypeScript, so this file is loaded only for code that needs it.
import { LEAST_UPPER_BOUND, originalPositionFor, TraceMap } from '@jridgewell/trace-mapping';
import ts from 'typescript';

/** Decorators and `using` become plain JavaScript, and an import becomes a `require`. */
const compilerOptions = {
  target: ts.ScriptTarget.ES2022,
  module: ts.ModuleKind.CommonJS,
  moduleDetection: ts.ModuleDetectionKind.Force,
  experimentalDecorators: true,
  sourceMap: true,
};

/**
 * Strips the types, and checks none. Gives the `script`, and `lineOf`, which leads from a place in it to the line of
 * `code`. A syntax error is thrown with its `sceneLine`.
 */
export function compile(code) {
  const { outputText, sourceMapText, diagnostics } = ts.transpileModule(code, {
    compilerOptions,
    reportDiagnostics: true,
  });
  if (diagnostics.length > 0) {
    const [{ file, start, messageText }] = diagnostics;
    const error = new SyntaxError(ts.flattenDiagnosticMessageText(messageText, '\n'));
    throw Object.assign(error, { sceneLine: file.getLineAndCharacterOfPosition(start).line + 1 });
  }
  const map = new TraceMap(sourceMapText);
  return {
    script: outputText.replace(/\/\/# sourceMappingURL=\S*$/, ''),
    lineOf: (line, column) =>
      originalPositionFor(map, { line, column }).line ??
      originalPositionFor(map, { line, column, bias: LEAST_UPPER_BOUND }).line,
  };
}
