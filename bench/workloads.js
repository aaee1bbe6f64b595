// The first contender of a workload is ours. Its `goal` is how many times as fast that should be as the
// fastest of `against`.
import { signalAndPromiseWorkloads } from './signal-workloads.js';
import { taskWorkloads } from './task-workloads.js';

export const workloads = { ...signalAndPromiseWorkloads, ...taskWorkloads };
