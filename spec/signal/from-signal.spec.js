import qwebchannel from 'qwebchannel';
import { NEVER } from 'rxjs';
import { connect, contextLifetime, fromSignal, QPromise, QPromiseContextException } from 'rxjs-qt';
import { boom, endedAfterwards, expectRefusals, fails, record, reportsOf } from '../support/helpers.js';
import { DISCONNECT, IDLE, openChannel, PROPERTY_UPDATE, SIGNALS } from '../support/web-channel.js';

describe('a QWebChannel signal', () => {
  let backend, sent, receive, emit, listeners;
  beforeEach(() => ({ backend, sent, receive, emit, listeners } = openChannel(qwebchannel)));

  it('gives its first argument while it is subscribed', () => {
    const seen = record(fromSignal(backend.ticked));
    emit('backend', 'ticked', 1, 2);
    seen.subscription.unsubscribe();
    emit('backend', 'ticked', 3);
    expect([seen, listeners('ticked')]).toEqual([[1], 0]);
  });

  it('is taken directly by QPromise.connect', async () => {
    const wait = QPromise.connect(backend.ticked, backend.failed);
    emit('backend', 'failed', 'no route');
    await expectAsync(wait).toBeRejectedWith('no route');
    expect([listeners('ticked'), listeners('failed')]).toEqual([0, 0]);
  });

  it('skips a listener that another disconnects during the emission', () => {
    const slot = jasmine.createSpy();
    connect(backend.ticked, () => (second.disconnect(), third.unsubscribe()), { calls: 1 });
    const [second, third] = [connect(backend.ticked, slot), fromSignal(backend.ticked).subscribe(slot)];
    emit('backend', 'ticked');
    expect([slot.calls.count(), listeners('ticked')]).toEqual([0, 0]);
  });

  it("does not let a slot's error stop the reply to the host", async () => {
    endedAfterwards(connect(backend.sizeChanged, () => fails()));
    endedAfterwards(fromSignal(backend.sizeChanged).subscribe(() => fails()));
    const update = { object: 'backend', signals: { [SIGNALS.sizeChanged]: [1] }, properties: {} };
    expect(await reportsOf(() => receive({ type: PROPERTY_UPDATE, data: [update] }))).toEqual([boom, boom]);
    expect(sent.at(-1)).toEqual({ type: IDLE });
  });

  it('ends without an error when its returned object is deleted and emptied', async () => {
    const { child } = backend;
    const { ticked } = child;
    const wait = QPromise.connect(fromSignal(ticked, { sender: child }), child.failed);
    const connection = connect(ticked, fails);
    expect(await reportsOf(() => (emit('child', 'destroyed'), connection.disconnect()))).toEqual([]);
    await expectAsync(wait).toBeRejectedWithError(QPromiseContextException);
    expect(record(fromSignal(ticked, { sender: child }))).toEqual(['complete']);
  });

  it('is complete for an object that was emptied before anyone listened', () => {
    const { child } = backend;
    const { ticked } = child;
    emit('child', 'destroyed');
    expect(record(fromSignal(ticked, { sender: child }))).toEqual(['complete']);
  });

  it('never has the host stop sending destroyed, and keeps one listener on it', () => {
    const ticks = () => record(fromSignal(backend.ticked, { sender: backend }));
    ticks().subscription.unsubscribe();
    ticks().subscription.unsubscribe();
    const seen = ticks();
    expect(sent.filter(({ type }) => type === DISCONNECT).map(({ signal }) => signal)).toEqual([
      SIGNALS.ticked,
      SIGNALS.ticked,
    ]);
    emit('backend', 'destroyed');
    expect([seen, ticks(), listeners('ticked'), listeners('destroyed')]).toEqual([
      ['complete'],
      ['complete'],
      0,
      1,
    ]);
  });

  it('never has the host stop sending destroyed when that is used as any other signal', () => {
    const { error } = console;
    const use = () => record(NEVER.pipe(contextLifetime(fromSignal(backend.destroyed))));
    use().subscription.unsubscribe();
    connect(backend.destroyed, fails).disconnect();
    const seen = use();
    emit('backend', 'destroyed');
    expect([sent, seen, listeners('destroyed'), console.error]).toEqual([[], ['complete'], 1, error]);
  });

  it('is checked, as is its sender', () =>
    expectRefusals([
      [
        () => fromSignal(backend.missing),
        TypeError,
        'signal must be a QML or QWebChannel signal, got undefined',
      ],
      [() => fromSignal(backend.ticked, 1), TypeError, 'options must be a plain object, got 1'],
      [
        () => fromSignal(backend.ticked, { sender: { a: 1 } }),
        TypeError,
        'sender must be an object with a destroyed signal, got [Object]',
      ],
      [
        () => fromSignal(backend.ticked, { sender: null }),
        TypeError,
        'sender must be an object with a destroyed signal, got null',
      ],
    ]));
});

describe('a QML signal', () => {
  it("leaves its sender's destroyed signal when it is unsubscribed", () => {
    const slots = new Set();
    const signal = () => ({ connect: (slot) => slots.add(slot), disconnect: (slot) => slots.delete(slot) });
    const subscription = fromSignal(signal(), { sender: { destroyed: signal() } }).subscribe();
    expect(slots.size).toBe(2);
    subscription.unsubscribe();
    expect(slots.size).toBe(0);
  });
});
