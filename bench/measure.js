// Times one contender, or one growth case at one size, in this process, and prints the median in ms.
import assert from 'node:assert';
import { Bench } from 'tinybench';
import { growthCases } from './growth-cases.js';
import { leakCases } from './leak-cases.js';
import { workloads } from './workloads.js';

const [name, variant] = process.argv.slice(2);
const workload = workloads[name];
const run = workload
  ? workload.contenders[variant]()
  : await (growthCases[name] ?? leakCases[name])(Number(variant));
const expected = workload?.result ?? Number(variant);

const bench = new Bench({
  time: 600,
  iterations: workload ? 5 : 3,
  warmupTime: 200,
  warmupIterations: workload ? 2 : 1,
  throws: true,
});
bench.add(name, async () => assert.equal(await run(), expected));
const [task] = await bench.run();
console.log(task.result.latency.p50);
