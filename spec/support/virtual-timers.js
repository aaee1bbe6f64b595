import { marbles } from 'rxjs-qt/testing';

/** Each way to have `callback` called once on the virtual time of marbles, given its helpers. */
const virtualTimers = {
  setTimeout: (callback) => setTimeout(callback, 5),
  setInterval(callback) {
    const id = setInterval(() => (clearInterval(id), callback()), 5);
  },
  'AbortSignal.timeout': (callback) =>
    AbortSignal.timeout(5).addEventListener('abort', callback, { once: true }),
  cold: (callback, { cold }) => cold('--(a|)').subscribe(callback),
  'a mark between two milliseconds': (callback, { cold }, fraction) =>
    cold(`${fraction}ms (a|)`).subscribe(callback),
  animate: (callback) => requestAnimationFrame(callback),
  ...(globalThis.setImmediate && { setImmediate: (callback) => setImmediate(callback) }),
};

/**
 * Declares a spec for each, that its callback runs in the context that has set it.
 *
 * @param runIn Runs an action in a new context of that name.
 * @param nameOfContext Gives the name of the present one.
 */
export function itKeepsTheContext(runIn, nameOfContext) {
  for (const [name, set] of Object.entries(virtualTimers)) {
    it(`calls back from ${name} in the context that has set it`, async () => {
      const seen = {};
      await marbles((helpers) => {
        helpers.animate('--x');
        for (const [context, fraction] of Object.entries({ first: 0.7, second: 0.2 }))
          runIn(context, () => set(() => (seen[context] = nameOfContext()), helpers, fraction));
      });
      expect(seen).toEqual({ first: 'first', second: 'second' });
    });
  }
}
