// Reads programs with Qt's traces from standard input, runs them here, and counts those that differ.
import { createInterface } from 'node:readline';
import { setImmediate } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import { runProgram } from '../support/connection-programs.js';

let [same, different] = [0, 0];
for await (const line of createInterface({ input: process.stdin })) {
  const program = JSON.parse(line);
  if (isDeepStrictEqual(await runProgram(program, setImmediate), { trace: program.trace, left: 0 })) same++;
  else if (different++ === 0) console.log(`The first that differs:\n${line}`);
}
console.log(`${same} the same as on Qt, ${different} different`);
process.exitCode = different || !same ? 1 : 0;
