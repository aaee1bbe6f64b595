import { countPrimes, createPool } from '../../examples/piscina/primes.js';

describe('the piscina example', () => {
  let pool;
  beforeEach(() => void (pool = createPool()));
  afterEach(() => pool.destroy());

  it('gives the results of the threads in input order', async () =>
    expect(await countPrimes(pool, [1e6, 10, 100]).results()).toEqual([78_498, 4, 25]));

  it('stops threads that would never end when it is canceled', async () => {
    const run = spyOn(pool, 'run').and.callThrough();
    const future = countPrimes(pool, [10, Infinity, Infinity, Infinity]);
    expect(await future.result()).toBe(4);
    future.cancel();
    const outcomes = await Promise.allSettled(run.calls.all().map(({ returnValue }) => returnValue));
    expect(outcomes.map(({ reason }) => reason?.name)).toEqual([undefined, 'AbortError', 'AbortError']);
    expect(await countPrimes(pool, [100, 100]).results()).toEqual([25, 25]);
  });
});
