// The virtual clock of marbles: its dates, and how it gets on with other fake clocks.
import FakeTimers from '@sinonjs/fake-timers';
import { marbles } from 'rxjs-qt/testing';
import { jasmineMarbles, sleep } from '../support/helpers.js';

const EARLIER = new Date(5);
const dateAfter5ms = (expected) =>
  marbles(({ expectPromise }) =>
    expectPromise(sleep(5).then(() => new Date())).toBe('5ms a', { a: expected }),
  );

describe('inside marbles,', () => {
  it('a date equals one from before the run, and no other', async () => {
    await expectAsync(dateAfter5ms(EARLIER)).toBeResolved();
    await expectAsync(dateAfter5ms(new Date(6))).toBeRejected();
    await expectAsync(dateAfter5ms(new (class Day extends Date {})(5))).toBeRejected();
  });

  it('Date works in each of its forms, and performance.now() is virtual too', () =>
    marbles(async () => {
      class Day extends Date {}
      await sleep(5);
      expect([Date.now(), performance.now(), +new Day(), Date()]).toEqual([5, 5, 5, String(EARLIER)]);
      expect([+new Date(7), +new Date(undefined), Date.UTC(1970), Date.parse(EARLIER.toJSON())]).toEqual([
        7,
        NaN,
        0,
        5,
      ]);
      expect([EARLIER instanceof Date, new Day() instanceof Day, EARLIER instanceof Day]).toEqual([
        true,
        true,
        false,
      ]);
      expect(Object.getPrototypeOf(new Date())).toBe(Object.getPrototypeOf(EARLIER));
    }));

  it("a date's constructor is Date, whenever it was made, and that is put back", async () => {
    await marbles(() =>
      expect([new Date().constructor === Date, EARLIER.constructor === Date, Date.name]).toEqual([
        true,
        true,
        'Date',
      ]),
    );
    expect([new Date().constructor === Date, Object.keys(Date.prototype)]).toEqual([true, []]);
  });

  it('a timer refuses what is no function at the call', () =>
    marbles(() => expect(() => setTimeout(5)).toThrowError(TypeError, 'callback must be a function, got 5')));

  it('no other fake clock can be installed', async () => {
    const install = () => FakeTimers.withGlobal(globalThis).install({ toFake: ['Date'] });
    await expectAsync(marbles(install)).toBeRejectedWithError(/twice/);
    expect('isFake' in Date).toBeFalse();
  });

  if (globalThis.requestAnimationFrame) {
    it('a zero delay in an animation frame takes no time', () =>
      jasmineMarbles(({ expectPromise }) =>
        expectPromise(
          new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve, 0, 'a'))),
        ).toBe('16ms a'),
      ));
  }
});

describe('marbles runs on its own time, and gives the other clock back, under', () => {
  for (const toFake of [
    ['Date'],
    ['performance'],
    ['setInterval', 'clearInterval'],
    ['setImmediate', 'clearImmediate'],
  ]) {
    if (!(toFake[0] in globalThis)) continue;
    it(`a fake ${toFake[0]}`, async () => {
      const other = FakeTimers.install({ toFake, now: 1000 });
      const fake = globalThis[toFake[0]];
      try {
        await dateAfter5ms(EARLIER);
        await dateAfter5ms(new Date(5));
        expect(globalThis[toFake[0]]).toBe(fake);
      } finally {
        other.uninstall();
      }
    });
  }

  it('jasmine.clock()', async () => {
    jasmine.clock().install().mockDate(new Date(1000));
    try {
      await dateAfter5ms(EARLIER);
      jasmine.clock().tick(1);
      expect(Date.now()).toBe(1001);
    } finally {
      jasmine.clock().uninstall();
    }
  });
});
