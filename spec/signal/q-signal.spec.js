import fc from 'fast-check';
import { connect, QObject, QSignal, takeCalls } from 'rxjs-qt';
import {
  boom,
  endedAfterwards,
  expectRefusals,
  fails,
  hooksOn,
  itForEachLifetime,
  range,
  record,
  reportsOf,
} from '../support/helpers.js';

describe('QSignal', () => {
  it('gives the first argument as an Observable, tuples as args, and all to a slot', () => {
    const signal = endedAfterwards(new QSignal(null));
    const [firsts, tuples, slot] = [record(signal), record(signal.args), jasmine.createSpy()];
    connect(signal, slot);
    signal.emit(1, 2);
    signal.emit();
    signal.emit(3);
    expect([firsts, tuples, slot.calls.allArgs()]).toEqual([
      [1, undefined, 3],
      [[1, 2], [], [3]],
      [[1, 2], [], [3]],
    ]);
    firsts.subscription.unsubscribe();
    tuples.subscription.unsubscribe();
    expect(signal.receivers()).toBe(1);
  });

  it('works in a pipe', () => {
    const signal = new QSignal();
    const seen = record(signal.pipe(takeCalls(2)));
    range(3).forEach((n) => signal.emit(n));
    expect([seen, signal.receivers()]).toEqual([[0, 1, 'complete'], 0]);
  });

  itForEachLifetime('completes with its owner, and is silent after that', ({ context, end }) => {
    const signal = new QSignal(context);
    const seen = record(signal);
    const connection = connect(signal, fails);
    end();
    signal.emit(1);
    expect([seen, record(signal), record(new QSignal(context).args)]).toEqual([
      ['complete'],
      ['complete'],
      ['complete'],
    ]);
    expect([connection.connected, connect(signal, fails).connected, signal.receivers()]).toEqual([
      false,
      false,
      0,
    ]);
  });

  it('reports a slot that throws, which neither stops the others nor loses its connection', async () => {
    const signal = endedAfterwards(new QSignal());
    connect(signal, () => fails());
    const seen = record(signal);
    expect(await reportsOf(() => range(2).forEach((n) => signal.emit(n)))).toEqual([boom, boom]);
    expect([seen, signal.receivers()]).toEqual([[0, 1], 2]);
  });

  it('goes on past a run of slots that were disconnected during the emission', () => {
    const signal = endedAfterwards(new QSignal());
    const called = [];
    const connections = range(5).map((n) =>
      connect(signal, () => {
        called.push(n);
        if (n === 1) connections.slice(0, 4).forEach((connection) => connection.disconnect());
      }),
    );
    signal.emit();
    signal.emit();
    expect(called).toEqual([0, 1, 4, 4]);
  });

  it('disconnect completes subscribers only when all connections are broken', () => {
    const signal = new QSignal();
    const slot = jasmine.createSpy();
    signal.subscribe({ complete: () => signal.emit() });
    const seen = record(signal);
    connect(signal, slot);
    expect([signal.disconnect(), signal.disconnect(), seen, slot.calls.count()]).toEqual([
      true,
      false,
      ['complete'],
      0,
    ]);
  });

  it('disconnect takes a context, a slot or both, and null as a wildcard', () => {
    const [a, b, f, g] = [new QObject(), new QObject(), () => {}, new QSignal()];
    const left = (...args) => {
      const signal = endedAfterwards(new QSignal());
      const all = [
        [a, f],
        [a, g],
        [b, f],
        [undefined, f],
      ].map(([context, slot]) => connect(signal, slot, { context }));
      signal.disconnect(...args);
      return all.map(({ connected }) => Number(connected)).join('');
    };
    expect([left(a), left(a, f), left(null, f), left(null, g), left(b, g), left(null, null)]).toEqual([
      '0011',
      '0111',
      '0100',
      '1011',
      '1111',
      '0000',
    ]);
  });

  it('disconnect spares the slot in another context, however many connections the given one has', () => {
    const [signal, busy, other, slot] = [new QSignal(), new QObject(), new QObject(), () => {}];
    range(50).forEach(() => connect(signal, () => {}, { context: busy }));
    connect(signal, slot, { context: other });
    expect([signal.disconnect(busy, slot), signal.receivers()]).toEqual([false, 51]);
    expect([signal.disconnect(), signal.receivers(), hooksOn(busy)]).toEqual([true, 0, 0]);
  });

  it('agrees with a plain list over any mix of connections, unique ones and wildcards', () => {
    const step = fc.tuple(fc.constantFrom('connect', 'unique', 'wildcard', 'handle'), fc.nat(2), fc.nat(2));
    const check = (steps, bystanders) => {
      const [signal, contexts] = [new QSignal(), [undefined, new QObject(), new QObject()]];
      const slots = [undefined, () => {}, () => {}];
      // A long list is searched through an index, and a short one is walked.
      const made = range(bystanders).map(() => {
        const slot = () => {};
        return { slot, isLive: true, connection: connect(signal, slot) };
      });
      for (const [action, contextIndex, slotIndex] of steps) {
        const [context, slot] = [contexts[contextIndex], slots[slotIndex]];
        const live = made.filter(({ isLive }) => isLive);
        if (action === 'wildcard') {
          const hit = live.filter(
            (one) => (!context || one.context === context) && (!slot || one.slot === slot),
          );
          for (const one of hit) one.isLive = false;
          expect(signal.disconnect(context, slot)).toBe(hit.length > 0);
        } else if (action === 'handle' && live[slotIndex]) {
          live[slotIndex].isLive = false;
          live[slotIndex].connection.disconnect();
        } else if (slot) {
          const unique = action === 'unique';
          const isLive = !(unique && live.some((one) => one.context === context && one.slot === slot));
          made.push({ context, slot, isLive, connection: connect(signal, slot, { context, unique }) });
        }
        expect(made.map(({ connection }) => connection.connected)).toEqual(made.map(({ isLive }) => isLive));
      }
      signal.disconnect();
      expect([signal.receivers(), hooksOn(contexts[1]), hooksOn(contexts[2])]).toEqual([0, 0, 0]);
    };
    fc.assert(
      fc.property(fc.array(step, { maxLength: 30, size: 'max' }), fc.constantFrom(0, 31, 50), check),
      {
        seed: 20_261_221,
        numRuns: 180,
      },
    );
  });

  it('refuses bad arguments', () =>
    expectRefusals([
      [() => new QSignal({}), TypeError, 'owner must be a Lifetime, got [Object]'],
      [() => new QSignal().disconnect(() => {}), TypeError, 'context must be a Lifetime, got [Function]'],
      [() => new QObject().disconnect(null, 'slot'), TypeError, 'slot must be a function, got "slot"'],
    ]));
});
