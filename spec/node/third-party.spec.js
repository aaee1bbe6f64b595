import { runInThisContext } from 'node:vm';
import { NEVER, Observable } from 'rxjs';
import { toQPromise } from 'rxjs-qt';
import { trackLeaks } from 'rxjs-qt/testing';
import { withoutLeakCheck } from '../support/leak-check.js';

/** A function whose frames lie in node_modules. */
const ofFramework = (code) => runInThisContext(code, { filename: '/app/node_modules/framework/index.js' });

describe('the leak check, where code in node_modules', () => {
  withoutLeakCheck();
  function leaksOf(start) {
    const tracker = trackLeaks();
    const live = start();
    tracker.stop();
    const leaks = tracker.list().map(({ kind, location }) => [kind, location.split(':')[0]]);
    (live.cancel ?? live.unsubscribe).call(live);
    return leaks;
  }
  const HERE = 'spec/node/third-party.spec.js';
  const listen = ofFramework('(function listen(source) { return source.subscribe(); })');

  it('subscribes for itself, lists nothing', () => expect(leaksOf(() => listen(NEVER))).toEqual([]));

  it("only overrides subscribe, lists the user's call", () => {
    const emitter = ofFramework('(source) => ({ subscribe() { return source.subscribe(); } })')(NEVER);
    expect(leaksOf(() => emitter.subscribe())).toEqual([['subscription', HERE]]);
  });

  it("subscribes to the user's Observable, lists what that subscribes to", () =>
    expect(leaksOf(() => listen(new Observable(() => NEVER.subscribe())))).toEqual([['subscription', HERE]]));

  it("makes a wait, lists that at the user's line", () =>
    expect(leaksOf(() => ofFramework('(wait, source) => wait(source)')(toQPromise, NEVER))).toEqual([
      ['wait', HERE],
    ]));
});
