const [FRAME, MARGIN, LETTER, LINE] = [32, 16, 7.9, 20];

const STYLE = `
svg { --paper: #f6f6f7; --ink: #2c2c34; --faint: #62626c; --grid: #e6e6ea; --value: #cfe0ff; --result: #bfeedd; --call: #9ab4ee; --error: #c62839; --abort: #a35200 }
@media (prefers-color-scheme: dark) {
  svg { --paper: #202127; --ink: #e4e4dc; --faint: #a3a3ab; --grid: #2e2f36; --value: #2f4b8a; --result: #1c5e49; --call: #4c68ad; --error: #ff7b86; --abort: #f5b04c }
}
text { font: 13px ui-monospace, Menlo, Consolas, monospace; fill: var(--ink) }
path { fill: none; stroke: var(--ink); stroke-width: 1.5 }
.paper { fill: var(--paper) } .grid { stroke: var(--grid); stroke-width: 1 }
.small { font-size: 11px; fill: var(--faint) } .middle { text-anchor: middle }
.subscription { stroke: var(--faint) } .pending { stroke-dasharray: 2 4 } .call { stroke: var(--call); stroke-width: 12 }
.value, .result { stroke: var(--ink); stroke-width: 1.5 } .value { fill: var(--value) } .result { fill: var(--result) }
path.error { stroke: var(--error); stroke-width: 3 } text.error { fill: var(--error) }
path.abort { stroke: var(--abort); stroke-width: 3 } text.abort { fill: var(--abort) }`;

const escape = (text) =>
  text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`).replace(/\p{Cc}/gu, ' ');
const shorten = (text, length) => (text.length > length ? `${text.slice(0, length - 1)}…` : text);
const widthOf = (texts) => Math.ceil(Math.max(0, ...texts.map(({ length }) => length)) * LETTER);
const write = (x, y, text, style = '') =>
  `<text x="${x}" y="${y + 4}" class="${style}">${escape(text)}</text>`;
const stroke = (path, style = '') => `<path d="${path}" class="${style}"/>`;

const isMarble = ({ kind }) => kind === 'value' || kind === 'result';
const isCall = ({ kind }) => kind === 'call';
const isBars = ({ spans }) => spans[0]?.kind === 'subscription';

const labelOf = (mark) => shorten(mark.text, isMarble(mark) ? 8 : 12);

const halfWidthOf = (marble) => Math.max(11, Math.ceil((labelOf(marble).length * LETTER) / 2 + 4));

/** A value is a circle, the result of a promise a square, and a failure or an abort a cross with its cause. */
function drawMark(mark, x, y) {
  const [kind, label] = [mark.kind, labelOf(mark)];
  if (kind === 'complete') return stroke(`M${x} ${y - 17}v34`);
  if (!isMarble(mark))
    return stroke(`M${x - 7} ${y - 7}l14 14m0 -14l-14 14`, kind) + write(x + 14, y, label, kind);
  const half = halfWidthOf(mark);
  const shape = `<rect x="${x - half}" y="${y - 11}" width="${2 * half}" height="22" rx="${kind === 'value' ? 11 : 3}" class="${kind}"/>`;
  return shape + write(x, y, label, 'middle');
}

function drawSpan({ kind, from, to }, y, xOf, lastFrame) {
  const [left, right] = [xOf(from), xOf(to ?? lastFrame)];
  const line = `M${left} ${y}H${right}`;
  const arrow = to === undefined && kind !== 'call' ? `m-6 -4l6 4l-6 4` : '';
  const ends =
    kind === 'subscription' ? `M${left} ${y - 5}v10${to === undefined ? '' : `M${right} ${y - 5}v10`}` : '';
  return stroke(line + arrow + ends, kind);
}

/** Marks of one frame stand one below the other. A completion stands behind the first. */
function levelsOf(marks) {
  const counts = new Map();
  return marks.map((mark) => {
    if (mark.kind === 'complete') return 0;
    counts.set(mark.frame, (counts.get(mark.frame) ?? 0) + 1);
    return counts.get(mark.frame) - 1;
  });
}

/** What is too long for its mark is written out below the rows. */
const legendOf = (rows) =>
  rows.flatMap(({ name, marks }) =>
    marks
      .filter((mark) => labelOf(mark) !== mark.text)
      .map(({ frame, text }) => shorten(`${name} at ${frame}: ${text}`, 200)),
  );

/** The SVG of a scene's rows. It follows the reader's light or dark theme. */
export function draw(rows) {
  const frames = rows.flatMap(({ marks, spans }) => [
    ...marks.map(({ frame }) => frame),
    ...spans.map(({ from, to }) => to ?? from),
  ]);
  const lastFrame = Math.max(6, ...frames) + 2;
  const names = rows.map(({ name }) => shorten(name, 24));
  const allMarks = rows.flatMap(({ marks }) => marks);
  const firstMarbles = allMarks.filter((mark) => isMarble(mark) && mark.frame === 0);
  const left = MARGIN + widthOf(names) + Math.max(MARGIN + 8, ...firstMarbles.map(halfWidthOf));
  const xOf = (frame) => left + frame * FRAME;

  let bottom = 28;
  const parts = rows.flatMap((row, index) => {
    const levels = levelsOf(row.marks);
    const room = isBars(row) ? 9 : 18;
    const y = bottom + room;
    bottom = y + room + 24 * Math.max(0, ...levels);
    const marks = row.marks.map((mark, at) => ({
      mark,
      svg: drawMark(mark, xOf(mark.frame), y + 24 * levels[at]),
    }));
    return [
      write(MARGIN, y, names[index], isBars(row) ? 'small' : ''),
      ...row.spans.toSorted((a, b) => isCall(a) - isCall(b)).map((span) => drawSpan(span, y, xOf, lastFrame)),
      ...marks.sort((a, b) => isMarble(a.mark) - isMarble(b.mark)).map(({ svg }) => svg),
    ];
  });

  const legend = legendOf(rows);
  const labelEnds = allMarks.map((mark) => xOf(mark.frame) + widthOf([labelOf(mark)]) - MARGIN);
  const width = Math.max(xOf(lastFrame), widthOf(legend), ...labelEnds) + 2 * MARGIN;
  const height = bottom + 10 + legend.length * LINE;
  const grid = Array.from(
    { length: lastFrame },
    (_, frame) =>
      stroke(`M${xOf(frame)} 26V${bottom}`, 'grid') + write(xOf(frame), 14, String(frame), 'small middle'),
  );
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${width} ${height}" width="${width}" height="${height}">`,
    `<style>${STYLE}\n</style>`,
    '<rect width="100%" height="100%" rx="8" class="paper"/>',
    ...grid,
    ...parts,
    ...legend.map((text, index) => write(MARGIN, bottom + 10 + index * LINE, text)),
    '</svg>\n',
  ].join('\n');
}
