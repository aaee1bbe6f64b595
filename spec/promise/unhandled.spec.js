import { from, NEVER, of, Subscription } from 'rxjs';
import { QFuture, QPromise, toQPromise } from 'rxjs-qt';
import { boom, deferred, fails, record, sleep, unhandledOf } from '../support/helpers.js';

const late = () => QPromise.resolve(boom).delay(2).then(fails);
const ignore = () => {};

describe('the host hears once of', () => {
  for (const [title, action] of Object.entries({
    'a rejection that nobody handles': () => QPromise.reject(boom),
    'one at the end of a chain': () => QPromise.reject(boom).then(ignore).finally(ignore).timeout(50),
    'one that no class matches': () => QPromise.reject(boom).fail(TypeError, ignore),
    'one whose only link lost its context': () => late().then(ignore, { context: Subscription.EMPTY }),
    'one whose link was canceled before it ran': () => QPromise.reject(boom).fail(ignore).cancel(),
    'a handler that throws in a canceled chain': () =>
      deferred()
        .promise.onCanceled(() => fails())
        .cancelChain(),
    'a handler that cancels its own link and then fails': () => {
      const link = QPromise.resolve().then(async () => (link.cancel(), fails()));
    },
    'a failed future that is only watched': () => record(new QFuture(late).watchState()),
    'a future that fails after the awaited result': () =>
      new QFuture(({ addResult }) => (addResult(1), late())).result(),
  })) {
    it(title, async () => expect(await unhandledOf(() => (action(), sleep(5)))).toEqual([boom]));
  }
});

describe('the host hears nothing of', () => {
  for (const [title, action] of Object.entries({
    'a cancellation': () => toQPromise(NEVER).then(ignore).cancelChain(),
    'a sender that is gone': () => toQPromise(of()).then(ignore),
    'a caught await': async () => {
      try {
        await QPromise.reject(boom);
      } catch {
        // Handled.
      }
    },
    'a rejection that is handled some microtasks later': async () => {
      const promise = QPromise.reject(boom);
      for (let count = 0; count < 9; count++) await null;
      promise.fail(ignore);
    },
    'a rejection after a timeout': () => late().timeout(0).fail(ignore),
    'a rejection after the subscriber of from() has left': () => from(late()).subscribe().unsubscribe(),
    'a failure that results() took': () => new QFuture(late).results().fail(ignore),
    'a failure that waitForFinished() took': () => new QFuture(late).waitForFinished().fail(ignore),
    'a failure that watchResults() took': () => record(new QFuture(late).watchResults()),
    'work that fails after its cancel': () => new QFuture(late).cancel(),
  })) {
    it(title, async () => expect(await unhandledOf(() => (action(), sleep(5)))).toEqual([]));
  }
});
