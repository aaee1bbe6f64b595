import { concat, EMPTY, from, map, NEVER, of, range as count, retry, Subject, throwError } from 'rxjs';
import { eachOrdered, filterOrdered, mapOrdered, once, QPromise, reduceOrdered, takeCalls } from 'rxjs-qt';
import { marbles } from 'rxjs-qt/testing';
import {
  boom,
  deferred,
  endless,
  fails,
  faultyTeardown,
  range,
  record,
  reportsOf,
  rxMarbles,
  sleep,
  turn,
} from '../support/helpers.js';

/** `inners` gives, for each source value, the diagram that the callback returns and its subscription log. */
function itMarbles(title, operator, { source, log, inners, output, values, error, until }) {
  it(title, () =>
    rxMarbles(({ cold, expectObservable, expectSubscriptions }) => {
      const input = cold(source);
      const colds = {};
      for (const [key, [diagram, innerLog]] of Object.entries(inners)) {
        colds[key] = cold(diagram, { x: 'x', y: 'y', z: 'z', t: true, f: false });
        expectSubscriptions(colds[key].subscriptions).toBe(innerLog);
      }
      expectObservable(input.pipe(operator((key) => colds[key])), until).toBe(output, values, error);
      expectSubscriptions(input.subscriptions).toBe(log);
    }),
  );
}

describe('mapOrdered', () => {
  itMarbles(
    'passes on all values of each Observable, in input order and as early as that allows',
    mapOrdered,
    {
      source: 'abc|',
      log: '^--!',
      inners: { a: ['-x--x|', '^----!'], b: ['-y----y|', '-^------!'], c: ['-|', '--^!'] },
      output: '-x--xy-y|',
    },
  );
  itMarbles('bounds the calls in flight', (call) => mapOrdered(call, { concurrency: 2 }), {
    source: '(abc|)',
    log: '(^!)',
    inners: { a: ['-----(x|)', '^----!'], b: ['-(y|)', '^!'], c: ['-(z|)', '-^!'] },
    output: '-----(xyz|)',
  });
  itMarbles('bounds how far starts run ahead', (call) => mapOrdered(call, { window: 2 }), {
    source: '(abc|)',
    log: '(^!)',
    inners: { a: ['-----(x|)', '^----!'], b: ['-(y|)', '^!'], c: ['-----(z|)', '-----^----!'] },
    output: '-----(xy)-(z|)',
  });
  itMarbles(
    'fails at once, without waiting for earlier items',
    (call) => mapOrdered(call, { concurrency: 2 }),
    {
      source: 'abc',
      log: '^--!',
      inners: { a: ['-----x', '^--!'], b: ['--#', '-^-!'], c: ['z', []] },
      output: '---#',
    },
  );
  itMarbles('fails at once with the source', mapOrdered, {
    source: 'a-#',
    log: '^-!',
    inners: { a: ['-----x', '^-!'] },
    output: '--#',
  });
  itMarbles('lets go when unsubscribed', mapOrdered, {
    source: 'ab',
    log: '^--!',
    inners: { a: ['-x---x', '^--!'], b: ['-y', '-^-!'] },
    output: '-x',
    until: '^--!',
  });

  it('flattens neither an array nor a string', () =>
    expect(record(of([1, 2], 'ab').pipe(mapOrdered((value) => value)))).toEqual([[1, 2], 'ab', 'complete']));

  it('takes a stream of promises as it is', () => {
    const promise = Promise.resolve();
    expect(record(of(promise).pipe(mapOrdered((value) => value === promise)))).toEqual([true, 'complete']);
  });

  it('delivers what an inner sent before its error', () =>
    expect(
      record(
        of(1).pipe(
          mapOrdered(() =>
            concat(
              of(1),
              throwError(() => boom),
            ),
          ),
        ),
      ),
    ).toEqual([1, { error: boom }]));

  it('stops an endless synchronous source or inner', () => {
    const [source, inner] = [endless(), endless()];
    expect(
      record(
        source.pipe(
          mapOrdered((n) => -n - 1),
          takeCalls(2),
        ),
      ),
    ).toEqual([-1, -2, 'complete']);
    expect(
      record(
        of(1).pipe(
          mapOrdered(() => inner),
          takeCalls(2),
        ),
      ),
    ).toEqual([0, 1, 'complete']);
    expect([source.sent, source.released, inner.sent, inner.released]).toEqual([2, true, 2, true]);
  });

  it('takes one async item and then 9,999 synchronous ones at concurrency 1', async () => {
    const seen = record(
      count(10_000).pipe(mapOrdered((n) => (n ? of(n) : Promise.resolve(n)), { concurrency: 1 })),
    );
    await turn();
    expect(seen).toEqual([...range(10_000), 'complete']);
  });

  for (const [items, concurrency] of [
    [100_000, Infinity],
    [200_000, 16],
    [2048, 1],
  ]) {
    it(`keeps the order of ${items} promises at concurrency ${concurrency}`, async () => {
      const seen = record(count(items).pipe(mapOrdered(async (n) => n, { concurrency })));
      await turn();
      expect([seen.pop(), seen.length, seen.every((n, index) => n === index)]).toEqual([
        'complete',
        items,
        true,
      ]);
    });
  }

  it('keeps the stack flat when its subscriber feeds its source', () => {
    const source = new Subject();
    let last;
    source
      .pipe(mapOrdered((n) => n + 1))
      .subscribe((n) => ((last = n) < 50_000 ? source.next(n) : source.complete()));
    source.next(0);
    expect([last, source.observed]).toEqual([50_000, false]);
  });

  it('delivers each value once, and none inside another, when its subscriber feeds an inner', () => {
    const [inner, order] = [new Subject(), []];
    of(1)
      .pipe(mapOrdered(() => inner))
      .subscribe((n) => {
        if (n < 2) inner.next(n + 1);
        else inner.complete();
        order.push(n);
      });
    inner.next(0);
    expect([order, inner.observed]).toEqual([[0, 1, 2], false]);
  });

  it('has left its source by the time that its error is out', () => {
    const source = new Subject();
    const observed = [];
    source.pipe(mapOrdered(() => fails())).subscribe({ error: () => observed.push(source.observed) });
    source.next();
    expect(observed).toEqual([false]);
  });

  it('starts no call inside another when a mapper feeds its source', () => {
    const source = new Subject();
    const order = [];
    const mapper = (n) => {
      if (n < 2) source.next(n + 1);
      else source.complete();
      return order.push(n);
    };
    const seen = record(source.pipe(mapOrdered(mapper)));
    source.next(0);
    expect([order, seen]).toEqual([
      [0, 1, 2],
      [1, 2, 3, 'complete'],
    ]);
  });

  it('subscribes to nothing that a call returns after it has ended the output', () => {
    const [source, inner] = [new Subject(), new Subject()];
    const seen = record(source.pipe(mapOrdered(() => (seen.subscription.unsubscribe(), inner))));
    source.next(1);
    expect([source.observed, inner.observed]).toEqual([false, false]);
  });

  it('has stopped a failed run before a retry begins', async () => {
    const events = [];
    const mapper = (n, _, { signal }) => {
      events.push(`start ${n}`);
      signal.onabort = () => events.push(`abort ${n}`);
      return n ? Promise.reject(boom) : NEVER;
    };
    record(of(0, 1).pipe(mapOrdered(mapper), retry(1)));
    await turn();
    expect(events).toEqual(['start 0', 'start 1', 'abort 0', 'start 0', 'start 1', 'abort 0']);
  });

  it('makes no AbortController for a call that does not read its signal', () => {
    const spy = spyOn(globalThis, 'AbortController');
    of(1, 2)
      .pipe(mapOrdered(() => NEVER))
      .subscribe()
      .unsubscribe();
    expect(spy).not.toHaveBeenCalled();
  });

  for (const when of ['at the start', 'after the end']) {
    it(`aborts only the calls in flight, if signals are read ${when}`, async () => {
      const [source, inner, late, contexts] = [new Subject(), new Subject(), deferred(), []];
      const mapper = (result, _, context) => {
        contexts.push(when === 'at the start' ? { signal: context.signal } : context);
        return result;
      };
      const seen = record(source.pipe(mapOrdered(mapper)));
      for (const result of ['delivered', late.promise, 'held', inner, Promise.reject(boom)])
        source.next(result);
      await turn();
      late.resolve('too late');
      await turn();
      expect(contexts.map(({ signal }) => signal.aborted)).toEqual([false, true, false, true, false]);
      expect([seen, source.observed, inner.observed]).toEqual([['delivered', { error: boom }], false, false]);
    });
  }

  for (const kind of ['next', 'error']) {
    it(`gives only the first error when an abort causes an inner's ${kind}`, () => {
      const [first, second] = [new Subject(), new Subject()];
      const mapper = (inner, _, { signal }) => ((signal.onabort = () => first[kind]('aborted')), inner);
      const seen = record(of(first, second).pipe(mapOrdered(mapper)));
      second.error(boom);
      expect([seen, first.observed]).toEqual([[{ error: boom }], false]);
    });
  }

  it('takes a QPromise and a thenable that answers twice, and cancels no promise', async () => {
    const held = deferred();
    const twice = { then: (resolve) => (resolve(2), resolve(3)) };
    const seen = record(of(QPromise.resolve(1), twice, held.promise).pipe(mapOrdered((value) => value)));
    await turn();
    seen.subscription.unsubscribe();
    expect([seen, held.promise.isPending()]).toEqual([[1, 2], true]);
  });

  it('lets go of every inner although a teardown throws', async () => {
    const inner = new Subject();
    const source = faultyTeardown();
    const seen = record(source.pipe(mapOrdered((result) => result ?? fails())));
    const reports = await reportsOf(() => [faultyTeardown(), inner, undefined].forEach(source.push));
    expect([seen, inner.observed, reports.length]).toEqual([[{ error: boom }], false, 2]);
  });

  for (const awaits of [0, 1, 20]) {
    it(`keeps the frames through an async identity of ${awaits} awaits`, async () => {
      const identity = async (value) => {
        for (let left = awaits; left > 0; left--) await null;
        return value;
      };
      const test = (output) =>
        marbles(({ cold, expectObservable, expectSubscriptions }) => {
          const source = cold('a-b-|');
          expectObservable(source.pipe(mapOrdered(identity))).toBe(output);
          expectSubscriptions(source.subscriptions).toBe('^---!');
        });
      await expectAsync(test('a-b-|')).toBeResolved();
      await expectAsync(test('a--b|')).toBeRejectedWithError(/marbles differ/);
    });
  }
});

describe('filterOrdered', () => {
  itMarbles('takes the first value of each answer, and keeps the order', filterOrdered, {
    source: 'abc|',
    log: '^--!',
    inners: { a: ['----t-f', '^---!'], b: ['-f-t', '-^!'], c: ['-t', '--^!'] },
    output: '----(ac|)',
  });
  itMarbles('names the index of an Observable with no value', filterOrdered, {
    source: 'ab',
    log: '^-!',
    inners: { a: ['----t', '^-!'], b: ['-|', '-^!'] },
    output: '--#',
    error: new Error('The Observable for index 1 had no value'),
  });

  it('stops an endless synchronous answer', () => {
    const answers = endless();
    expect(record(of('a').pipe(filterOrdered(() => answers.pipe(map(() => true)))))).toEqual([
      'a',
      'complete',
    ]);
    expect([answers.sent, answers.released]).toEqual([1, true]);
  });
});

describe('eachOrdered', () => {
  itMarbles('waits for each completion, and gives back the values in order', eachOrdered, {
    source: 'abc|',
    log: '^--!',
    inners: { a: ['-x-x|', '^---!'], b: ['-|', '-^!'], c: ['-y-------|', '--^--------!'] },
    output: '----(ab)---(c|)',
  });
});

describe('reduceOrdered', () => {
  const joining =
    (...seed) =>
    (call) =>
      reduceOrdered((text, key) => call(key).pipe(map((value) => text + value)), ...seed);

  itMarbles('runs one call at a time, and takes the first value of each', joining('>'), {
    source: 'ab|',
    log: '^-!',
    inners: { a: ['---x-z', '^--!'], b: ['--y', '---^-!'] },
    output: '-----(r|)',
    values: { r: '>xy' },
  });
  itMarbles('starts from the first value without an initial one', joining(), {
    source: 'ab|',
    log: '^-!',
    inners: { a: ['x', []], b: ['--y', '-^-!'] },
    output: '---(r|)',
    values: { r: 'ay' },
  });
  itMarbles('lets go when unsubscribed', joining(''), {
    source: 'ab',
    log: '^-!',
    inners: { a: ['---x', '^-!'], b: ['y', []] },
    output: '-',
    until: '^-!',
  });

  it('loses no hot value while it waits for the initial one', async () => {
    await expectAsync(
      marbles(({ hot, expectObservable, expectSubscriptions }) => {
        const source = hot('ab|');
        expectObservable(source.pipe(reduceOrdered((a, b) => a + b, sleep(5, '>')))).toBe('-----(r|)', {
          r: '>ab',
        });
        expectSubscriptions(source.subscriptions).toBe('^-!');
      }),
    ).toBeResolved();
  });

  it('starts afresh for each subscriber', () => {
    const sum = from([1, 2, 3]).pipe(
      reduceOrdered((a, b) => a + b, 10),
      once(),
    );
    expect([record(sum), record(sum)]).toEqual([
      [16, 'complete'],
      [16, 'complete'],
    ]);
  });

  it('takes a first value that is an Observable as the accumulator', () =>
    expect(record(of(EMPTY).pipe(reduceOrdered(fails)))).toEqual([EMPTY, 'complete']));
});
