// npm run bench [-- WORD]: prints the speed and growth tables, or their rows that contain WORD.
import { execFileSync } from 'node:child_process';
import { cpus } from 'node:os';
import { growthCases } from './growth-cases.js';
import { workloads } from './workloads.js';

/** Some speed goals are close, and a shared machine can slow several processes in a row by half. */
const SPEED_ROUNDS = 11;
const GROWTH_ROUNDS = 5;
const SIZES = [20_000, 200_000];
const GROWTH_GOAL = 20;
const word = process.argv[2] ?? '';

/** Each variant gets a fresh process in each round. Taking turns spreads the machine's noise over all. */
function medians(name, variants, count) {
  const measure = (variant) => Number(execFileSync(process.execPath, ['bench/measure.js', name, variant]));
  const rounds = Array.from({ length: count }, () => variants.map(measure));
  return variants.map((_, index) => rounds.map((round) => round[index]).sort((a, b) => a - b)[count >> 1]);
}

const row = (...cells) => console.log(`| ${cells.join(' | ')} |`);
function heading(...cells) {
  console.log();
  row(...cells);
  row(...cells.map(() => '---'));
}

console.log(`Node ${process.version}, ${cpus().length} x ${cpus()[0].model}`);

heading('workload', 'contender', 'median ms', 'ours is this times as fast', 'goal');
for (const [name, { contenders, against, goal }] of Object.entries(workloads)) {
  if (!`speed ${name}`.includes(word)) continue;
  const names = Object.keys(contenders);
  const times = medians(name, names, SPEED_ROUNDS);
  const rival = Math.min(...against.map((one) => times[names.indexOf(one)]));
  times.forEach((time, index) => {
    const ratio = time / times[0];
    const verdict = time === rival ? `${goal}: ${ratio >= goal ? 'met' : 'missed'}` : '';
    row(index ? '' : name, names[index], time.toFixed(1), index ? ratio.toFixed(2) : '', verdict);
  });
}

heading(
  'growth',
  ...SIZES.map((size) => `ms for ${size.toLocaleString('en')}`),
  `ratio (goal: at most ${GROWTH_GOAL})`,
);
for (const name of Object.keys(growthCases)) {
  if (!`growth ${name}`.includes(word)) continue;
  const [small, large] = medians(name, SIZES.map(String), GROWTH_ROUNDS);
  const ratio = large / small;
  row(
    name,
    small.toFixed(1),
    large.toFixed(1),
    ratio.toFixed(1) + (ratio > GROWTH_GOAL && !name.startsWith('for comparison') ? ': missed' : ''),
  );
}
