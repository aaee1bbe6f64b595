import { connect } from 'rxjs-qt';
import { fails } from '../support/helpers.js';
import { builds, clientAfter } from '../support/web-channel-builds.js';
import { CONNECT, DISCONNECT, openChannel } from '../support/web-channel.js';

for (const [name, build] of Object.entries(builds)) {
  describe(`qwebchannel.js, ${name},`, () => {
    const { stringify } = JSON;
    let backend, sent, emit, listeners;
    beforeEach(() => ({ backend, sent, emit, listeners } = openChannel(clientAfter(build))));
    afterEach(() => expect(JSON.stringify).toBe(stringify));

    it('never has the host stop sending destroyed, and keeps one listener on it', () => {
      for (let round = 0; round < 3; round++) connect(backend.destroyed, fails).disconnect();
      expect([sent, listeners('destroyed')]).toEqual([[], 1]);
    });

    it('has the host stop any other signal once, when the last listener leaves', () => {
      const [first, second] = [connect(backend.ticked, fails), connect(backend.ticked, fails)];
      first.disconnect();
      expect(sent.map(({ type }) => type)).toEqual([CONNECT]);
      second.disconnect();
      expect([sent.map(({ type }) => type), listeners('ticked')]).toEqual([[CONNECT, DISCONNECT], 0]);
    });

    it('sends nothing for an object that is deleted', () => {
      const connections = ['destroyed', 'ticked'].map((name) => connect(backend.child[name], () => {}));
      emit('child', 'destroyed');
      sent.length = 0;
      expect([connections.map((connection) => connection.disconnect()), sent]).toEqual([[true, true], []]);
    });
  });
}
