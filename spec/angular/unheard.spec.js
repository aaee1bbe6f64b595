import { ApplicationRef, createEnvironmentInjector, EnvironmentInjector, ErrorHandler } from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { EMPTY, NEVER, of, Subject, throwError } from 'rxjs';
import { QPromiseTimeoutException, QPromiseUndefinedException, runTask } from 'rxjs-qt';
import { injectTask, toState } from 'rxjs-qt/angular';
import { boom, fails, sleep, turn, unhandledOf } from '../support/helpers.js';
import { configure, render } from './setup.js';

describe("Angular's ErrorHandler", () => {
  let errors, injector;
  beforeEach(() => {
    errors = configure();
    injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  });
  const action = (options) => injectTask((source) => source, { mode: 'merge', injector, ...options });
  const failing = throwError(() => boom);
  /** What the handler and the host have heard of `action`. */
  const handledAndUnhandled = async (act) => {
    const unhandled = await unhandledOf(act);
    return [errors, unhandled];
  };

  it('hears a failure that nobody else does, once', async () => {
    const task = action();
    const heard = await handledAndUnhandled(() => {
      task.run(failing);
      task.run(throwError(() => null));
      task.run(NEVER, { timeout: 0 });
      // None of these shows a failure.
      [task.status(), task.progress(), task.value(), task.isRunning()].forEach(String);
    });
    expect(heard).toEqual([
      [boom, jasmine.any(QPromiseUndefinedException), jasmine.any(QPromiseTimeoutException)],
      [],
    ]);
  });

  it('has heard it when the application is stable, even if the component is gone by then', async () => {
    const { fixture, self, text } = render('', () => ({ task: injectTask(fails, { mode: 'merge' }) }));
    await text();
    self.task.run(boom);
    fixture.destroy();
    await TestBed.inject(ApplicationRef).whenStable();
    expect(errors).toEqual([boom]);
  });

  for (const [who, hear] of Object.entries({
    onError: () => action({ onError() {} }).run(failing),
    'a handler': () => action().run(failing).catch(String),
    'a wait': () => runTask(({ wait }) => wait(action().run(failing))).wait(),
    'a handler that comes a microtask later': async (run = action().run(failing)) => (await null, run.wait()),
    'an earlier reader of error': (task = action()) => (task.error(), task.run(failing), undefined),
    'a later reader of error': (task = action()) => (task.run(failing), task.error()),
    'a reader of errorOf': (task = action()) => (task.errorOf(7), task.run(failing), undefined),
    "a reader of the run's state": () => action().run(failing).state(),
  })) {
    it(`does not hear what ${who} does`, async () =>
      expect(await handledAndUnhandled(() => void hear())).toEqual([[], []]));
  }

  it('does not hear what a template reads only after the failure', async () => {
    const template = `@if (task.status() === 'rejected') { {{ task.error().message }} }`;
    const { self, text } = render(template, () => ({
      task: injectTask((source) => source, { mode: 'merge' }),
    }));
    await text();
    const heard = await handledAndUnhandled(() => void self.task.run(failing));
    expect([await text(), heard]).toEqual(['boom', [[], []]]);
  });

  it("hears a run's failure although another run's state was read", async () => {
    const task = action();
    task.run(of(1)).state();
    expect(await handledAndUnhandled(() => void task.run(failing))).toEqual([[boom], []]);
  });

  it('hears the failure of a run whose waiter has left', async () => {
    const [task, sources] = [action(), [new Subject(), new Subject()]];
    const runs = sources.map((source) => task.run(source));
    const { fixture, self } = render('', () => ({
      page: injectTask((_, { wait }) => wait(runs[0]), { mode: 'merge' }),
      state: toState(runs[1]),
    }));
    self.page.run();
    fixture.destroy();
    expect(await handledAndUnhandled(() => sources.forEach((source) => source.error(boom)))).toEqual([
      [boom, boom],
      [],
    ]);
  });

  it('hears no teardown, although error shows a sender that has ended', async () => {
    const task = injectTask((source, { wait }) => wait(source), { mode: 'switch', injector });
    const heard = await handledAndUnhandled(() => [NEVER, EMPTY].forEach((source) => task.run(source)));
    expect([heard, task.error().reason]).toEqual([[[], []], 'sender']);
  });

  it('does not hear the failure of a run that it has started itself, which is logged', async () => {
    const [log, logged, other] = [action(), spyOn(console, 'error'), new Error('log')];
    spyOn(TestBed.inject(ErrorHandler), 'handleError').and.callFake((error) => {
      errors.push(error);
      log.run(sleep(0).then(() => fails(other)));
    });
    const heard = await handledAndUnhandled(
      async () => (action().run(failing), await turn(), await turn(), log.idle()),
    );
    expect([heard, logged.calls.allArgs()]).toEqual([[[boom], []], [[other]]]);
  });
});

describe('an ErrorHandler', () => {
  it('can itself inject a task', async () => {
    const sent = [];
    class Reporter {
      send = injectTask((error) => sent.push(error), { mode: 'concat' });
      handleError = (error) => this.send.run(error);
    }
    configure();
    TestBed.overrideProvider(ErrorHandler, { useFactory: () => new Reporter(), deps: [] });
    TestBed.runInInjectionContext(() => injectTask(fails, { mode: 'merge' })).run(boom);
    await TestBed.inject(ApplicationRef).whenStable();
    expect(sent).toEqual([boom]);
  });
});
