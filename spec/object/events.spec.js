import { QObject } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import { boom, expectRefusals, fails, hooksOn, record, reportsOf, sleep, turn } from '../support/helpers.js';

let log;
class Logging extends QObject {
  childEvent({ type, child }) {
    log.push(`${this.objectName} ${type} ${this.children.includes(child)}`);
  }
  customEvent({ type }) {
    log.push(type);
  }
  timerEvent({ timerId }) {
    log.push([timerId, Date.now()]);
  }
}
const filter = (name, answer = () => false) =>
  Object.assign(new QObject(), { eventFilter: (watched, event) => (log.push(name), answer(watched, event)) });

describe('the events of a QObject', () => {
  let object;
  beforeEach(() => ([log, object] = [[], Object.assign(new Logging(), { objectName: 'a' })]));

  it('are sent at once or posted, and not delivered after its end', async () => {
    object.postEvent({ type: 'posted' });
    object.deleteLater();
    object.postEvent({ type: 'late' });
    expect(object.sendEvent({ type: 'sent' })).toBeTrue();
    await turn();
    expect([object.sendEvent({ type: 'dead' }), log]).toEqual([false, ['sent', 'posted']]);
  });

  it('tell of children that come and go, but not during its own destruction', () => {
    const other = Object.assign(new Logging(), { objectName: 'b' });
    const child = new QObject(object);
    child.setParent(other);
    child.destroy();
    new QObject(object);
    object.destroy();
    expect(log).toEqual([
      'a childAdded true',
      'a childRemoved false',
      'b childAdded true',
      'b childRemoved false',
      'a childAdded true',
    ]);
  });

  it('do not announce a child that has left again', () => {
    const first = new QObject();
    const child = new QObject(first);
    first.childEvent = () => child.setParent(null);
    child.setParent(object);
    expect(log).toEqual(['a childRemoved false']);
  });

  it('go to the newest filter first, which may stop them', () => {
    const [first, second] = [
      filter('first'),
      filter('second', (watched, { type }) => watched === object && type === 'stop'),
    ];
    [second, new QObject(), first, second].forEach((one) => object.installEventFilter(one));
    object.sendEvent({ type: 'pass' });
    expect(object.sendEvent({ type: 'stop' })).toBeTrue();
    expect([log, hooksOn(second)]).toEqual([['second', 'first', 'pass', 'second'], 1]);
    object.destroy();
    expect([hooksOn(first), hooksOn(second)]).toEqual([0, 0]);
  });

  it('skip a filter that is removed or destroyed meanwhile', () => {
    const [removed, destroyed] = [filter('removed'), filter('destroyed')];
    object.removeEventFilter(removed);
    [
      removed,
      destroyed,
      filter('first', () => (object.removeEventFilter(removed), destroyed.destroy())),
    ].forEach((one) => object.installEventFilter(one));
    object.sendEvent({ type: 'event' });
    expect([log, hooksOn(removed)]).toEqual([['first', 'event'], 0]);
  });

  it('stop when a filter destroys the object', () => {
    object.installEventFilter(filter('killer', (watched) => watched.destroy()));
    object.sendEvent({ type: 'never' });
    expect(log).toEqual(['killer']);
  });

  it('report a handler that throws, unless the caller sent the event', async () => {
    object.event = () => fails();
    const child = new QObject();
    const reports = await reportsOf(
      () => (
        child.setParent(object),
        object.setProperty('p', 1),
        object.postEvent({ type: 'x' }),
        child.destroy()
      ),
    );
    expect(reports).toEqual([boom, boom, boom, boom]);
    expect(() => object.sendEvent({ type: 'x' })).toThrow(boom);
  });

  it('come from timers until those are killed or the object dies', () =>
    marbles(async ({ flush }) => {
      const [fast, slow] = [object.startTimer(2), object.startTimer(5)];
      await sleep(5);
      object.killTimer(fast);
      object.killTimer(fast);
      await sleep(6);
      object.destroy();
      await flush();
      expect([log, Date.now(), fast > 0]).toEqual([
        [
          [fast, 2],
          [fast, 4],
          [slow, 5],
          [slow, 10],
        ],
        11,
        true,
      ]);
    }));

  it('stop when a timer kills itself', () =>
    marbles(async ({ flush }) => {
      object.timerEvent = ({ timerId }) => object.killTimer(timerId);
      object.startTimer(3);
      await flush();
      expect(Date.now()).toBe(3);
    }));

  it('tell of dynamic properties, which can be watched even while signals are blocked', () => {
    object.setProperty('size', 1);
    const [sizes, events] = [record(object.watchProperty('size')), []];
    object.event = (event) => events.push([event, QObject.prototype.event.call(object, event)]);
    object.blockSignals(true);
    object.disconnect();
    for (const value of [1, 2]) object.setProperty('size', value);
    object.setProperty('__proto__', null);
    expect([object.dynamicPropertyNames(), object.property('size'), object.property('none')]).toEqual([
      ['size', '__proto__'],
      2,
      undefined,
    ]);
    object.setProperty('size', undefined);
    object.destroy();
    expect([sizes, object.dynamicPropertyNames()]).toEqual([[1, 2, undefined, 'complete'], ['__proto__']]);
    expect(events).toEqual(
      ['size', '__proto__', 'size'].map((propertyName) => [
        { type: 'dynamicPropertyChange', propertyName },
        false,
      ]),
    );
    expect([record(object.watchProperty('__proto__')), log]).toEqual([[null, 'complete'], []]);
  });

  it('refuse bad arguments', () =>
    expectRefusals([
      [() => object.sendEvent(), TypeError, 'event.type must be a string, got undefined'],
      [() => object.postEvent({ type: 1 }), TypeError, 'event.type must be a string, got 1'],
      [() => object.installEventFilter(fails), TypeError, 'filter must be a QObject, got [Function]'],
      [() => object.removeEventFilter(), TypeError, 'filter must be a QObject, got undefined'],
      [() => object.startTimer(-1), RangeError, 'interval must be 0 ms or more, got -1'],
      [() => object.killTimer(), TypeError, 'id must be an integer, got undefined'],
      [() => object.setProperty(1, 1), TypeError, 'name must be a string, got 1'],
      [() => object.watchProperty(), TypeError, 'name must be a string, got undefined'],
    ]));
});
