// npm run bench [-- WORD] [--beside COMMIT]: prints the speed, growth and leaks tables, or their rows that
// contain WORD. With COMMIT, our own contender is also timed as it was there. Once it has every speed
// row, it draws docs/speed.svg.
import { execFileSync } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { drawChart } from './chart.js';
import { growthCases } from './growth-cases.js';
import { leakCases } from './leak-cases.js';
import { buildCommit } from './other-commit.js';
import { workloads } from './workloads.js';

/** A shared machine can slow several processes in a row by half. */
const SPEED_ROUNDS = 11;
const GROWTH_ROUNDS = 3;
const SIZES = [20_000, 200_000];
const LEAK_COUNTS = [20, 200, 2_000];

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { beside: { type: 'string' } },
});
const [word = ''] = positionals;
const other = values.beside && (await buildCommit(values.beside));

function measure(name, { variant, entry }) {
  const env = entry ? { ...process.env, BENCH_PACKAGE: entry } : process.env;
  return Number(execFileSync(process.execPath, ['bench/measure.js', name, variant], { env }));
}

/** Each variant gets a fresh process in each round. Taking turns spreads the machine's noise over all. */
function medians(name, variants, count) {
  const rounds = Array.from({ length: count }, () => variants.map((variant) => measure(name, variant)));
  return variants.map((_, index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[count >> 1]);
}

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

/** Prints the rows of one workload, and gives its bar of the chart. */
function compare(name, { contenders, against, needs }) {
  const variants = Object.keys(contenders).map((variant) => ({ variant, title: variant }));
  const [ours] = variants;
  if (other && (!needs || other.exports.includes(needs)))
    variants.push({ ...ours, entry: other.entry, title: `${ours.title} at ${values.beside}` });
  const times = medians(name, variants, SPEED_ROUNDS);
  const results = variants.map(({ title }, at) => ({ title, time: times[at], ratio: times[at] / times[0] }));
  results.forEach(({ title, time, ratio }, at) =>
    row(at ? '' : name, title, time.toFixed(1), at ? ratio.toFixed(2) : ''),
  );
  const [rival] = results.filter(({ title }) => against.includes(title)).sort((a, b) => a.time - b.time);
  return { ours: ours.title, rival: rival.title, ratio: rival.ratio };
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);

heading('workload', 'contender', 'median ms', 'ours is this times as fast');
const chosen = Object.entries(workloads).filter(([name]) => `speed ${name}`.includes(word));
const bars = chosen.map(([name, workload]) => compare(name, workload));
if (bars.length === Object.keys(workloads).length) writeFileSync('docs/speed.svg', drawChart(bars));

/** Prints the time of each case at each size, and the ratio of the last two. */
function grow(title, cases, sizes) {
  heading(title, ...sizes.map((size) => `ms for ${size.toLocaleString('en')}`), 'ratio');
  const variants = sizes.map((size) => ({ variant: String(size) }));
  for (const name of Object.keys(cases).filter((name) => `${title} ${name}`.includes(word))) {
    const times = medians(name, variants, GROWTH_ROUNDS);
    row(name, ...times.map((time) => time.toFixed(1)), (times.at(-1) / times.at(-2)).toFixed(1));
  }
}

grow('growth', growthCases, SIZES);
grow('leaks', leakCases, LEAK_COUNTS);
