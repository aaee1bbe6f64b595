import { createEnvironmentInjector, effect, EnvironmentInjector } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NEVER, of, Subject, throwError } from 'rxjs';
import { QPromiseUndefinedException } from 'rxjs-qt';
import { injectTask } from 'rxjs-qt/angular';
import { boom, turn } from '../support/helpers.js';
import { configure, render } from './setup.js';

describe('the state of injectTask', () => {
  let errors, injector;
  beforeEach(() => {
    errors = configure();
    injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  });
  afterEach(() => expect(errors).toEqual([]));
  const failing = throwError(() => boom);
  const keyed = (mode, options) => {
    const task = injectTask(([, source]) => source, { mode, key: ([id]) => id, injector, ...options });
    task.error();
    return task;
  };

  it('has a status that a view follows', async () => {
    const { self, text } = render('{{ task.status() }} {{ task.error()?.message }}', () => ({
      task: injectTask((source) => source, { mode: 'merge' }),
    }));
    const [shown, source] = [[await text()], new Subject()];
    for (const step of [
      () => self.task.run(NEVER).cancel(),
      () => self.task.run(source),
      () => self.task.run(failing),
      () => source.complete(),
      () => self.task.run(of(undefined)),
      () => self.task.reset(),
    ])
      shown.push((step(), await text()));
    expect(shown).toEqual(['idle', 'idle', 'running', 'running boom', 'rejected boom', 'fulfilled', 'idle']);
  });

  it("keeps each key's failure until that key's next accepted run, and a view follows it", async () => {
    const { self, text } = render('{{ task.errorOf(1)?.message }},{{ task.errorOf(2)?.message }}', () => ({
      task: injectTask(([, source]) => source, { mode: 'exhaust', key: ([id]) => id }),
    }));
    self.task.run([1, failing]);
    self.task.run([2, of(0)]);
    expect([await text(), self.task.error()]).toEqual(['boom,', undefined]);
    self.task.run([1, NEVER], { signal: AbortSignal.abort() });
    self.task.run([2, failing]);
    expect(await text()).toBe('boom,boom');
    self.task.run([1, of(0)]);
    expect(await text()).toBe(',boom');
  });

  it('forgets one key, or everything, and cancels nothing', () => {
    const task = keyed('merge');
    const running = task.run([0, NEVER]);
    [
      [1, of('value')],
      [2, failing],
      [3, failing],
      [NaN, failing],
    ].forEach((input) => task.run(input));
    const look = () => [task.errorOf(2), task.errorOf(3), task.error(), task.value()];
    task.reset(2);
    expect(look()).toEqual([undefined, boom, boom, 'value']);
    task.reset(NaN);
    expect(look()).toEqual([undefined, boom, undefined, 'value']);
    task.reset();
    expect([...look(), running.isPending()]).toEqual([undefined, undefined, undefined, undefined, true]);
    injector.destroy();
  });

  for (const [mode, left] of [
    ['latest', undefined],
    ['concat', boom],
    ['merge', boom],
  ]) {
    it(`in '${mode}' ${left ? 'keeps' : 'clears'} a failure when a later run of that key succeeds`, async () => {
      const [task, first, second] = [keyed(mode), new Subject(), new Subject()];
      task.run([1, first]);
      task.run([1, second]);
      first.error(boom);
      await turn();
      expect([task.error(), task.errorOf(1)]).toEqual([boom, boom]);
      second.complete();
      expect([task.error(), task.errorOf(1), task.status()]).toEqual([
        left,
        left,
        left ? 'rejected' : 'fulfilled',
      ]);
    });
  }

  it("in 'latest' keeps a failure when another key succeeds", () => {
    const [task, first, second] = [keyed('latest'), new Subject(), new Subject()];
    task.run([1, first]);
    task.run([2, second]);
    first.error(boom);
    second.complete();
    expect([task.error(), task.errorOf(1)]).toEqual([boom, boom]);
  });

  for (const falsy of [null, undefined, 0, '', false]) {
    it(`shows the failure ${JSON.stringify(falsy)} as an exception, and hands on the original`, async () => {
      const onError = jasmine.createSpy();
      const task = keyed('latest', { onError });
      const run = task.run([1, throwError(() => falsy)]);
      const shown = jasmine.any(QPromiseUndefinedException);
      expect([task.error(), task.errorOf(1), task.status()]).toEqual([shown, shown, 'rejected']);
      expect([await run.fail((error) => [error]), onError.calls.argsFor(0)[0]]).toEqual([[falsy], falsy]);
    });
  }

  it('is up to date in onError, and a run from there clears the error', () => {
    const seen = [];
    const onError = () => (
      seen.push(task.error(), task.status(), run.state().status),
      task.run([1, of('again')])
    );
    const [task, source] = [keyed('exhaust', { onError }), new Subject()];
    const run = task.run([1, source]);
    source.error(boom);
    expect([seen, task.error(), task.value()]).toEqual([[boom, 'rejected', 'rejected'], undefined, 'again']);
  });

  it('shows a failure when the run that it waits for is replaced', async () => {
    const save = injectTask(() => NEVER, { mode: 'latest', injector });
    const publish = injectTask((_, { wait }) => wait(save.run()), { mode: 'exhaust', injector });
    save.run();
    const run = publish.run();
    save.run();
    await turn();
    expect([publish.error().reason, publish.status(), run.state().status]).toEqual([
      'replaced',
      'rejected',
      'rejected',
    ]);
    injector.destroy();
  });

  it('gives those who join a run the same state, and is not running while it only cleans up', () => {
    const [source, cleanup] = [new Subject(), new Subject()];
    const task = injectTask((_, { ensure }) => (ensure(() => cleanup), source), {
      mode: 'join',
      key: () => 1,
      injector,
    });
    expect(task.run().state).toBe(task.run().state);
    source.complete();
    expect([task.isRunning(1), task.status(), cleanup.observed]).toEqual([false, 'fulfilled', true]);
    cleanup.complete();
  });

  it('is not tracked by an effect that flushes or resets it, and nor is what the hooks read', async () => {
    const [other, source, passes] = [keyed('merge'), new Subject(), []];
    const read = () => other.status();
    const task = injectTask(() => (read(), source), {
      mode: 'latest',
      debounce: 1e6,
      onSuccess: read,
      injector,
    });
    task.run();
    const { text } = render(
      '',
      () => void effect(() => passes.push(task.flush(), source.complete(), task.reset(), task.reset(1))),
    );
    await text();
    other.run([1, failing]);
    task.run().cancel();
    await text();
    expect(passes.length).toBe(4);
  });
});
