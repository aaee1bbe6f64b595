import { AnyMap, LEAST_UPPER_BOUND, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';

/** A place in a file. Lines and columns count from 1, and line 0 is an unknown one. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

export const isInPackage = (file: string): boolean => /(^|[\\/])node_modules[\\/]/.test(file);

/** The comment with which esbuild, Rolldown or webpack heads each module of a bundle. */
const HEADING = /^(?:\/\/(?:#region)? (?=\S+(?:\/|$))| {2}!\*{3} (?:\.\/)?)(.+\.[cm]?[jt]sx?)(?: \*{3}!)?$/;

/** A leak check has to answer at once, so this is synchronous. */
function download(url: string): string {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.send();
  return request.responseText;
}

/** One of the page's own scripts. */
class Script {
  /** The modules that it is bundled from, last first. */
  readonly #modules: { file: string; line: number }[] = [];
  #loadMap?: () => TraceMap;
  #map?: TraceMap;

  constructor(url: string) {
    const lines = attempt(() => download(url).split('\n')) ?? [];
    lines.forEach((text, at) => {
      const file = HEADING.exec(text)?.[1];
      if (file) this.#modules.unshift({ file, line: at + 1 });
      const reference = /^\/\/# sourceMappingURL=(\S+)/.exec(text)?.[1];
      if (reference) this.#loadMap = () => loadMap(new URL(reference, url).href, url);
    });
  }

  /**
   * A package's own source map leads out of `node_modules`, to the folders in which it was built. So the
   * module's heading counts first.
   */
  sourceOf(at: Position): Position {
    const module = this.#modules.find(({ line }) => line < at.line)?.file;
    const traced = module && isInPackage(module) ? undefined : this.#trace(at);
    if (!traced) return module ? { file: module, line: 0, column: 0 } : at;
    // The Angular CLI's maps name a source from the project's folder on, wherever the script is.
    return module && traced.file.endsWith(`/${module}`) ? { ...traced, file: module } : traced;
  }

  #trace(at: Position): Position | undefined {
    if (this.#loadMap) [this.#map, this.#loadMap] = [attempt(this.#loadMap), undefined];
    if (!this.#map) return undefined;
    const needle = { line: at.line, column: Math.max(at.column - 1, 0) };
    let found = originalPositionFor(this.#map, needle);
    if (found.source === null) found = originalPositionFor(this.#map, { ...needle, bias: LEAST_UPPER_BOUND });
    return found.source === null
      ? undefined
      : { file: found.source, line: found.line, column: found.column + 1 };
  }
}

const loadMap = (url: string, script: string): TraceMap =>
  AnyMap(download(url), url.startsWith('data:') ? script : url);

/** Without a script's text or its map, the place in the bundle will do. */
function attempt<T>(load: () => T): T | undefined {
  try {
    return load();
  } catch {
    return undefined;
  }
}

const scripts = /* @__PURE__ */ new Map<string, Script>();

export const isOfPage = (file: string): boolean =>
  !!globalThis.location && file.startsWith(`${location.origin}/`);

/**
 * In a browser, takes a position in one of the page's own scripts to its source. Node's runners do that
 * themselves.
 */
export function toSource(at: Position): Position {
  if (!isOfPage(at.file)) return at;
  if (!scripts.has(at.file)) scripts.set(at.file, new Script(at.file));
  return scripts.get(at.file)!.sourceOf(at);
}
