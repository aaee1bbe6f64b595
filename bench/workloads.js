// The first contender of a workload is ours. The chart sets it beside the fastest of `against`.
// `needs` names an export without which another commit cannot run it.
import { signalAndPromiseWorkloads } from './signal-workloads.js';
import { taskWorkloads } from './task-workloads.js';

export const workloads = { ...signalAndPromiseWorkloads, ...taskWorkloads };
