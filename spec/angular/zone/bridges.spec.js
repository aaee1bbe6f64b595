import { EMPTY, EmptyError, of, Subject } from 'rxjs';
import { firstValue, lastValue } from 'rxjs-qt';
import { describeBridges } from '../../support/bridge-cases.js';

describeBridges('with zone.js');

describe('with zone.js, the promise of firstValue and lastValue', () => {
  const { Zone } = globalThis;
  const inZone = (name, action) => Zone.current.fork({ name }).run(action);

  it("is the zone's own, and runs a handler in the zone where it was attached", async () => {
    const source = new Subject();
    const waits = [firstValue(source), lastValue(source)];
    expect(waits.map((wait) => Zone.__symbol__('state') in wait)).toEqual([true, true]);
    const zones = inZone('receiver', () =>
      Promise.all(waits.map((wait) => wait.then(() => Zone.current.name))),
    );
    inZone('sender', () => (source.next(1), source.complete()));
    expect([await zones, source.observed]).toEqual([['receiver', 'receiver'], false]);
  });

  // A native `await` inside would escape `fakeAsync`, which is such a zone.
  it('settles by the tasks of its zone alone', () => {
    const [tasks, seen] = [[], []];
    const zone = Zone.current.fork({
      name: 'held',
      onScheduleTask: (...args) => (tasks.push(args[3]), args[3]),
    });
    const see = (outcome) => seen.push(outcome);
    zone.run(() => {
      for (const source of [of(1), of(Promise.resolve(2)), EMPTY]) firstValue(source).then(see, see);
    });
    for (const task of tasks) zone.runTask(task);
    expect(seen).toEqual(jasmine.arrayWithExactContents([1, 2, jasmine.any(EmptyError)]));
  });
});
