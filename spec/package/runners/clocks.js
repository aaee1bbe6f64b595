// For Jest and Vitest: marbles beside the runner's own fake clock.
/* global jest */
import { interval } from 'rxjs';
import { marbles } from 'rxjs-qt/testing';

const runner = globalThis.vi ?? jest;
const [EARLIER, RealDate] = [new Date(5), Date];
const NEW_YEAR = Date.UTC(2030, 0);
const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms));
const dateAfter5ms = (expected, options) =>
  marbles(
    ({ expectPromise }) => expectPromise(sleep(5).then(() => new Date())).toBe('5ms a', { a: expected }),
    options,
  );
const fakeOnly = (...names) =>
  globalThis.vi
    ? runner.useFakeTimers({ toFake: names })
    : runner.useFakeTimers({ doNotFake: ['setTimeout', 'clearTimeout', 'setInterval', 'clearInterval'] });

afterEach(() => {
  runner.useRealTimers();
  expect(Date).toBe(RealDate);
});

it('makes dates that equal earlier ones', async () => {
  await dateAfter5ms(EARLIER);
  await dateAfter5ms(EARLIER, { assert: (actual, expected) => expect(actual).toStrictEqual(expected) });
});

it('runs after setSystemTime, and gives that time back', async () => {
  if (!globalThis.vi) fakeOnly('Date');
  runner.setSystemTime(NEW_YEAR);
  await dateAfter5ms(EARLIER);
  await dateAfter5ms(new Date(5));
  expect(Date.now()).toBe(NEW_YEAR);
});

it('runs while all but the timeouts are faked', async () => {
  fakeOnly('Date', 'performance', 'setImmediate', 'clearImmediate', 'queueMicrotask');
  await dateAfter5ms(EARLIER);
});

it('refuses to run inside fake timers', async () => {
  runner.useFakeTimers();
  await expect(dateAfter5ms(EARLIER)).rejects.toThrow('marbles() cannot run while other fake timers');
});

it('leaves the real clock behind after setSystemTime or useFakeTimers inside a run', async () => {
  for (const fake of [() => runner.setSystemTime(NEW_YEAR), () => runner.useFakeTimers()]) {
    await marbles(fake).catch(() => {});
    runner.useRealTimers();
    expect([Date, 'clock' in setTimeout]).toEqual([RealDate, false]);
  }
});

it('names an endless source without a real timeout for each step', async () => {
  const realTimeout = runner.spyOn(globalThis, 'setTimeout');
  const endless = marbles(({ expectObservable }) => expectObservable(interval(1)).toBe('-'));
  await expect(endless).rejects.toThrow('A source seems endless: more than 10000');
  expect(realTimeout.mock.calls.length).toBeLessThan(10);
  realTimeout.mockRestore();
});
