// Runs under Jasmine, in a project that has the packed package and the libraries.
import 'fake-indexeddb/auto';
import { createRequire } from 'node:module';
import { connect, toQPromise } from 'rxjs-qt';
import { describeSource } from './source-cases.js';

// Apollo brings the polyfill of Symbol.observable, so the others have that key only if they load after it.
const loadApollo = () => createRequire(import.meta.url)('@apollo/client/core');
if (process.env.APOLLO === 'first') loadApollo();
const { default: ZenObservable } = await import('zen-observable/esm.js');
const { default: Dexie, liveQuery } = await import('dexie');
const { assign, createActor, createMachine } = await import('xstate');
const { writable } = await import('svelte/store');
const { legacy_createStore: createStore } = await import('redux');
const Apollo = loadApollo();

it('has loaded the libraries in the order that was asked for', () =>
  expect(Symbol.observable in ZenObservable.prototype).toBe(process.env.APOLLO === 'first'));

function controlled(Observable) {
  let observer;
  const source = new Observable((given) => {
    observer = given;
    return () => (observer = undefined);
  });
  return {
    source,
    isConnected: () => !!observer,
    emit: (value) => observer.next(value),
    fail: (error) => observer.error(error),
    end: () => observer.complete(),
  };
}

describeSource('zen-observable', () => controlled(ZenObservable));

function apollo(start) {
  const server = controlled(Apollo.Observable);
  const link = new Apollo.ApolloLink(() => server.source);
  const client = new Apollo.ApolloClient({ link, cache: new Apollo.InMemoryCache() });
  return {
    ...server,
    source: start(client),
    emit: (text) => server.emit({ data: { text } }),
    read: ({ data }) => data.text,
  };
}

describeSource("Apollo's subscribe", () =>
  apollo((client) => client.subscribe({ query: Apollo.gql('subscription { text }') })),
);
describeSource(
  "Apollo's watchQuery",
  () => apollo((client) => client.watchQuery({ query: Apollo.gql('{ text }') })),
  { ends: ['fail'] },
);

describeSource(
  "Dexie's liveQuery",
  async () => {
    const db = new Dexie(crypto.randomUUID());
    db.version(1).stores({ notes: '' });
    await db.open();
    const listeners = () => Dexie.on.storagemutated.subscribers.length;
    const atFirst = listeners();
    // The query has no answer until something is written.
    let written;
    const firstWrite = new Promise((resolve) => (written = resolve));
    const write = (note) => db.notes.put(note, 'key').then(written);
    return {
      source: liveQuery(async () => {
        const note = (await db.notes.get('key')) ?? (await firstWrite);
        if (note.error) throw note.error;
        return note.text;
      }),
      isConnected: () => listeners() > atFirst,
      emit: (text) => write({ text }),
      fail: ({ message }) => write({ error: { message } }),
    };
  },
  { ends: ['fail'] },
);

describeSource("XState's actor", () => {
  const rethrow = ({ event }) => {
    throw event.error;
  };
  const on = { write: { actions: assign({ text: ({ event }) => event.text }) }, fail: { actions: rethrow } };
  const actor = createActor(createMachine({ context: {}, on })).start();
  return {
    source: actor,
    isConnected: () => actor.observers.size > 0,
    emit: (text) => actor.send({ type: 'write', text }),
    fail: (error) => actor.send({ type: 'fail', error }),
    end: () => actor.stop(),
    read: ({ context }) => context.text,
  };
});

describeSource(
  "Svelte's store",
  () => {
    let isConnected = false;
    const source = writable('first', () => {
      isConnected = true;
      return () => (isConnected = false);
    });
    return { source, emit: source.set, isConnected: () => isConnected };
  },
  { ends: [], initial: ['first'], isSequence: false },
);

it("Redux's store calls at each dispatch, and not for its present state", async () => {
  const store = createStore((count = 0) => count + 1);
  const slot = jasmine.createSpy();
  const [connection, wait] = [connect(store, slot), toQPromise(store)];
  store.dispatch({ type: 'count' });
  connection.disconnect();
  store.dispatch({ type: 'count' });
  expect([await wait, slot.calls.count()]).toEqual([undefined, 1]);
});
