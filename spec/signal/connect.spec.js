import { asyncScheduler, of, queueScheduler, Subject, Subscription, switchMap } from 'rxjs';
import { connect, connectN, connectOnce, QObject, QSignal } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import {
  boom,
  endedAfterwards,
  endless,
  expectRefusals,
  fails,
  faultyTeardown,
  hooksOn,
  itForEachLifetime,
  range,
  record,
  reportsOf,
  turn,
} from '../support/helpers.js';

const sources = {
  QSignal() {
    const source = new QSignal();
    return { source, emit: (...args) => source.emit(...args), count: () => source.receivers() };
  },
  Subject() {
    const source = new Subject();
    return { source, emit: (value) => source.next(value), count: () => source.observers.length };
  },
  'QML signal'() {
    const slots = new Set();
    const source = Object.assign(() => {}, {
      connect: (slot) => slots.add(slot),
      disconnect: (slot) => slots.delete(slot),
    });
    return {
      source,
      emit: (...args) => [...slots].forEach((slot) => slot(...args)),
      count: () => slots.size,
    };
  },
};

for (const [kind, make] of Object.entries(sources)) {
  describe(`connect to a ${kind}`, () => {
    let source, emit, count, seen;
    const slot = (value) => seen.push(value);
    beforeEach(() => ({ source, emit, count, seen } = { ...make(), seen: [] }));

    // Every overload of Once::connect.
    for (const [calls, open] of [
      [1, connectOnce],
      [2, (from, to, options) => connectN(from, to, 2, options)],
      [3, (from, to, options) => connect(from, to, { ...options, calls: 3 })],
    ]) {
      for (const type of ['direct', 'queued']) {
        it(`for ${calls} ${type} calls of a function, a function in a context, a method and a signal`, async () => {
          const receiver = Object.assign(new QObject(), { got: [] });
          const relay = new QSignal(endedAfterwards(new QObject()));
          const [relayed, inContext] = [record(relay), []];
          const method = function (value) {
            this.got.push(value);
          };
          const connections = [
            open(source, slot, { type }),
            open(source, (value) => inContext.push(value), { type, context: receiver }),
            open(source, method, { type, context: receiver }),
            open(source, relay, { type }),
          ];
          range(5).forEach((n) => emit(n, 'superfluous'));
          expect([count(), connections.some(({ connected }) => connected), seen]).toEqual([
            0,
            false,
            type === 'direct' ? range(calls) : [],
          ]);
          await turn();
          expect([seen, inContext, receiver.got, relayed]).toEqual(Array(4).fill(range(calls)));
          expect(hooksOn(receiver)).toBe(0);
        });
      }
    }

    it('calls a slot as often as it is connected, and disconnects before the last call', () => {
      range(2).forEach(() => connectOnce(source, slot));
      connectOnce(source, () => (slot(count()), emit('nested')));
      emit('a');
      expect(seen).toEqual(['a', 'a', 0]);
    });

    it('connects nothing for 0 calls or less', () => {
      expect([
        connectN(source, slot, 0).connected,
        connect(source, slot, { calls: -1 }).connected,
        count(),
      ]).toEqual([false, false, 0]);
    });

    it('gives a handle for disconnect, Subscription and using', () => {
      const [first, second, third] = range(3).map(() => connect(source, slot));
      expect([first.connected, first.disconnect(), first.connected, first.disconnect()]).toEqual([
        true,
        true,
        false,
        false,
      ]);
      const all = new Subscription();
      all.add(second);
      all.unsubscribe();
      third[Symbol.dispose]();
      emit(1);
      expect([seen, count()]).toEqual([[], 0]);
    });

    itForEachLifetime(
      'until the context ends, which drops the queued calls',
      async ({ context, end, hooks }) => {
        const connections = [
          connect(source, slot, { context }),
          connect(source, fails, { context, type: 'queued' }),
          connectOnce(source, fails, { context, type: 'queued' }),
        ];
        emit(1);
        end();
        connections.push(connect(source, fails, { context }));
        expect(await reportsOf(() => emit(2))).toEqual([]);
        expect([seen, count(), hooks(), connections.some(({ connected }) => connected)]).toEqual([
          [1],
          0,
          0,
          false,
        ]);
      },
    );

    it('delivers queued calls after disconnect, but not after unsubscribe', async () => {
      const context = new QObject();
      const [kept, dropped] = ['kept', 'dropped'].map((name) =>
        connect(source, () => slot(name), { type: 'queued', context }),
      );
      emit();
      emit();
      kept.disconnect();
      dropped.unsubscribe();
      expect([count(), hooksOn(context)]).toEqual([0, 1]);
      await turn();
      expect([seen, hooksOn(context)]).toEqual([['kept', 'kept'], 0]);
    });

    it('refuses a second unique connection of the same slot and context', () => {
      const context = new QObject();
      const unique = (to, options) => endedAfterwards(connect(source, to, { ...options, unique: true }));
      const [first, twin] = [connect(source, slot), connect(source, slot)];
      const others = [unique(slot), unique(slot, { context }), unique(slot, { context }), unique(() => {})];
      expect([others.map(({ connected }) => connected), count()]).toEqual([[false, true, false, true], 4]);
      first.disconnect();
      expect(unique(slot).connected).toBeFalse();
      twin.disconnect();
      expect(unique(slot, { context }).connected).toBeFalse();
      expect(unique(slot).connected).toBeTrue();
    });

    it('keeps a slot that throws', async () => {
      const connection = connect(source, () => fails());
      expect(await reportsOf(() => (emit(), emit()))).toEqual([boom, boom]);
      expect([connection.disconnect(), count()]).toEqual([true, 0]);
    });

    if (kind !== 'Subject') {
      it('passes all arguments to a slot and through a relay', () => {
        const relay = endedAfterwards(new QSignal());
        const relayed = record(relay.args);
        connectOnce(source, relay);
        connectOnce(source, (...args) => slot(args), { type: 'queued', scheduler: queueScheduler });
        emit(1, 2);
        expect([relayed, seen, count()]).toEqual([[[1, 2]], [[1, 2]], 0]);
      });
    }
  });
}

describe('connect', () => {
  it('ends a relay with its owner, and with its context', () => {
    const [source, owner, other, context] = [new QSignal(), new QObject(), new QObject(), new QObject()];
    const connections = [
      connect(source, new QSignal(owner)),
      connect(source, new QSignal(owner), { context }),
      connect(source, new QSignal(other), { context }),
    ];
    expect(hooksOn(owner)).toBe(2);
    owner.destroy();
    expect([connections.map(({ connected }) => connected), hooksOn(context)]).toEqual([
      [false, false, true],
      1,
    ]);
    context.destroy();
    expect([source.receivers(), hooksOn(other)]).toEqual([0, 0]);
  });

  it('queues no call for a connection that was broken earlier in the emission', async () => {
    const [signal, context, slot] = [new QSignal(), new QObject(), jasmine.createSpy()];
    connectOnce(signal, () => queued.disconnect());
    const queued = connect(signal, slot, { context, type: 'queued' });
    signal.emit();
    await turn();
    expect([slot.calls.count(), hooksOn(context), queued.disconnect()]).toEqual([0, 0, false]);
  });

  it('keeps no hook on the context of a refused connection', () => {
    const [sender, context] = [new QObject(), new QObject()];
    sender.destroy();
    connect(sender.destroyed, fails, { context });
    expect(hooksOn(context)).toBe(0);
  });

  it('ends the inner of a switchMap with the context', () => {
    const [inner, context] = [new Subject(), new QObject()];
    connect(of(1).pipe(switchMap(() => inner)), fails, { context });
    expect(inner.observed).toBeTrue();
    context.destroy();
    expect(inner.observed).toBeFalse();
  });

  it('ends with an Observable, and reports its error', async () => {
    const [completing, failing, context] = [new Subject(), new Subject(), new QObject()];
    const connections = [completing, failing].map((source) => connect(source, fails, { context }));
    expect(await reportsOf(() => (completing.complete(), failing.error(boom)))).toEqual([boom]);
    expect([connections.map(({ connected }) => connected), hooksOn(context)]).toEqual([[false, false], 0]);
  });

  it('stops an endless synchronous source', () => {
    const [source, seen] = [endless(), []];
    connectN(source, (n) => seen.push(n), 2);
    expect([seen, source.sent, source.released]).toEqual([[0, 1], 2, true]);
  });

  it('calls the slot although the teardown throws', async () => {
    const [source, slot] = [faultyTeardown(), jasmine.createSpy()];
    connectOnce(source, slot);
    expect((await reportsOf(() => source.push(1))).length).toBe(1);
    expect(slot).toHaveBeenCalledOnceWith(1);
  });

  it('lets go of its source although the teardown of its context throws', async () => {
    const source = new Subject();
    const connection = connect(source, fails, { context: faultyTeardown() });
    expect([(await reportsOf(() => connection.disconnect())).length, source.observed]).toEqual([1, false]);
  });

  it('keeps the arguments of a last queued call apart from an emission that its disconnect causes', async () => {
    const seen = [];
    const sender = Object.assign(new QObject(), { disconnectNotify: () => signal.emit('nested') });
    const signal = new QSignal(sender);
    connectOnce(signal, (value) => seen.push(value), { type: 'queued' });
    signal.emit('first');
    await turn();
    expect(seen).toEqual(['first']);
  });

  it('queues on a scheduler, and takes dropped calls off it', () =>
    marbles(async ({ flush }) => {
      const [signal, seen] = [new QSignal(), []];
      const scheduler = { schedule: (work) => asyncScheduler.schedule(work, 5) };
      const connection = connect(signal, (value) => seen.push([value, Date.now()]), { scheduler });
      signal.emit('a');
      await flush();
      signal.emit('b');
      connection.unsubscribe();
      await flush();
      expect([seen, Date.now(), signal.receivers()]).toEqual([[['a', 5]], 5, 0]);
    }));

  it('refuses bad arguments', () => {
    const signal = new QSignal();
    expectRefusals([
      [
        () => connect(undefined, fails),
        TypeError,
        'source must be an Observable or a QSignal, got undefined',
      ],
      [() => connect(signal), TypeError, 'slot must be a function or a QSignal, got undefined'],
      [() => connect(signal, fails, new QObject()), TypeError, /^options must be a plain object/],
      [() => connect(signal, fails, { context: {} }), TypeError, 'context must be a Lifetime, got [Object]'],
      [
        () => connect(signal, fails, { type: 'auto' }),
        TypeError,
        'type must be "queued", or "direct" with no scheduler, got "auto"',
      ],
      [
        () => connect(signal, fails, { type: 'direct', scheduler: asyncScheduler }),
        TypeError,
        /^type must be/,
      ],
      [
        () => connect(signal, fails, { scheduler: 1 }),
        TypeError,
        'scheduler must be an RxJS scheduler, got 1',
      ],
      [() => connect(signal, fails, { calls: 0.5 }), RangeError, 'calls must be an integer, got 0.5'],
      [() => connectN(signal, fails), TypeError, 'count must be an integer, got undefined'],
    ]);
    expect(signal.receivers()).toBe(0);
  });
});
