// Takes first-steps.ts to each of its ends, and prints what came and what is still subscribed.
import { DestroyRef, runInInjectionContext } from '@angular/core';
import { NEVER, startWith, Subject, tap } from 'rxjs';
import { marbles } from 'rxjs-qt/testing';
import { createApplication } from './application.js';
import { ask, Search } from './out/first-steps.js';

const inApplication = (test) =>
  marbles((helpers) => test(createApplication(console.log), helpers), { leaks: true });

for (const [ending, end] of Object.entries({
  reply: ({ received }) => received.next('hello'),
  failure: ({ failed }) => failed.next(new Error('offline')),
  destroy: (_, application) => application.destroy(),
  silence() {},
})) {
  await inApplication(async (application) => {
    const socket = { received: new Subject(), failed: new Subject() };
    setTimeout(end, 10, socket, application);
    const outcome = await ask(socket, application.get(DestroyRef)).catch((error) => {
      const isNamed = error.name === 'TimeoutError' && /at ask .*first-steps/.test(error.stack);
      return isNamed ? `${error} in ask` : String(error);
    });
    console.log(
      `${ending}: ${outcome} at ${Date.now()}, ${socket.received.observed || socket.failed.observed}`,
    );
  });
}

for (const [ending, end] of Object.entries({
  connectionError: (search) => search.connectionError.set(new Error('offline')),
  isClosed: (search) => search.isClosed.set(true),
})) {
  await inApplication(async (application, { flush }) => {
    const log = [];
    const api = {
      search: (query) =>
        NEVER.pipe(startWith([query]), tap({ unsubscribe: () => log.push(`left ${query}`) })),
    };
    const search = runInInjectionContext(application, () => new Search(api));
    search.query.set('b');
    search.hits.subscribe({
      next: (hits) => log.push(hits),
      error: (error) => log.push(error),
      complete: () => log.push('complete'),
    });
    setTimeout(search.query.set, 10, 'c');
    setTimeout(end, 20, search);
    await flush();
    console.log(`${ending}: ${log.join(', ')}`);
  });
}
