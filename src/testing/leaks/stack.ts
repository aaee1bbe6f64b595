import { isInPackage, isOfPage, toSource, type Position } from './source-maps';

export interface Frame extends Position {
  /** The function, such as `new UserCard` or `Subject.subscribe`. */
  name: string;
  /** Empty for code that has none. */
  file: string;
}

/** A frame as V8 hands it to `Error.prepareStackTrace`. */
interface CallSite {
  getFileName(): string | null | undefined;
}

interface V8Error {
  stackTraceLimit?: number;
  prepareStackTrace?: (error: Error, sites: CallSite[]) => unknown;
}

interface Host {
  process?: { cwd?(): string };
  __vitest_worker__?: { config?: { root?: string } };
}

/** A long pipe takes many frames before the user's own. */
const DEEPEST_STACK = 200;

/** Records where we are. The text is made and parsed only if it is needed. */
export function captureStack(): Error {
  const host = Error as V8Error;
  const before = host.stackTraceLimit;
  host.stackTraceLimit = DEEPEST_STACK;
  const error = new Error();
  if (before === undefined) delete host.stackTraceLimit;
  else host.stackTraceLimit = before;
  return error;
}

/**
 * A runner rewrites each stack by source maps, after which a package's frame may look like the user's. So
 * it gets only the frames that need it: no package's, and none that `toSource` can trace.
 */
function textOf(error: Error): string {
  const host = Error as V8Error;
  const rewrite = host.prepareStackTrace;
  if (!rewrite) return error.stack ?? '';
  const lineOf = (site: CallSite): unknown => {
    const file = site.getFileName();
    return !file || isInPackage(file) || isOfPage(file) ? `    at ${site}` : rewrite(error, [site]);
  };
  host.prepareStackTrace = (_, sites) => sites.map(lineOf).join('\n');
  try {
    return error.stack ?? '';
  } finally {
    host.prepareStackTrace = rewrite;
  }
}

/** V8 writes `at name (file:1:2)` or `at file:1:2`, and the others `name@file:1:2`. A file may have brackets. */
const FORMATS = [
  /^\s*at (?:async )?(.*?) \((.+):(\d+):(\d+)\)$/,
  /^\s*at (?:async )?()(.+):(\d+):(\d+)$/,
  /^([^@]*)@(.+):(\d+):(\d+)$/,
];

/** How engines name code that was evaluated from a string, as a browser's driver injects its own. */
const NO_FILE = /<anonymous>$| > (eval|Function)$|^(debugger eval code$|__playwright_|pptr:)/;

function parseFrame(text: string): Frame | [] {
  const [, name, file, line, column] = FORMATS.find((format) => format.test(text))?.exec(text) ?? [];
  if (!file) return [];
  if (NO_FILE.test(file)) return { file: '', line: 0, column: 0, name };
  const position = toSource({ file, line: Number(line), column: Number(column) });
  return { ...position, file: position.file.replace(/\\/g, '/'), name };
}

const parsed = /* @__PURE__ */ new WeakMap<Error, Frame[]>();

/** Innermost first. The first is that of `captureStack`. */
export function framesOf(error: Error): Frame[] {
  if (!parsed.has(error)) parsed.set(error, textOf(error).split('\n').flatMap(parseFrame));
  return parsed.get(error)!;
}

/**
 * Whether the frame is this package's. `own` is a frame of this file, by which a linked package is known
 * too.
 */
export function isOurs({ file }: Frame, own: Frame): boolean {
  const folder = /^(.*\/)testing\/leaks\/stack\.\w+/.exec(own.file)?.[1];
  return folder !== undefined && file.startsWith(folder);
}

export const isRxjs = ({ file }: Frame): boolean =>
  /(^|\/)node_modules\/(\.vite\/deps\/)?rxjs[/._]/.test(file);

/** A package's, Node's own, a browser extension's, or of code with no file, as Angular's compiler makes it. */
export const isThirdParty = ({ file }: Frame): boolean =>
  !file || isInPackage(file) || /^(node:|internal\/|ng:|[a-z-]+-extension:)/.test(file);

/** A source map may name a file with a percent sign that escapes nothing. */
const unescaped = (path: string): string =>
  path.replace(/(%[0-7][\da-f]|%[c-f][\da-f](%[89ab][\da-f])+)/gi, (escape) => decodeURIComponent(escape));

const below = (folder: string | undefined, path: string): string =>
  folder && path.startsWith(`${folder}/`) ? path.slice(folder.length + 1) : path;

/** The frame's file, from the project's folder on where that is known. */
export function pathOf({ file }: Frame): string {
  const host = globalThis as Host;
  // Karma serves the project under /base.
  const served = /^(?:https?:\/\/[^/]*\/(?:base\/|@fs\/)?|webpack:\/\/[^/]*\/(?:\.\/)?)([^?]*)/.exec(file);
  // Vitest serves a spec file under its whole path.
  if (served) return below(host.__vitest_worker__?.config?.root?.replace(/^\//, ''), unescaped(served[1]));
  const path = file.startsWith('file:') ? unescaped(new URL(file).pathname).replace(/^\/(?=\w:)/, '') : file;
  return below(host.process?.cwd?.().replace(/\\/g, '/'), path);
}

/** `file:line`, or the file alone if no source map tells the line. */
export const placeOf = (frame: Frame): string =>
  frame.line ? `${pathOf(frame)}:${frame.line}` : pathOf(frame);
