// Work on other threads: piscina runs the calls, and the future orders, suspends and cancels them.
import { Piscina } from 'piscina';
import { QFuture } from 'rxjs-qt';

export const createPool = () =>
  new Piscina({ filename: new URL('worker.js', import.meta.url).href, maxThreads: 2 });

/** With no more calls in flight than threads, nothing waits in the pool, where a suspend could not hold it. */
export const countPrimes = (pool, limits) =>
  QFuture.mapped(limits, (limit, _index, { signal }) => pool.run(limit, { signal }), {
    concurrency: pool.maxThreads,
  });
