// For node:test: marbles inside its mock timers.
import { deepStrictEqual } from 'node:assert';
import { map, timer } from 'rxjs';
import { marbles } from 'rxjs-qt/testing';

const EARLIER = new Date(5);
const APIS = ['setTimeout', 'setInterval', 'setImmediate', 'Date'];

for (const apis of [APIS, ...APIS.map((api) => [api])]) {
  it(`runs while ${apis} are mocked, and leaves the mocks working`, async ({ mock }) => {
    mock.timers.enable({ apis, now: 1000 });
    const mocks = APIS.map((name) => globalThis[name]);
    await marbles(
      ({ expectObservable }) =>
        expectObservable(timer(5).pipe(map(() => new Date()))).toBe('5ms (a|)', { a: EARLIER }),
      { assert: deepStrictEqual },
    );
    deepStrictEqual(
      APIS.map((name) => globalThis[name]),
      mocks,
    );
    const fired = new Promise((resolve) => setTimeout(resolve, 1));
    mock.timers.tick(1);
    await fired;
  });
}
