/**
 * The rules of a runner, written as plainly as they can be. A run's `status` is its outcome, and `due` what
 * it has to get through after its end: a write that finishes, and then its clean-ups, newest first.
 */
export class Reference {
  runs = [];
  started = [];
  cleaned = [];
  timers = [];
  now = 0;

  constructor(options) {
    Object.assign(this, options);
  }

  withStatus = (...statuses) => this.runs.filter(({ status }) => statuses.includes(status));
  unfinished = (key) =>
    this.withStatus('waiting', 'running').filter((run) => key === undefined || run.key === key);
  /** The runs that have ended, and still keep their place and their turn. */
  cleaning = () => this.runs.filter(({ status, due }) => status !== 'running' && due.length);
  occupied = () => [...this.withStatus('running'), ...this.cleaning()];

  settle(run, status) {
    if (!this.unfinished().includes(run)) return;
    run.status = status;
    this.cleanUp(run);
  }

  /** Goes through the steps of `run` that are due, up to the first that takes time. */
  cleanUp(run) {
    for (; run.due.length; run.due.shift()) {
      if (run.due[0] !== 'write') this.cleaned.push(`${run.id} ${run.due[0]}`);
      if (run.due[0] !== 'quick') return;
    }
  }

  /** The step that an ended run has waited for is over. */
  goOn(run) {
    run.due.shift();
    this.cleanUp(run);
  }

  /** Gives the run that the caller gets. */
  run(key, steps = []) {
    const others = this.unfinished(key);
    if (this.mode === 'join' && others.length) return others[0];
    const isRefused = this.hasEnded || (this.mode === 'exhaust' && others.length);
    for (const other of others) {
      if (this.mode === 'switch' || (this.mode === 'latest' && other.status === 'waiting'))
        this.settle(other, 'canceled');
    }
    const run = { id: this.runs.length, key, steps, due: [], status: isRefused ? 'canceled' : 'waiting' };
    this.runs.push(run);
    if (this.debounce) {
      run.isPausing = true;
      this.after(this.debounce, () => {
        run.isPausing = false;
        if (this.next() === run) this.start(run);
      });
    }
    return run;
  }

  after(ms, action) {
    this.timers.push({ at: this.now + ms, action });
  }

  tick() {
    this.now++;
    for (const { at, action } of this.timers) if (at === this.now) action();
  }

  flush() {
    for (const run of this.runs) run.isPausing = false;
  }

  next() {
    if (this.isSuspended || this.occupied().length >= this.concurrency) return undefined;
    const hasTurn = (run) =>
      this.mode === 'merge' ||
      (this.unfinished(run.key)[0] === run && !this.cleaning().some(({ key }) => key === run.key));
    return this.withStatus('waiting').find((run) => !run.isPausing && hasTurn(run));
  }

  start(run) {
    run.status = 'running';
    run.due = [...run.steps];
    this.started.push(run.id);
    if (this.timeout) this.after(this.timeout, () => this.settle(run, 'timed out'));
  }

  startWhatMay() {
    while (this.next()) this.start(this.next());
  }
}

/** The status of a real run, in the reference's words. */
export function statusOf(run) {
  if (run.isPending()) return run.isStarted() ? 'running' : 'waiting';
  if (run.isCanceled()) return 'canceled';
  return run.isFulfilled() ? 'fulfilled' : 'failed';
}
