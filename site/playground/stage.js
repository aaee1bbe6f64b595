import { withBase } from 'vitepress';

const LONGEST_RUN = 3000;

/**
 * Plays `code` in a worker of its own. Calls back with the lines that it has `printed`, and with an `svg` and a
 * `note`, or else a `message` and perhaps its `line`. Gives the function that stops it.
 */
export function stage(code, onOutcome) {
  const worker = new Worker(withBase('/worker/index.js'), { type: 'module' });
  const printed = [];
  let watchdog;
  function stop() {
    clearTimeout(watchdog);
    worker.terminate();
    worker.onmessage = null;
  }
  function finish(outcome) {
    stop();
    onOutcome({ ...outcome, printed });
  }
  const giveUp = () =>
    finish({ message: `Stopped after ${LONGEST_RUN / 1000} seconds. Is there an endless loop?` });

  worker.onmessage = ({ data }) => {
    if (data?.kind === 'started') watchdog ??= setTimeout(giveUp, LONGEST_RUN);
    else if (data?.kind === 'printed') printed.push(data.text);
    else if (data?.kind === 'ended') finish(data);
  };
  worker.onerror = (event) => {
    event.preventDefault();
    finish({ message: event.message ?? 'The playground could not be loaded' });
  };
  worker.postMessage(code);
  return stop;
}
