/** A place in a file. Lines and columns count from 1. */
export interface Position {
  file: string;
  line: number;
  column: number;
}

export interface SourceMap {
  sources: string[];
  mappings: string;
}

/** A generated column, and the index, line and column of its source. All count from 0. */
type Segment = number[];

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';

/**
 * Each digit has five bits of the number, and a sixth that says whether more follow. The lowest bit is
 * the sign.
 */
function decodeNumbers(text: string): number[] {
  const numbers = [];
  let [bits, weight] = [0, 1];
  for (const character of text) {
    const digit = BASE64.indexOf(character);
    bits += (digit % 32) * weight;
    weight *= 32;
    if (digit >= 32) continue;
    numbers.push(bits % 2 ? -(bits - 1) / 2 : bits / 2);
    [bits, weight] = [0, 1];
  }
  return numbers;
}

/** The segments of each generated line. Each number is stored as the difference to the one before. */
function decode(mappings: string): Segment[][] {
  const sums = [0, 0, 0, 0];
  return mappings.split(';').map((line) => {
    sums[0] = 0;
    const segments = line.split(',').map((text) =>
      decodeNumbers(text)
        .slice(0, 4)
        .map((step, at) => (sums[at] += step)),
    );
    return segments.filter((segment) => segment.length === 4);
  });
}

/** Gives the function that takes a generated position to its source. */
export function tracerOf(
  { sources, mappings }: SourceMap,
  resolve: (source: string) => string,
): (at: Position) => Position {
  const lines = decode(mappings);
  return (at) => {
    const segments = lines[at.line - 1] ?? [];
    const segment = segments.filter(([column]) => column < at.column).pop() ?? segments[0];
    return segment
      ? { file: resolve(sources[segment[1]]), line: segment[2] + 1, column: segment[3] + 1 }
      : at;
  };
}

/** A leak check has to answer at once, so this is synchronous. */
function download(url: string): string {
  const request = new XMLHttpRequest();
  request.open('GET', url, false);
  request.send();
  return request.responseText;
}

function loadTracer(script: string): ((at: Position) => Position) | undefined {
  try {
    const reference = [...download(script).matchAll(/^\/\/# sourceMappingURL=(\S+)/gm)].pop();
    if (!reference) return undefined;
    const url = new URL(reference[1], script).href;
    const base = url.startsWith('data:') ? script : url;
    return tracerOf(JSON.parse(download(url)), (source) => new URL(source, base).href);
  } catch {
    return undefined; // Without a map, the place in the bundle will do.
  }
}

const tracers = /* @__PURE__ */ new Map<string, ReturnType<typeof loadTracer>>();

/**
 * In a browser, takes a position in one of the page's own scripts to its source. Node's runners do that
 * themselves.
 */
export function toSource(at: Position): Position {
  if (!globalThis.location || !at.file.startsWith(`${location.origin}/`)) return at;
  if (!tracers.has(at.file)) tracers.set(at.file, loadTracer(at.file));
  return tracers.get(at.file)?.(at) ?? at;
}
