import { NEVER } from 'rxjs';
import { connect, connectOnce, contextLifetime, QObject, QPromiseContextException, QSignal } from 'rxjs-qt';
import {
  boom,
  endedAfterwards,
  expectRefusals,
  fails,
  hooksOn,
  range,
  record,
  reportsOf,
  turn,
} from '../support/helpers.js';

describe('QObject', () => {
  let log;
  beforeEach(() => (log = []));
  const named = (name, parent) => {
    const object = Object.assign(new QObject(parent), { objectName: name });
    connect(object.destroyed, (self) => log.push(self.objectName));
    return endedAfterwards(object);
  };

  it('keeps its children oldest first, as a snapshot', () => {
    const [parent, other] = [new QObject(), new QObject()];
    const [a, b] = [named('a', parent), named('b', parent)];
    const names = (object) => object.children.map((child) => child.objectName).join('');
    const before = parent.children;
    a.setParent(parent);
    expect([names(parent), names(other), Object.isFrozen(before), parent.parent]).toEqual([
      'ab',
      '',
      true,
      null,
    ]);
    a.setParent(other);
    expect([names(parent), names(other), a.parent === other, before.length]).toEqual(['b', 'a', true, 2]);
    a.setParent(null);
    b.destroy();
    expect([names(parent), names(other), a.parent, b.parent]).toEqual(['', '', null, null]);
  });

  it("is destroyed in Qt's order, even with its signals blocked", () => {
    const root = named('root');
    const a = named('a', root);
    named('a1', a);
    named('b', root);
    const [own, foreign] = [new QSignal(root), new QSignal()];
    const links = [
      connect(own, () => log.push('own')),
      connect(foreign, () => log.push('foreign'), { context: root }),
    ];
    const state = () =>
      log.push(`${root.isDestroyed} ${links.map(({ connected }) => connected)} ${a.isDestroyed}`);
    connect(root.destroyed, () => (own.emit(), foreign.emit(), state()), { context: root });
    connect(a.destroyed, () => log.push(a.parent.objectName));
    root.onDestroy(state);
    root.blockSignals(true);
    root.destroy();
    expect(log).toEqual([
      'root',
      'own',
      'foreign',
      'true true,true false',
      'true false,false false',
      'a',
      'root',
      'a1',
      'b',
    ]);
    expect([root.children, a.parent]).toEqual([[], null]);
  });

  it('calls no slot from it or to it once its connections begin to end', () => {
    const object = new QObject();
    const [first, second] = [new QSignal(object), new QSignal(object)];
    const foreign = new QSignal(Object.assign(new QObject(), { disconnectNotify: () => foreign.emit() }));
    first.subscribe({ complete: () => second.emit() });
    first.subscribe({ complete: () => log.push(foreign.receivers()) });
    connect(second, () => log.push('from'));
    range(2).forEach(() => connect(foreign, () => log.push('to'), { context: object }));
    object.destroy();
    expect(log).toEqual([0]);
  });

  it('may be destroyed twice, from a slot, and from a destroyed handler of it or its child', () => {
    const root = named('root');
    const [a, b] = [named('a', root), named('b', root), named('c', root)];
    const signal = new QSignal(a);
    connect(signal, () => a.destroy());
    connect(signal, () => log.push('never'));
    connect(a.destroyed, () => (a.destroy(), root.destroy()));
    connect(root.destroyed, () => (root.destroy(), b.destroy()));
    signal.emit();
    root[Symbol.dispose]();
    expect([log, root.children]).toEqual([['a', 'root', 'b', 'c'], []]);
  });

  it('spares a child that a handler moves elsewhere', () => {
    const root = named('root');
    const [a, b] = [named('a', root), named('b', root)];
    a.onDestroy(() => b.setParent(null));
    root[Symbol.dispose]();
    expect([log, b.isDestroyed]).toEqual([['root', 'a'], false]);
  });

  it('goes on past a hook or a handler that throws', async () => {
    const root = new QObject();
    named('child', root);
    connect(root.destroyed, () => fails());
    root.onDestroy(() => fails());
    root.onDestroy(() => log.push('hook'));
    expect([await reportsOf(() => root.destroy()), log]).toEqual([
      [boom, boom],
      ['hook', 'child'],
    ]);
  });

  it('runs a hook once for each time that it was added and not removed', () => {
    const object = new QObject();
    const hook = jasmine.createSpy();
    range(3).map(() => object.onDestroy(hook))[0]();
    object.destroy();
    expect([hook.calls.allArgs(), hooksOn(object)]).toEqual([[[], []], 0]);
  });

  for (const when of ['after', 'during']) {
    it(`lets nothing outlive it that is attached ${when} its destruction`, () => {
      const [dead, stray, alive] = [new QObject(), new QObject(), new QObject()];
      const attach = () => {
        stray.setParent(dead);
        dead.setParent(alive);
        dead.onDestroy(() => log.push('hook'));
        dead.installEventFilter(alive);
        alive.installEventFilter(dead);
        const ended = [new QObject(dead).isDestroyed, stray.isDestroyed, dead.abortSignal.aborted];
        const connections = [
          connect(alive.destroyed, fails, { context: dead }),
          connect(new QSignal(dead), fails),
        ];
        expect([ended, connections.map(({ connected }) => connected), dead.startTimer(1)]).toEqual([
          [true, true, true],
          [false, false],
          0,
        ]);
        expect([record(NEVER.pipe(contextLifetime(dead))), alive.children, dead.children]).toEqual([
          ['complete'],
          [],
          [],
        ]);
      };
      if (when === 'during') connect(dead.destroyed, attach);
      dead.destroy();
      if (when === 'after') attach();
      expect([log, hooksOn(alive)]).toEqual([['hook'], 1]);
    });
  }

  it('refuses a parent cycle, and leaves the tree as it was', () => {
    const root = named('root');
    const leaf = named('leaf', named('middle', root));
    const before = root.dumpObjectTree();
    expect(() => root.setParent(leaf)).toThrowError(
      RangeError,
      /^parent would make a cycle: \w+::leaf is within \w+::root$/,
    );
    expect(() => leaf.setParent(leaf)).toThrowError(RangeError, /cycle/);
    expect([root.dumpObjectTree(), root.parent]).toEqual([before, null]);
    root.setParent(new QObject(new QObject()));
    expect(root.parent).not.toBeNull();
  });

  for (const shape of ['deep', 'wide']) {
    it(`searches, dumps and destroys a tree that is 100,000 ${shape}`, () => {
      const all = [new QObject()];
      for (let count = 0; count < 100_000; count++)
        all.push(new QObject(shape === 'deep' ? all[count] : all[0]));
      all.at(-1).objectName = 'last';
      expect([all[0].findChildren().length, all[0].findChild('last') === all.at(-1)]).toEqual([
        100_000,
        true,
      ]);
      expect(all[0].dumpObjectTree().length).toBeLessThan(3e6);
      all[0].destroy();
      expect(all.every((object) => object.isDestroyed && !object.parent)).toBeTrue();
    });
  }

  it('deleteLater takes its place among the queued calls', async () => {
    const [object, signal] = [named('object'), new QSignal()];
    connect(signal, (value) => log.push(value), { type: 'queued', context: object });
    signal.emit('before');
    object.deleteLater();
    object.deleteLater();
    signal.emit('after');
    expect(object.isDestroyed).toBeFalse();
    await turn();
    expect([log, signal.receivers()]).toEqual([['before', 'object'], 0]);
  });

  it('has one AbortSignal, which ends with it', () => {
    const object = new QObject();
    const { abortSignal } = object;
    expect([abortSignal.aborted, abortSignal === object.abortSignal]).toEqual([false, true]);
    object.destroy();
    expect(abortSignal.reason).toEqual(new QPromiseContextException('The context ended'));
  });

  it('drops emissions while its signals are blocked', () => {
    const object = new QObject();
    const names = record(object.objectNameChanged);
    expect([
      object.objectName,
      object.signalsBlocked(),
      object.blockSignals(true),
      object.signalsBlocked(),
    ]).toEqual(['', false, false, true]);
    object.objectName = 'blocked';
    expect(object.blockSignals(false)).toBeTrue();
    object.objectName = 'new';
    object.objectName = 'new';
    object.destroy();
    expect(names).toEqual(['new', 'complete']);
  });

  it('knows the sender in its own slots, direct, nested and queued', async () => {
    const [receiver, a, b] = [endedAfterwards(new QObject()), named('a'), named('b')];
    const [outer, inner, ownerless] = [new QSignal(a), new QSignal(b), new QSignal()];
    const note = () => log.push(receiver.sender()?.objectName ?? receiver.sender());
    const context = receiver;
    connect(outer, () => (note(), inner.emit(), ownerless.emit(), note(), log.push(a.sender())), { context });
    connectOnce(inner, note, { context });
    connect(ownerless, note, { context });
    connect(outer, note, { context, type: 'queued' });
    outer.emit();
    note();
    await turn();
    expect(log).toEqual(['a', 'b', null, 'a', null, null, 'a']);
  });

  it('knows no sender that is gone or disconnected', async () => {
    const [context, sender] = [new QObject(), new QObject()];
    const note = () => log.push(context.sender() === sender);
    const other = connect(sender.objectNameChanged, () => {}, { context });
    const connection = connect(
      sender.objectNameChanged,
      () => (other.disconnect(), note(), connection.disconnect(), note()),
      { context },
    );
    connect(sender.destroyed, note, { context });
    connect(sender.destroyed, note, { context, type: 'queued' });
    sender.objectName = 'x';
    sender.destroy();
    await turn();
    expect(log).toEqual([true, false, true, false]);
  });

  it('hears of connections and disconnections, once for a wildcard', () => {
    class Sensor extends QObject {
      read = new QSignal(this);
      connectNotify(signal) {
        log.push(`+${this.isSignalConnected(signal)}`);
      }
      disconnectNotify(signal) {
        log.push(signal ? `-${this.isSignalConnected(signal)}` : '-all');
      }
    }
    const [sensor, context] = [new Sensor(), new QObject()];
    const twice = () => range(2).map(() => connect(sensor.read, fails, { context }));
    const step = (action) => (action(), log.splice(0).join());
    expect(step(() => sensor.read.subscribe().unsubscribe())).toBe('+true,-false');
    expect(step(() => (twice(), sensor.read.disconnect(), sensor.read.disconnect()))).toBe(
      '+true,+true,-false',
    );
    expect(step(() => (twice(), sensor.disconnect(), sensor.disconnect()))).toBe('+true,+true,-all');
    expect(step(() => (twice(), context.destroy()))).toBe('+true,+true,-true,-false');
    expect(step(() => (sensor.read.subscribe(), sensor.destroy()))).toBe('+true');
  });

  it('disconnects a slot from all its signals, and stays a lifetime after a wildcard', () => {
    const object = new QObject();
    const seen = record(NEVER.pipe(contextLifetime(object)));
    const connections = [
      connect(object.destroyed, fails),
      connect(object.objectNameChanged, fails),
      connect(object.destroyed, () => {}),
    ];
    expect([object.disconnect(null, fails), ...connections.map(({ connected }) => connected)]).toEqual([
      true,
      false,
      false,
      true,
    ]);
    object.disconnect();
    object.destroy();
    expect(seen).toEqual(['complete']);
  });

  it('refuses bad arguments', () => {
    const object = new QObject();
    expectRefusals([
      [() => new QObject({}), TypeError, 'parent must be a QObject, got [Object]'],
      [() => object.setParent(), TypeError, 'parent must be a QObject, got undefined'],
      [() => object.onDestroy(), TypeError, 'callback must be a function, got undefined'],
      [() => (object.objectName = 1), TypeError, 'objectName must be a string, got 1'],
      [() => object.blockSignals(), TypeError, 'block must be a boolean, got undefined'],
      [() => object.isSignalConnected(new QSignal()), TypeError, /^signal must be a signal of this object/],
      [() => object.isSignalConnected(), TypeError, 'signal must be a signal of this object, got undefined'],
    ]);
  });
});
