import { run } from '../support/shell.js';

describe('in a heap of 64 MB', () => {
  let report;
  beforeAll(
    () =>
      (report = JSON.parse(
        run(process.execPath, ['--expose-gc', '--max-old-space-size=64', 'bench/memory.js']),
      )),
  );

  it('a million items of 1 kB pass, pulled and pushed', () =>
    expect(report.bytesMoved).toEqual({ pulled: 1024e6, pushed: 1024e6 }));

  it('a million pass through mapIterable to a slow consumer, the waits of one task, and runs with different keys and a clean-up each', () =>
    expect(report.bytesOfTasks).toEqual({ iterated: 1024e6, awaited: 1024e6, run: 1024e6 }));

  it('100,000 canceled waits or dropped signals leave less than 1 MB on what outlives them', () =>
    expect(Object.values(report.growthByDropped).map((bytes) => bytes < 1e6)).toEqual(Array(4).fill(true)));

  it('a chain of 100,000 synchronous runs from onSuccess or onError ends, and grows by less than 1 MB', () => {
    const isSmall = (bytes) => bytes !== null && bytes < 1e6;
    expect(Object.values(report.growthInChains).map(isSmall)).toEqual([true, true]);
  });

  it('a waiting run holds at most 750 bytes', () =>
    expect(report.bytesEach.waitingRun).toBeLessThanOrEqual(750));

  it('a canceled link leaves nothing on a pending promise', () =>
    expect(report.bytesEach.canceledLink).toBeLessThan(10));

  it('no kind of owner, and no running work, grows by 1 MB over 100,000 uses', () => {
    expect(Object.keys(report.growth).length).toBe(22);
    expect(Object.entries(report.growth).filter(([, bytes]) => bytes >= 1e6)).toEqual([]);
  });
});
