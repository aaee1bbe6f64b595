import { noop } from 'rxjs';
import type { MarbleRun } from './run';
import { onTestEnd } from './test-end';

/** The run that holds the host's timers. `over` fulfils once it has given back everything. */
let current: { run: MarbleRun; over: Promise<void> } | undefined;

/**
 * There is one host, so there is one run at a time. A run that has outlived its test is wound down: as the
 * runner ends that test, or at the latest when another run wants to begin.
 */
export async function runAlone(
  begin: () => MarbleRun,
  play: (run: MarbleRun) => Promise<void>,
): Promise<void> {
  while (current) {
    if (current.run.clock.real.isInOwnTask)
      throw new Error('marbles() cannot run inside another run: is an earlier marbles() not awaited?');
    current.run.fail(new Error('marbles() had not ended when another run began: is it awaited?'));
    await current.over;
  }

  const run = begin();
  let end = noop;
  const over = new Promise<void>((resolve) => (end = resolve));
  current = { run, over };
  let staysPending = false;
  const unhook = onTestEnd((wouldReportTwice) => {
    staysPending = wouldReportTwice;
    run.fail(new Error('marbles() had not ended when its test did: is it awaited?'));
    return over;
  });
  await play(run).finally(() => {
    unhook();
    current = undefined;
    end();
    return staysPending && new Promise(noop);
  });
}
