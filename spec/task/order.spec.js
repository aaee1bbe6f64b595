import { of, Subject } from 'rxjs';
import { runTask } from 'rxjs-qt';
import { deferred, turn } from '../support/helpers.js';

const byPromise = (Kind, how) => () => {
  const controls = deferred(Kind);
  return [controls.promise, controls[how]];
};
const bySubject =
  (how) =>
  (subject = new Subject()) => [subject, (value) => subject[how](value)];

const events = {
  'a value': bySubject('next'),
  'an error': bySubject('error'),
  'a completion': bySubject('complete'),
  'a native fulfilment': byPromise(Promise, 'resolve'),
  'a native rejection': byPromise(Promise, 'reject'),
  "a QPromise's fulfilment": byPromise(undefined, 'resolve'),
  "a QPromise's rejection": byPromise(undefined, 'reject'),
};

describe('the waits of a task', () => {
  for (const [first, makeFirst] of Object.entries(events)) {
    it(`settle in the order of their events, of which the first is ${first}`, async () => {
      for (const [second, makeSecond] of Object.entries(events)) {
        const [[a, sendA], [b, sendB]] = [makeFirst(), makeSecond()];
        const named = (wait, name) =>
          wait.then(
            () => name,
            () => name,
          );
        const winner = runTask(({ wait }) => Promise.race([named(wait(b), 'b'), named(wait(a), 'a')]));
        await turn();
        sendA(1);
        sendB(2);
        expect([await winner, !!a.observed, !!b.observed])
          .withContext(second)
          .toEqual(['a', false, false]);
      }
    });
  }

  it('are rejected by a value that cannot be looked at', async () => {
    const { proxy, revoke } = Proxy.revocable({}, {});
    const source = of(proxy);
    revoke();
    await expectAsync(runTask(({ wait }) => wait(source))).toBeRejectedWithError(TypeError);
  });
});
