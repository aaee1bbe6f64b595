import { QPromise, runTask, TaskRunner } from 'rxjs-qt';

// Chromium has it, and Firefox does not.
(EventTarget.prototype.when ? describe : xdescribe)("the platform's own Observable, as a result,", () => {
  const of = (...values) => globalThis.Observable.from(values);

  it('gives a task its last value, and a mapper and a race its first', async () => {
    const run = new TaskRunner(() => of(1, 2), { mode: 'merge' }).run();
    const all = [runTask(() => of(1, 2)), run, QPromise.map([0], () => of(1, 2)), QPromise.race([of(1, 2)])];
    expect(await Promise.all(all)).toEqual([2, 2, [1], 1]);
  });

  it('is disconnected at a cancel, and runs to its end as a clean-up', async () => {
    const subscribers = [];
    const open = () => new globalThis.Observable((subscriber) => subscribers.push(subscriber));
    const future = runTask(({ ensure }) => (ensure(open), open()));
    future.cancel();
    expect(subscribers.map(({ active }) => active)).toEqual([false, true]);
    subscribers[1].complete();
    await future.idle();
  });
});
