import { check, checkBound, checkDuration, checkFunction } from '../errors/checks';
import {
  checkWaitOptions,
  lasting,
  NO_OPTIONS,
  withCaller,
  type Limits,
  type WaitOptions,
} from '../lifetime/limits';
import { POLICIES } from './modes';
import type { RunnerOptions } from './types';

export function checkRunnerOptions(options: RunnerOptions<never, unknown, never>): void {
  checkWaitOptions(options);
  const { mode, concurrency = Infinity, debounce } = options;
  const modes = Object.keys(POLICIES);
  check(modes.includes(mode), 'mode', `one of "${modes.join('", "')}"`, mode);
  for (const name of ['key', 'onSuccess', 'onError'] as const)
    if (options[name] !== undefined) checkFunction(options[name], name);
  checkBound(concurrency, 'concurrency');
  if (debounce === undefined) return;
  checkDuration(debounce, 'debounce');
  check(POLICIES[mode].replaces !== 'none', 'mode', '"switch" or "latest" with debounce', mode);
}

/** Checks and gives the second argument of `run`. As a slot or a callback, `run` may get anything there. */
export function runOptionsIn(argument: unknown): WaitOptions {
  if (typeof argument !== 'object' || !argument) return NO_OPTIONS;
  checkWaitOptions(argument);
  return argument;
}

/** What applies from the start of each run that has no options of its own. */
export const runnerLimitsOf = ({ timeout, label }: WaitOptions): Limits =>
  timeout === undefined && label === undefined ? NO_OPTIONS : lasting(withCaller({ timeout, label }));

/** What applies from a run's start: its own `timeout` and `label`, or else the runner's. */
export function startOptionsOf(own: WaitOptions, runner: Limits): Limits {
  if (own.timeout === undefined && own.label === undefined) return runner;
  const { timeout, caller } = own.timeout === undefined ? runner : withCaller(own);
  return { timeout, caller, label: own.label ?? runner.label };
}
