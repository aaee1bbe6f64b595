// What the adapters do at the edges of their lives.
import { createEnvironmentInjector, DestroyRef, EnvironmentInjector, inject, signal } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NEVER, of } from 'rxjs';
import { connect, QPromise, QSignal, runTask, toQPromise } from 'rxjs-qt';
import { injectTask, toState, until } from 'rxjs-qt/angular';
import { boom, deferred, sleep } from '../support/helpers.js';
import { configure, render } from './setup.js';

describe('at the edges,', () => {
  let errors, injector;
  beforeEach(() => {
    errors = configure();
    injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  });
  afterEach(() => expect(errors).toEqual([]));
  const settle = () => sleep(0).then(() => sleep(5));

  it('toState shows the rejection of a native promise, but nothing that comes after its end', async () => {
    const late = deferred(Promise);
    const states = [Promise.reject(boom), late.promise].map((promise) => toState(promise, { injector }));
    await settle();
    injector.destroy();
    late.resolve(1);
    await settle();
    expect(states.map((state) => state().status)).toEqual(['rejected', 'canceled']);
  });

  it('toState shows a suspended future as canceled at its end, and no later progress', async () => {
    let task;
    const future = runTask((given) => ((task = given), NEVER));
    const state = toState(future, { injector });
    future.suspend();
    task.suspendIfRequested();
    expect(state().status).toBe('suspended');
    injector.destroy();
    task.setProgressValue(3);
    expect([state().status, state().progress.value]).toEqual(['canceled', 0]);
    future.cancel();
  });

  it("toState ends its function's lifetime with the result, and does not abort its signal", async () => {
    const source = new QSignal();
    let aborting;
    const load = ({ lifetime, signal }) => {
      connect(source, () => {}, { context: lifetime });
      aborting = signal;
      return of(1);
    };
    const state = toState(load, { injector });
    await settle();
    expect([state().value, source.receivers(), aborting.aborted]).toEqual([1, 0, false]);
    injector.destroy();
  });

  it('toState does not cancel what its function has made, if somebody else waits on it', async () => {
    const source = new QSignal();
    let made;
    toState(() => (made = toQPromise(source)), { injector });
    await settle();
    const other = made.then((value) => value);
    injector.destroy();
    source.emit(7);
    expect(await other).toBe(7);
  });

  it('toState does not cancel a promise that was made after its first run, and only picked', async () => {
    const picked = signal(undefined);
    toState(() => picked(), { injector });
    await settle();
    picked.set(new QPromise(() => {}));
    await settle();
    injector.destroy();
    expect(picked().isPending()).toBe(true);
  });

  it("toState leaves a promise to another component's DestroyRef", async () => {
    const other = render('', () => ({ context: inject(DestroyRef) }));
    let made;
    const { fixture, text } = render('', () => ({
      state: toState(() => (made = toQPromise(NEVER, other.self))),
    }));
    await text();
    fixture.destroy();
    expect(made.isPending()).toBe(true);
    other.fixture.destroy();
    expect(made.isRejected()).toBe(true);
  });

  it('toState and until call nothing once their injector has ended', async () => {
    const read = jasmine.createSpy('read');
    injector.destroy();
    const [state, wait] = [toState(read, { injector }), until(read, Boolean, { injector })];
    await settle();
    expect([state().status, wait.isRejected(), read.calls.count()]).toEqual(['canceled', true, 0]);
  });

  it('until reads a value that passes at once only once', async () => {
    const read = jasmine.createSpy('read').and.returnValue(1);
    expect(await until(read, Boolean, { injector })).toBe(1);
    await settle();
    expect(read).toHaveBeenCalledTimes(1);
  });

  it("injectTask shows the progress of a run that another run's function has made", () => {
    const work = (depth, { setProgressValue }) => {
      setProgressValue(depth);
      if (depth === 1) task.run(2);
      return NEVER;
    };
    const task = injectTask(work, { mode: 'merge', injector });
    task.run(1);
    expect(task.progress().value).toBe(2);
    injector.destroy();
    expect(task.running()).toBe(0);
  });

  it("a run's state stays the same object while nothing in it changes", () => {
    const run = injectTask(() => NEVER, { mode: 'merge', injector }).run();
    const before = run.state();
    run.suspend();
    expect(run.state()).toBe(before);
    injector.destroy();
    expect(run.state().status).toBe('canceled');
  });
});
