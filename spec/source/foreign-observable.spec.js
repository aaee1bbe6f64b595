// Stand-ins for the libraries that spec/package/libraries.spec.js installs.
import { connect, QPromise, runTask, toQPromise } from 'rxjs-qt';
import { describeSource } from '../support/source-cases.js';

/** Takes a function as `next` alone, as zen-observable, Dexie and XState do. */
function library(key) {
  const observers = new Set();
  const tell = (method) => (value) => observers.forEach((observer) => observer[method]?.(value));
  const source = {
    subscribe(given) {
      const observer = typeof given === 'function' ? { next: given } : given;
      observers.add(observer);
      return { unsubscribe: () => observers.delete(observer) };
    },
    [key]: () => source,
  };
  const isConnected = () => observers.size > 0;
  return { source, isConnected, emit: tell('next'), fail: tell('error'), end: tell('complete') };
}

/** Calls its second argument before each change, as a store of Svelte does. */
function store() {
  const listeners = new Map();
  const source = {
    subscribe(run, invalidate) {
      listeners.set(run, invalidate);
      run('first');
      return () => listeners.delete(run);
    },
  };
  const emit = (value) => listeners.forEach((invalidate, run) => (invalidate?.(), run(value)));
  return { source, emit, isConnected: () => listeners.size > 0 };
}

describeSource("a library's Observable", () => library('@@observable'));
describeSource('a store', store, { ends: [], initial: ['first'], isSequence: false });

describe('the key of an Observable', () => {
  for (const when of ['before', 'after']) {
    it(`is found if the polyfill of Symbol.observable came ${when} the library`, async () => {
      Symbol.observable = Symbol('observable');
      try {
        const { source, end, isConnected } = library(when === 'before' ? Symbol.observable : '@@observable');
        const wait = toQPromise(source, { defaultValue: 'none' });
        end();
        expect([await wait, isConnected()]).toEqual(['none', false]);
      } finally {
        delete Symbol.observable;
      }
    });
  }

  it('changes nothing on a store that gives another object for it, as that of Redux does', () => {
    const [slot, leave] = [jasmine.createSpy(), jasmine.createSpy()];
    const source = {
      subscribe: jasmine.createSpy().and.returnValue(leave),
      '@@observable': () => library('@@observable').source,
    };
    connect(source, slot).disconnect();
    expect(source.subscribe).toHaveBeenCalledOnceWith(jasmine.any(Function));
    expect(leave).toHaveBeenCalledTimes(1);
  });

  it('does not keep an iterable from being iterated', async () => {
    const { source, isConnected } = library('@@observable');
    source[Symbol.iterator] = () => [1, 2].values();
    expect([await QPromise.all(source), isConnected()]).toEqual([[1, 2], false]);
  });

  it('leaves a result a plain value, since an actor has it too', async () => {
    const { source, isConnected } = library('@@observable');
    const results = [runTask(() => source), QPromise.map([1], () => source), QPromise.race([source])];
    expect([await Promise.all(results), isConnected()]).toEqual([[source, [source], source], false]);
  });
});
