// One table of cases for each function that makes a promise of a source.
import { EMPTY, EmptyError, NEVER, Observable, of, Subject, throwError, TimeoutError } from 'rxjs';
import {
  firstValue,
  lastValue,
  QPromise,
  QPromiseContextException,
  QPromiseTimeoutException,
  toQPromise,
} from 'rxjs-qt';
import { expectNoLeaks, marbles, trackLeaks } from 'rxjs-qt/testing';
import {
  boom,
  deferred,
  endless,
  expectRefusals,
  fails,
  itForEachLifetime,
  jasmineMarbles,
  lifetimes,
  reportsOf,
  turn,
  unhandledOf,
} from './helpers.js';

const AS_RXJS = { empty: [EmptyError, 'no elements in sequence'], Timeout: TimeoutError };

const BRIDGES = {
  toQPromise: {
    bridge: toQPromise,
    empty: [QPromiseContextException, 'The sender ended without a value'],
    Timeout: QPromiseTimeoutException,
  },
  firstValue: { bridge: firstValue, ...AS_RXJS },
  lastValue: { bridge: lastValue, ...AS_RXJS },
};

const errorLike = (Kind, message) => ({
  asymmetricMatch: (error) => error instanceof Kind && error.message === message,
  jasmineToString: () => `<${Kind.name}: ${message}>`,
});

/** Handles the promise at once, since zone.js reports a rejection before an `await` has attached. */
const outcomeOf = (promise) =>
  promise.then(
    (value) => ({ value }),
    (error) => ({ error }),
  );

/** `unhandledOf`, and what zone.js reports of its own promises, which it writes to the console. */
async function reportedBy(action) {
  const log = spyOn(console, 'error');
  return [...(await unhandledOf(action)), ...log.calls.allArgs().flat()];
}

/** Sends what is both the first value and the last. */
function answer(source, value) {
  source.next(value);
  source.complete();
}

function casesOf({ bridge, empty: [Empty, emptyMessage], Timeout }) {
  const timedOut = (message) => errorLike(Timeout, message);
  const byContext = (message) => errorLike(QPromiseContextException, message);
  const label = 'login';

  for (const [title, input, options, frame, outcome] of [
    ['fulfils with the value', '--(a|)', {}, 2, { value: 'a' }],
    ['rejects with an error', '--#', {}, 2, { error: 'error' }],
    ['rejects for an empty source', '--|', {}, 2, { error: errorLike(Empty, emptyMessage) }],
    ['names its label for that', '--|', { label }, 2, { error: errorLike(Empty, `login: ${emptyMessage}`) }],
    ['falls back on the default value', '--|', { defaultValue: 'd' }, 2, { value: 'd' }],
    ['takes undefined as a default value', '--|', { defaultValue: undefined }, 2, { value: undefined }],
    ['has no default for an error', '--#', { defaultValue: 'd' }, 2, { error: 'error' }],
    ['times out', '----(a|)', { timeout: 3, label }, 3, { error: timedOut('login: Timed out after 3 ms') }],
    ['times out at 0', '-(a|)', { timeout: 0 }, 0, { error: timedOut('Timed out after 0 ms') }],
    ['beats its timeout', '--(a|)', { timeout: 3 }, 2, { value: 'a' }],
    ['never times out at Infinity', '----(a|)', { timeout: Infinity }, 4, { value: 'a' }],
    [
      'rejects when the context ends',
      '------(a|)',
      { label, defaultValue: 'd' },
      5,
      { error: byContext('login: The context ended') },
    ],
  ]) {
    it(`${title}, in that frame, and lets go`, () =>
      marbles(
        async ({ cold, expectSubscriptions }) => {
          const [source, context] = [cold(input), cold('-----x')];
          const log = frame ? `^${'-'.repeat(frame - 1)}!` : '(^!)';
          expectSubscriptions(source.subscriptions).toBe(log);
          expectSubscriptions(context.subscriptions).toBe(log);
          expect(await outcomeOf(source.pipe(bridge({ ...options, context })))).toEqual(outcome);
          expect(Date.now()).toBe(frame);
        },
        { leaks: true },
      ));
  }

  for (const [outcome, end] of Object.entries({
    'a value': ({ source }) => answer(source),
    'an error': ({ source }) => source.error(boom),
    completion: ({ source }) => source.complete(),
    'the context': ({ owner }) => owner.end(),
    'the signal': ({ abort }) => abort.end(),
  })) {
    it(`releases every subscription, hook and timer at ${outcome}`, () =>
      marbles(async ({ flush }) => {
        const [source, owner, abort] = [new Subject(), lifetimes.QObject(), lifetimes.AbortSignal()];
        const held = () => [source.observed, owner.hooks(), abort.hooks()];
        const wait = outcomeOf(
          bridge(source, { context: owner.context, signal: abort.context, timeout: 50 }),
        );
        expect(held()).toEqual([true, 1, 1]);
        end({ source, owner, abort });
        expect(held()).toEqual([false, 0, 0]);
        await wait;
        await flush();
        expect(Date.now()).withContext('the last timer').toBe(0);
      }));
  }

  itForEachLifetime('never subscribes for a context that has ended', async ({ context, end }) => {
    const source = endless();
    end();
    expect(await outcomeOf(bridge(source, { context }))).toEqual({ error: byContext('The context ended') });
    expect(source.released).toBeFalse();
  });

  itForEachLifetime('is not reported when its context ends', async ({ context, end, hooks }) => {
    const source = new Subject();
    expect(await reportedBy(() => void (bridge(source, { context }), end()))).toEqual([]);
    expect([source.observed, hooks()]).toEqual([false, 0]);
  });

  it('rejects with the reason of its signal, and never subscribes for an aborted one', async () => {
    const [controller, source] = [new AbortController(), endless()];
    const { signal } = controller;
    const wait = outcomeOf(NEVER.pipe(bridge({ signal })));
    controller.abort(boom);
    expect([await wait, await outcomeOf(bridge(source, { signal }))]).toEqual([
      { error: boom },
      { error: boom },
    ]);
    expect(source.released).toBeFalse();
  });

  it('reports each failure that nobody handles once, but no teardown that the source has sent', async () => {
    const sources = [throwError(() => boom), throwError(() => new QPromiseContextException()), EMPTY, NEVER];
    const reasons = await reportedBy(() => sources.forEach((source) => bridge(source, { timeout: 0 })));
    const empty = Empty === EmptyError ? [jasmine.any(EmptyError)] : [];
    expect(reasons).toEqual(jasmine.arrayWithExactContents([boom, ...empty, jasmine.any(Timeout)]));
  });

  it('fulfils although the teardown throws', async () => {
    const source = new Subject();
    const wait = bridge(new Observable((subscriber) => (source.subscribe(subscriber), () => fails())));
    expect([(await reportsOf(() => answer(source, 1))).length, await wait]).toEqual([1, 1]);
  });

  it('does not fire early for a timeout beyond what setTimeout can hold', () =>
    jasmineMarbles(({ expectPromise }) => {
      const long = 2 ** 32 + 5;
      expectPromise(bridge(NEVER, { timeout: long })).toBe(`${long}ms #`);
    }));

  it('starts a wait of its own for each pipe that one call ends', async () => {
    const terminal = bridge({ timeout: 1000 });
    expect(await Promise.all([of(1).pipe(terminal), of(2).pipe(terminal)])).toEqual([1, 2]);
  });

  it('is listed by a leak check for as long as it is pending', async () => {
    const [source, held, leaks] = [new Subject(), deferred(Promise), trackLeaks()];
    const listed = () => leaks.list().map(({ kind, label }) => `${kind} ${label}`);
    const wait = bridge(source, { label });
    leaks.stop();
    expect(listed()).toEqual(['wait login']);
    answer(source, held.promise);
    expect(listed()).toEqual(['wait login']);
    held.resolve();
    await wait;
    expect(listed()).toEqual([]);
  });

  for (const [kind, Kind] of Object.entries({ 'a native promise': Promise, 'a QPromise': QPromise })) {
    describe(`at a value that is ${kind}`, () => {
      it('disconnects, and takes on its outcome', async () => {
        const [source, held] = [new Subject(), deferred(Kind)];
        const wait = bridge(source);
        answer(source, held.promise);
        expect(source.observed).toBeFalse();
        held.resolve(1);
        expect(await wait).toBe(1);
        expect(await bridge(EMPTY, { defaultValue: Kind.resolve(2) })).toBe(2);
      });

      it('takes on its failure, which nobody else then hears', async () => {
        const held = deferred(Kind);
        const wait = outcomeOf(bridge(of(held.promise)));
        expect(await reportedBy(() => turn().then(() => held.reject(boom)))).toEqual([]);
        expect(await wait).toEqual({ error: boom });
      });

      it('still ends with its context, and leaves a later failure to the host', async () => {
        const [{ context, end, hooks }, held] = [lifetimes.QObject(), deferred(Kind)];
        const wait = outcomeOf(bridge(of(held.promise), { context }));
        end();
        expect([await wait, hooks()]).toEqual([{ error: byContext('The context ended') }, 0]);
        expect(await reportedBy(() => held.reject(boom))).toEqual([boom]);
      });

      it('does not report a later teardown', async () => {
        const [{ context, end }, held] = [lifetimes.QObject(), deferred(Kind)];
        const wait = outcomeOf(bridge(of(held.promise), { context }));
        end();
        await wait;
        expect(await reportedBy(() => held.reject(new QPromiseContextException()))).toEqual([]);
      });

      it('still times out, after which only a QPromise reports its own failure', async () => {
        const held = deferred(Kind);
        const wait = outcomeOf(bridge(of(held.promise), { timeout: 1 }));
        expect(await wait).toEqual({ error: timedOut('Timed out after 1 ms') });
        expect(await reportedBy(() => held.reject(boom))).toEqual(Kind === QPromise ? [boom] : []);
      });
    });
  }

  it('rejects at a value whose `then` throws, or that is the promise itself', () =>
    expectNoLeaks(async () => {
      const hostile = Object.defineProperty({}, 'then', { get: () => fails() });
      for (const value of [hostile, { then: () => fails() }])
        expect(await outcomeOf(bridge(of(value), { timeout: 1000 }))).toEqual({ error: boom });
      const source = new Subject();
      const wait = bridge(source);
      const outcome = outcomeOf(wait);
      answer(source, wait);
      expect(await outcome).toEqual({ error: jasmine.any(TypeError) });
    }));

  it('refuses bad arguments at the call', () =>
    expectRefusals([
      [() => bridge({ timeout: -1 }), RangeError, 'timeout must be 0 ms or more, got -1'],
      [() => bridge(NEVER, { timeout: NaN }), RangeError, 'timeout must be 0 ms or more, got NaN'],
      [() => bridge({ timeout: '5' }), TypeError, 'timeout must be 0 ms or more, got "5"'],
      [() => bridge({ context: null }), TypeError, 'context must be a Lifetime, got null'],
      [() => bridge({ signal: NEVER }), TypeError, /^signal must be an AbortSignal, got/],
      [() => bridge({ label: 1 }), TypeError, 'label must be a string, got 1'],
      [() => bridge(undefined, {}), TypeError, 'source must be an Observable or a QSignal, got undefined'],
      [() => bridge(Promise.resolve()), TypeError, `options must be a plain object, got [${Promise.name}]`],
      [
        () => bridge(NEVER, new AbortController().signal),
        TypeError,
        'options must be a plain object, got [AbortSignal]',
      ],
    ]));

  it('rejects an `await` of a call that got no source', async () => {
    const awaited = async (value) => await bridge(value);
    const refusal = (got) => ({
      error: errorLike(TypeError, `source must be an Observable or a QSignal, got ${got}`),
    });
    expect(await outcomeOf(awaited(undefined))).toEqual(refusal('undefined'));
    expect(await outcomeOf(awaited({ id: 1 }))).toEqual(refusal('[Object]'));
  });
}

export function describeBridges(title) {
  for (const [name, traits] of Object.entries(BRIDGES)) describe(`${title}, ${name}`, () => casesOf(traits));
}
