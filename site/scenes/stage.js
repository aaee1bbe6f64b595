const LONGEST_RUN = 3000;

/**
 * Plays `code` in a worker of its own, and calls back with `{ svg }` or `{ message }`.
 * Gives the function that stops it.
 */
export function stage(code, onOutcome) {
  const worker = new Worker(new URL('./worker.js', import.meta.url), { type: 'module' });
  let watchdog;
  function stop() {
    clearTimeout(watchdog);
    worker.terminate();
    worker.onmessage = null;
  }
  function finish(outcome) {
    stop();
    onOutcome(outcome);
  }
  const giveUp = () =>
    finish({ message: `Stopped after ${LONGEST_RUN / 1000} seconds. Is there an endless loop?` });

  worker.onmessage = ({ data }) => {
    if (data?.kind === 'started') watchdog ??= setTimeout(giveUp, LONGEST_RUN);
    else if (data?.kind === 'drawn') finish({ svg: data.text });
    else if (data?.kind === 'failed') finish({ message: data.text });
  };
  worker.onerror = (event) => {
    event.preventDefault();
    finish({ message: event.message ?? 'The playground could not be loaded' });
  };
  worker.postMessage(code);
  return stop;
}
