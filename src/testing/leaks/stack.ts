import { toSource, type Position } from './source-maps';

export interface Frame extends Position {
  /** The function, such as `new UserCard` or `Subject.subscribe`. */
  name: string;
}

/** A long pipe takes many frames before the user's own. */
const DEEPEST_STACK = 200;

/** Records where we are. The text is parsed only if it is needed. */
export function captureStack(): Error {
  const host = Error as { stackTraceLimit?: number };
  const before = host.stackTraceLimit;
  host.stackTraceLimit = DEEPEST_STACK;
  const error = new Error();
  if (before === undefined) delete host.stackTraceLimit;
  else host.stackTraceLimit = before;
  return error;
}

/** V8 writes `at name (file:1:2)` or `at file:1:2`, and the others `name@file:1:2`. */
const FRAME = /^(?:\s*at (?:async )?(?:(.*?) \()?|([^@]*)@)(.+?):(\d+):(\d+)\)?$/;

export function framesOf({ stack = '' }: Error): Frame[] {
  return stack.split('\n').flatMap((text) => {
    const [, inV8, elsewhere, file, line, column] = FRAME.exec(text) ?? [];
    if (!file) return [];
    const position = toSource({ file, line: Number(line), column: Number(column) });
    return { ...position, file: position.file.replace(/\\/g, '/'), name: inV8 ?? elsewhere ?? '' };
  });
}

/**
 * Whether the frame is this package's. `own` is a frame of this file, by which a linked package is known
 * too.
 */
export function isOurs({ file }: Frame, own: Frame): boolean {
  const folder = /^(.*\/)testing\/leaks\/stack\.\w+/.exec(own.file)?.[1];
  return folder !== undefined && file.startsWith(folder);
}

export const isRxjs = ({ file }: Frame): boolean => /\/node_modules\/(\.vite\/deps\/)?rxjs[/._]/.test(file);

export const isThirdParty = ({ file }: Frame): boolean =>
  /(^|\/)node_modules\/|^node:|^internal\//.test(file);

/** `file:line`, from the project's folder on where that is known. */
export function placeOf({ file, line }: Frame): string {
  const folder = (globalThis as { process?: { cwd?(): string } }).process?.cwd?.().replace(/\\/g, '/');
  const isUrl = /^(file|https?):/.test(file);
  const path = isUrl ? decodeURI(new URL(file).pathname).replace(/^\/(?=\w:)/, '') : file;
  // Karma serves the project under /base.
  const root = /^https?:/.test(file) ? /^\/(base\/)?/.exec(path)![0] : `${folder}/`;
  return `${path.startsWith(root) ? path.slice(root.length) : path}:${line}`;
}
