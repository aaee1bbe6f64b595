import { Scheduler, Subscription, timer, type Observable, type SchedulerLike } from 'rxjs';
import type { AnyFunction } from '../errors/checks';
import { currentStep, type Step } from '../testing/leaks/journal';
import { Patches } from '../testing/leaks/patch';
import { hookOf, type Hook } from './host-hooks';

const host = globalThis as { Zone?: { prototype: object }; jasmine?: { clock?: unknown } };

/** zone.js makes a task of each interval, also in `fakeAsync`, so no timer function has to be wrapped. */
function watchZoneTasks(patches: Patches, add: (isLive: () => boolean) => void): void {
  patches.add(host.Zone!.prototype, 'scheduleMacroTask', (schedule, zone, args) => {
    const task = schedule.apply(zone, args) as { state: string };
    if (args[0] === 'setInterval') add(() => task.state !== 'notScheduled');
    return task;
  });
}

function watchTimerFunctions(patches: Patches, add: (isLive: () => boolean) => void): void {
  // Node's timer is an object, which can be cleared by its number too.
  const running = new Set<number>();
  patches.add(globalThis, 'setInterval', (set, self, args) => {
    const handle = set.apply(self, args);
    const id = Number(handle);
    running.add(id);
    if (id) add(() => running.has(id));
    return handle;
  });
  for (const name of ['clearInterval', 'clearTimeout'])
    patches.add(globalThis, name, (clear, self, args) => {
      running.delete(Number(args[0]));
      return clear.apply(self, args);
    });
}

/** Watches `setInterval`, except under Jasmine without zone.js: its clock refuses wrapped timer functions. */
export function watchIntervals(patches: Patches, hooks: Hook[]): void {
  const add = (isRunning: () => boolean): void => {
    // Fake timers that came later may have swallowed the call that clears it.
    const clear = clearInterval;
    const isLive = (): boolean => isRunning() && clearInterval === clear;
    hooks.push(hookOf({ kind: 'interval', heldBy: 'window', isLive }));
  };
  if (host.Zone) watchZoneTasks(patches, add);
  else if (!host.jasmine?.clock) watchTimerFunctions(patches, add);
}

/** The text of the function that RxJS's `timer` and `interval` give to their scheduler. */
function workOfTimer(): string {
  let text = '';
  const schedule = (work: unknown): Subscription => ((text = String(work)), Subscription.EMPTY);
  timer(0, { now: Date.now, schedule } as SchedulerLike)
    .subscribe()
    .unsubscribe();
  return text;
}

/** Fires a second subscription of a `timer` at once, to see whether it asks for another turn. */
function repeats(source: Observable<unknown>): boolean {
  let asksAgain = false;
  const patches = new Patches();
  patches.add(Scheduler.prototype, 'schedule', (_, __, [work]) => {
    (work as AnyFunction).call({ schedule: () => (asksAgain = true) });
    return Subscription.EMPTY;
  });
  try {
    source.subscribe().unsubscribe();
  } finally {
    patches.restore();
  }
  return asksAgain;
}

/**
 * Gives the test of whether a step subscribes to RxJS's `interval`, or to a `timer` that repeats. One that
 * fires once, and `debounceTime`, run on `setInterval` too, but end by themselves.
 *
 * One that repeats does not fire while `isEnding()`. The tick of a leaked poll would fail on the destroyed
 * injector, and so end the very subscription that has to be reported.
 */
export function watchRxjsTimers(patches: Patches, isEnding: () => boolean): (step: Step) => boolean {
  const works = new WeakMap<Step, unknown>();
  const isInterval = (step: Step): boolean =>
    works.has(step) && String(works.get(step)) === workOfTimer() && repeats(step.source);

  patches.add(Scheduler.prototype, 'schedule', (schedule, scheduler, [work, ...rest]) => {
    const step = currentStep;
    if (!step) return schedule.call(scheduler, work, ...rest);
    works.set(step, work);
    const tick = function (this: unknown, state: unknown): void {
      if (!isEnding() || !isInterval(step)) (work as AnyFunction).call(this, state);
    };
    return schedule.call(scheduler, tick, ...rest);
  });
  return isInterval;
}
