import { provideHttpClient, HttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import {
  ChangeDetectorRef,
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  inject,
  Injector,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NEVER, of, Subject } from 'rxjs';
import { QPromiseTimeoutException, toQPromise } from 'rxjs-qt';
import { injectTask, toState, until } from 'rxjs-qt/angular';
import { boom, expectRefusals, sleep, turn, unhandledOf } from '../support/helpers.js';
import { configure, render } from './setup.js';

describe('in Angular,', () => {
  let errors;
  beforeEach(() => (errors = configure(provideHttpClient(), provideHttpClientTesting())));
  afterEach(() => expect(errors).toEqual([]));
  const settle = () => sleep(0).then(() => sleep(20));

  /** A service with those fields and methods, and the injector that ends it. */
  function service(setup, methods) {
    const Service = class {
      constructor() {
        Object.assign(this, setup.call(this));
      }
    };
    Object.assign(Service.prototype, methods);
    const injector = createEnvironmentInjector(
      [{ provide: Service, useFactory: () => new Service() }],
      TestBed.inject(EnvironmentInjector),
    );
    return { self: injector.get(Service), destroy: () => injector.destroy() };
  }
  const owners = {
    service,
    component(setup, methods) {
      const { self, fixture } = render('', setup, {}, methods);
      return { self, destroy: () => fixture.destroy() };
    },
  };

  for (const [kind, make] of Object.entries(owners)) {
    describe(`with 'finish', the end of a ${kind}`, () => {
      const finishing = (work, options) =>
        injectTask(work, { mode: 'latest', onDestroy: 'finish', ...options });

      it('sends the edit that is within its debounce, after the write that is under way', async () => {
        const [sent, first] = [[], new Subject()];
        const { self, destroy } = make(() => ({
          save: finishing((text) => (sent.push(text), text === 'a' ? first : text), { debounce: 1e6 }),
        }));
        self.save.run('a');
        self.save.flush();
        self.save.run('ab');
        self.save.run('abc');
        destroy();
        expect(sent).toEqual(['a']);
        first.complete();
        await self.save.idle();
        expect(sent).toEqual(['a', 'abc']);
      });

      it('takes a run from ngOnDestroy, also after a use of the DestroyRef, and from a later hook, and then none', async () => {
        const sent = [];
        function setup() {
          const [save, context] = [
            finishing((text) => sent.push(text), { key: String, debounce: 1e6 }),
            inject(DestroyRef),
          ];
          context.onDestroy(() => save.run('hook'));
          return { save, context };
        }
        function ngOnDestroy() {
          toQPromise(NEVER, { context: this.context });
          this.save.run('ngOnDestroy');
        }
        const { self, destroy } = make(setup, { ngOnDestroy });
        await turn();
        destroy();
        expect([sent, self.save.run('late').isCanceled()]).toEqual([['ngOnDestroy', 'hook'], true]);
      });

      it('ends the hooks, so that nobody is navigated, and the host hears of a failure', async () => {
        const [hook, sources] = [jasmine.createSpy(), [new Subject(), new Subject()]];
        const { self, destroy } = make(() => ({
          save: finishing((source) => source, { mode: 'merge', onSuccess: hook, onError: hook }),
        }));
        const runs = sources.map((source) => self.save.run(source));
        destroy();
        const unhandled = await unhandledOf(() => (sources[0].complete(), sources[1].error(boom)));
        expect([hook.calls.count(), runs[0].isFulfilled(), unhandled]).toEqual([0, true, [boom]]);
      });

      it("leaves the task's until waiting, also one that begins later", async () => {
        const count = signal(0);
        const work = async (_, { until }) => (await until(count), until(count, (n) => n > 1));
        const { self, destroy } = make(() => ({ save: finishing(work) }));
        const run = self.save.run();
        destroy();
        count.set(1);
        await settle();
        count.set(2);
        expect(await run).toBe(2);
      });
    });
  }

  it("the task's until ends with its run, leaves no effect, and takes options", async () => {
    const count = signal(0);
    const read = jasmine.createSpy().and.callFake(count);
    const { self } = service(() => ({
      task: injectTask((options, { until }) => until(read, Boolean, options), { mode: 'merge' }),
    }));
    self.task.run().cancel();
    await expectAsync(self.task.run({ timeout: 1 })).toBeRejectedWithError(QPromiseTimeoutException);
    read.calls.reset();
    count.set(1);
    await settle();
    expect(read).not.toHaveBeenCalled();
    expect(await self.task.run()).toBe(1);
  });

  it("the task's until refuses bad arguments", () => {
    const work = (_, { until }) =>
      expectRefusals([
        [() => until(1), TypeError, 'read must be a function, got 1'],
        [() => until(String, 1), TypeError, 'predicate must be a function, got 1'],
        [() => until(String, Boolean, null), TypeError, 'options must be a plain object, got null'],
      ]);
    return service(() => ({ task: injectTask(work, { mode: 'merge' }) })).self.task.run();
  });

  it('until passes in a view that is detached', async () => {
    const ready = signal(false);
    const { self, text } = render('', () => ({ wait: until(ready), view: inject(ChangeDetectorRef) }));
    await text();
    self.view.detach();
    ready.set(true);
    await settle();
    expect(self.wait.isFulfilled()).toBeTrue();
  });

  for (const [name, start] of Object.entries({
    injectTask: (work) => injectTask((_, task) => work(task), { mode: 'merge' }).run(),
    toState,
  })) {
    for (const finish of [false, true]) {
      it(`whenStable waits for the next step of ${name} after an answer${finish ? ' to a write' : ''}`, async () => {
        const [http, backend] = [HttpClient, HttpTestingController].map((token) => TestBed.inject(token));
        const work = async ({ wait }) => {
          await wait(http.get('/first'), { finish });
          await wait(http.get('/second')).wait();
          await wait(http.get('/third'));
        };
        const { fixture, text } = render('', () => void start(work));
        await text();
        backend.expectOne('/first').flush('');
        await fixture.whenStable();
        backend.expectOne('/second').flush('', { status: 500, statusText: 'Error' });
        await fixture.whenStable();
        expect(backend.match('/third').map((request) => request.flush('')).length).toBe(1);
      });
    }
  }

  it('an async work whose result is an Observable gets one warning, and other work none', async () => {
    const warn = spyOn(console, 'warn');
    const { self } = service(() => ({
      wrong: injectTask(async () => of(1), { mode: 'merge', label: 'put' }),
      right: injectTask((work, task) => work(task), { mode: 'merge' }),
    }));
    await Promise.all([() => of(of(1)), async ({ wait }) => wait(of(1))].map((work) => self.right.run(work)));
    await Promise.all([self.wrong.run(), self.wrong.run()]);
    expect(warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/^put: .*nobody has subscribed/));
  });

  it('toState runs again if its function writes a signal that it has read, and cleans up each run', async () => {
    const [page, log] = [signal(0), []];
    function load({ ensure, signal }) {
      const read = page();
      ensure(() => log.push(`${read} ${signal.reason?.reason}`));
      if (read < 2) page.set(read + 1);
      return read < 2 ? NEVER : of(read);
    }
    const { text } = render('{{ state().value }}', () => ({ state: toState(load) }));
    expect([await text(), log]).toEqual(['2', ['0 replaced', '1 replaced', '2 undefined']]);
  });

  it("toState and injectTask have ended after the application's end, also with holdPendingTask", () => {
    const { injector } = render('', () => ({ injector: inject(Injector) })).self;
    TestBed.resetTestingModule();
    const options = { injector, holdPendingTask: true };
    const run = injectTask(() => NEVER, { mode: 'merge', ...options }).run();
    expect([toState(() => NEVER, options)().status, run.isCanceled()]).toEqual(['canceled', true]);
  });
});
