import { connectOnce, QPromise, QSignal } from 'rxjs-qt';
import { boom, deferred, turn, unhandledOf } from '../../support/helpers.js';

describe('with zone.js', () => {
  const { Zone } = globalThis;
  const inZone = (name, action) => Zone.current.fork({ name }).run(action);

  for (const settle of ['resolve', 'reject']) {
    it(`a handler runs in the zone where it was attached, after ${settle}`, async () => {
      const root = deferred();
      const seen = [];
      const note = () => seen.push(Zone.current.name);
      const first = inZone('first', () => root.promise.then(note, note));
      inZone('second', () => first.then(note));
      inZone('settler', root[settle]);
      await turn();
      await inZone('late', () => root.promise.then(note, note));
      expect(seen).toEqual(['first', 'second', 'late']);
    });
  }

  it('an onCanceled runs in the zone where it was attached, after cancelChain', async () => {
    const seen = [];
    const plain = deferred().promise.then(String);
    const last = inZone('handler', () => plain.onCanceled(() => seen.push(Zone.current.name)).then(String));
    inZone('canceler', () => last.cancelChain());
    await turn();
    expect(seen).toEqual(['handler']);
  });

  it('a queued slot runs in the zone that connected it', async () => {
    const [signal, seen] = [new QSignal(), []];
    inZone('receiver', () => connectOnce(signal, () => seen.push(Zone.current.name), { type: 'queued' }));
    inZone('sender', () => signal.emit());
    await turn();
    expect([seen, signal.receivers()]).toEqual([['receiver'], 0]);
  });

  it('a rejection that nobody handles reaches the host once', async () =>
    expect(await unhandledOf(() => void QPromise.reject(boom).then(() => {}))).toEqual([boom]));
});
