const [WIDTH, TOP, ROW] = [720, 52, 38];
const TICKS = [0.25, 1, 4, 16, 64];

/** The scale is logarithmic, so that twice as fast is as long a bar as twice as slow. */
const xOf = (ratio) => Math.round(390 + 38 * Math.log2(ratio));

function drawBar({ ours, rival, ratio }, index) {
  const [y, level, end] = [TOP + index * ROW, xOf(1), xOf(ratio)];
  const [left, width] = [Math.min(level, end), Math.max(Math.abs(end - level), 1)];
  return `<text x="16" y="${y + 14}" font-weight="600">${ours}</text>
<text x="16" y="${y + 29}" font-size="12" fill="#57606a">beside ${rival}</text>
<rect x="${left}" y="${y + 7}" width="${width}" height="20" fill="${ratio < 1 ? '#c2410c' : '#0f766e'}"/>
<text x="${left + width + 6}" y="${y + 22}">${ratio < 10 ? ratio.toPrecision(2) : Math.round(ratio)}×</text>`;
}

/** An SVG with one bar for each `{ ours, rival, ratio }`. */
export function drawChart(bars) {
  const height = TOP + bars.length * ROW + 12;
  const drawTick = (
    tick,
  ) => `<path d="M${xOf(tick)} ${TOP - 4}V${height - 12}" stroke="${tick === 1 ? '#57606a' : '#e4e7eb'}"/>
<text x="${xOf(tick)}" y="${TOP - 10}" text-anchor="middle" font-size="12" fill="#57606a">${tick}×</text>`;
  return `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${height}" width="${WIDTH}" font-family="system-ui, sans-serif" font-size="14" fill="#1f2328">
<rect width="100%" height="100%" rx="8" fill="#fff"/>
<text x="16" y="24" font-weight="600">How many times as fast rxjs-qt is</text>
${[...TICKS.map(drawTick), ...bars.map(drawBar)].join('\n')}
</svg>
`;
}
