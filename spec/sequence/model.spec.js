import fc from 'fast-check';
import { from, Observable } from 'rxjs';
import { eachOrdered, filterOrdered, mapOrdered, reduceOrdered } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';

const bound = fc.constantFrom(1, 2, 3, 5, Infinity);
const scenarios = fc.record({
  items: fc.array(
    fc.record({
      delay: fc.nat(9),
      form: fc.constantFrom('plain', 'promise', 'observable'),
      fails: fc.nat(14).map((n) => n === 7),
    }),
    { maxLength: 10 },
  ),
  concurrency: bound,
  window: bound,
  leaveAt: fc.option(fc.nat(30), { nil: Infinity, freq: 2 }),
});

/** When each call starts, ends and is delivered if nothing stops it, worked out one item after the other. */
function timetable(items, concurrency, window) {
  const rows = [];
  items.forEach(({ delay, form }, index) => {
    const freed = rows.map(({ end }) => end).sort((a, b) => b - a)[concurrency - 1] ?? 0;
    const start = Math.max(rows.at(-1)?.start ?? 0, freed, rows[index - window]?.out ?? 0);
    const end = start + (form === 'plain' ? 0 : delay);
    rows.push({ start, end, out: Math.max(end, rows.at(-1)?.out ?? 0) });
  });
  return rows;
}

const operators = {
  mapOrdered: { make: mapOrdered, outputs: (index) => [index % 3] },
  filterOrdered: { make: filterOrdered, outputs: (index) => (index % 3 ? [index] : []) },
  eachOrdered: { make: eachOrdered, outputs: (index) => [index] },
  reduceOrdered: { make: (call) => reduceOrdered((_, ...args) => call(...args), 0), isSerial: true },
};

/** Runs the scenario on fake time. What is not let go stays in `live`. */
async function observe(make, { items, concurrency, window, leaveAt }) {
  const run = { starts: [], seen: [], live: new Set(), peak: 0 };
  const call = (index, _, { signal }) => {
    const { delay, form, fails } = items[index];
    run.starts.push([index, Date.now()]);
    run.peak = Math.max(run.peak, run.live.size + 1);
    const work = (resolve, reject) => {
      const stop = () => (clearTimeout(timer), run.live.delete(index));
      const timer = setTimeout(() => (stop(), fails ? reject(index) : resolve(index % 3)), delay);
      run.live.add(index);
      return stop;
    };
    if (form === 'promise') return new Promise((resolve, reject) => (signal.onabort = work(resolve, reject)));
    if (form === 'observable')
      return new Observable((to) =>
        work(
          (value) => (to.next(value), to.complete()),
          (error) => to.error(error),
        ),
      );
    if (fails) throw index;
    return index % 3;
  };
  await marbles(() => {
    const stop = (how, error) => (run.end = { how, error, at: Date.now(), live: run.live.size });
    const subscription = from(items.keys())
      .pipe(make(call, { concurrency, window }))
      .subscribe({
        next: (value) => run.seen.push([value, Date.now()]),
        error: (error) => stop('error', error),
        complete: () => stop('complete'),
      });
    if (leaveAt < Infinity)
      setTimeout(() => subscription.closed || (subscription.unsubscribe(), stop('left')), leaveAt);
  });
  return run;
}

describe('against a sequential model,', () => {
  for (const [name, { make, outputs, isSerial }] of Object.entries(operators)) {
    it(`${name} gives the same values at the same times, keeps its bounds and leaves nothing running`, () =>
      fc.assert(
        fc.asyncProperty(scenarios, async (scenario) => {
          const { items, leaveAt } = scenario;
          const concurrency = isSerial ? 1 : scenario.concurrency;
          const rows = timetable(items, concurrency, scenario.window);
          const failAt = Math.min(...rows.filter((_, index) => items[index].fails).map(({ end }) => end));
          const doneAt = rows.at(-1)?.out ?? 0;
          const endAt = Math.min(failAt, leaveAt, doneAt);
          const values = isSerial
            ? [[Math.max(items.length - 1, 0) % 3, doneAt]]
            : rows.flatMap(({ out }, index) => outputs(index).map((value) => [value, out]));
          const { starts, seen, peak, end } = await observe(make, scenario);

          // Within the last frame, an early end may come before or after the other events.
          const agrees = (actual, all) => {
            expect(actual).toEqual(all.slice(0, actual.length));
            const due = all.filter(([, at]) => at < endAt || end.how === 'complete');
            expect(actual.length).toBeGreaterThanOrEqual(due.length);
          };
          agrees(seen, values);
          agrees(
            starts,
            rows.map(({ start }, index) => [index, start]),
          );
          expect([end.at, end.live]).toEqual([endAt, 0]);
          expect(end.at).toBe(
            { error: failAt, left: leaveAt, complete: failAt < Infinity ? NaN : doneAt }[end.how],
          );
          if (end.how === 'error')
            expect([items[end.error].fails, rows[end.error].end]).toEqual([true, failAt]);
          expect(peak).toBeLessThanOrEqual(Math.min(concurrency, scenario.window));
        }),
        { seed: 20_260_101, numRuns: 150 },
      ));
  }
});
