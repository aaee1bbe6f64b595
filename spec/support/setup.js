// Only there to end a spec that hangs: no spec measures time.
jasmine.DEFAULT_TIMEOUT_INTERVAL = 300_000;

// A spec that leaves fake timers behind must not fail those after it. Under Stryker, which reuses
// its processes, that would count every later mutant as killed.
const TIME = /^((set|clear)(Timeout|Interval|Immediate)|Date|performance)$/;
const realTime = Object.getOwnPropertyNames(globalThis)
  .filter((name) => TIME.test(name))
  .map((name) => [name, globalThis[name]]);
beforeEach(() => {
  for (const [name, value] of realTime) globalThis[name] = value;
  delete globalThis.requestAnimationFrame;
  delete globalThis.cancelAnimationFrame;
});
