// One table of cases for every form of map, filter, each and reduce.
import { from, NEVER, toArray } from 'rxjs';
import {
  eachOrdered,
  filterOrdered,
  mapOrdered,
  QFuture,
  QPromise,
  QPromiseCanceledException,
  reduceOrdered,
  toQPromise,
} from 'rxjs-qt';
import { boom, deferred, expectRefusals, fails, range, turn, unhandledOf } from '../support/helpers.js';

const piped = (operator) => (values, call, options) =>
  from(values).pipe(operator(call, options), toArray(), toQPromise());
const method =
  (name) =>
  (values, ...args) =>
    QPromise.resolve(values)[name](...args);
const future = (name) => (values, call, options) => {
  const work = QFuture[name](values, call, options);
  const results = work.results();
  results.cancel = () => work.cancel();
  return results;
};

/** `expected` is the output for the items 1, 2, 3 and 4, when a call answers with its item modulo 2. */
const kinds = [
  {
    name: 'mapper',
    expected: [1, 0, 1, 0],
    forms: {
      mapOrdered: piped(mapOrdered),
      'QPromise.map': QPromise.map,
      'promise.map': method('map'),
      'QFuture.mapped': future('mapped'),
    },
  },
  {
    name: 'predicate',
    expected: [1, 3],
    forms: {
      filterOrdered: piped(filterOrdered),
      'QPromise.filter': QPromise.filter,
      'promise.filter': method('filter'),
      'QFuture.filtered': future('filtered'),
    },
  },
  {
    name: 'functor',
    expected: [1, 2, 3, 4],
    forms: {
      eachOrdered: piped(eachOrdered),
      'QPromise.each': QPromise.each,
      'promise.each': method('each'),
    },
  },
];

/** A callback whose calls the spec ends by hand. */
function manual() {
  const calls = [];
  const call = (value, index, { signal }) => {
    calls.push({ value, index, signal, ...deferred(Promise) });
    return calls.at(-1).promise;
  };
  return { calls, call, aborted: () => calls.map(({ signal }) => signal.aborted) };
}

for (const { name, expected, forms } of kinds) {
  for (const [title, run] of Object.entries(forms)) {
    describe(`the cases of ${title}`, () => {
      it('empty', async () => expect(await run([], fails)).toEqual([]));

      it('plain results', async () => expect(await run([1, 2, 3, 4], (n) => n % 2)).toEqual(expected));

      it('arguments, delayed fulfilment and order', async () => {
        const { calls, call, aborted } = manual();
        const output = run([1, 2, 3, 4], call);
        await turn();
        expect(calls.map(({ value, index }) => [value, index])).toEqual([
          [1, 0],
          [2, 1],
          [3, 2],
          [4, 3],
        ]);
        expect(new Set(calls.map(({ signal }) => signal)).size).toBe(4);
        for (const { value, resolve } of [...calls].reverse()) {
          expect(output.isPending()).toBeTrue();
          resolve(value % 2);
          await turn();
        }
        expect([await output, aborted()]).toEqual([expected, [false, false, false, false]]);
      });

      it('starts in input order at concurrency 2', async () => {
        const started = [];
        await run([1, 2, 3, 4, 5], async (n) => started.push(n), { concurrency: 2 });
        expect(started).toEqual([1, 2, 3, 4, 5]);
      });

      it('a throw', async () => {
        const call = jasmine.createSpy().and.throwError(boom);
        await expectAsync(run([1, 2], call)).toBeRejectedWith(boom);
        expect(call).toHaveBeenCalledTimes(1);
      });

      it('a delayed rejection aborts the others, starts no more, and hides their rejections', async () => {
        const { calls, call, aborted } = manual();
        const unhandled = await unhandledOf(async () => {
          const output = run(range(5), call, { concurrency: 3 });
          await turn();
          calls[0].reject(boom);
          await expectAsync(output).toBeRejectedWith(boom);
          calls[1].reject(new Error('late'));
          calls[2].resolve(1);
        });
        expect([aborted(), unhandled]).toEqual([[false, true, true], []]);
      });

      it('a cancel aborts the calls in flight, and those alone', async () => {
        const { calls, call, aborted } = manual();
        const output = run(range(5), call, { concurrency: 2 });
        await turn();
        calls[1].resolve(1);
        await turn();
        output.cancel();
        expect(aborted()).toEqual([true, false, true]);
        expect(calls[0].signal.reason).toBeInstanceOf(QPromiseCanceledException);
        await expectAsync(output).toBeRejectedWithError(QPromiseCanceledException);
      });

      it('bad arguments', () =>
        expectRefusals([
          [() => run([], 'f'), TypeError, `${name} must be a function, got "f"`],
          [() => run([], fails, 4), TypeError, 'options must be a plain object, got 4'],
          ...['concurrency', 'window'].flatMap((key) => [
            ...[0, -1, 1.5, NaN].map((n) => [
              () => run([], fails, { [key]: n }),
              RangeError,
              `${key} must be an integer from 1, got ${n}`,
            ]),
            [() => run([], fails, { [key]: null }), TypeError, `${key} must be an integer from 1, got null`],
          ]),
        ]));
    });
  }
}

for (const [title, reduce] of Object.entries({
  reduceOrdered: (values, ...args) => from(values).pipe(reduceOrdered(...args), toQPromise()),
  'QPromise.reduce': QPromise.reduce,
  'promise.reduce': method('reduce'),
  'QFuture.mappedReduced': (values, ...args) => QFuture.mappedReduced(values, (value) => value, ...args),
})) {
  describe(`the cases of ${title}`, () => {
    const join = async (text, value, index) => `${text};${index}:${value}`;

    it('empty', async () => {
      expect(await reduce([], fails, 7)).toBe(7);
      expect(await reduce([], fails, undefined)).toBeUndefined();
      expect(await reduce([], fails, Promise.resolve(7))).toBe(7);
      await expectAsync(reduce([], fails)).toBeRejectedWithError(
        TypeError,
        'An empty sequence needs an initial value',
      );
    });

    it('arguments, with and without an initial value', async () => {
      expect(await reduce(['foo', 'bar', '42'], join, 'index:text')).toBe('index:text;0:foo;1:bar;2:42');
      expect(await reduce(['foo'], join, QPromise.resolve('later').delay(1))).toBe('later;0:foo');
      expect(await reduce(['foo', 'bar'], join)).toBe('foo;1:bar');
    });

    it('a throw, a rejection, and a rejected initial value', async () => {
      await expectAsync(reduce([1], () => fails(), 0)).toBeRejectedWith(boom);
      await expectAsync(reduce([1], () => Promise.reject(boom), 0)).toBeRejectedWith(boom);
      await expectAsync(reduce([], join, Promise.reject(boom))).toBeRejectedWith(boom);
    });

    it('a cancel aborts the one call in flight', async () => {
      const signals = [];
      const output = reduce([1, 2], (_a, _v, _i, { signal }) => (signals.push(signal), NEVER), 0);
      await turn();
      output.cancel();
      expect(signals.map((signal) => signal.aborted)).toEqual([true]);
    });

    it('a bad reducer', () =>
      expect(() => reduce([], 0)).toThrowError(TypeError, 'reducer must be a function, got 0'));
  });
}
