import {
  ApplicationRef,
  createEnvironmentInjector,
  effect,
  EnvironmentInjector,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NEVER, of, Subject } from 'rxjs';
import { QObject, QPromiseContextException, QSignal, TaskRunner } from 'rxjs-qt';
import { injectTask } from 'rxjs-qt/angular';
import {
  boom,
  deferred,
  expectRefusals,
  fails,
  record,
  sleep,
  turn,
  unhandledOf,
} from '../support/helpers.js';
import { configure, render } from './setup.js';

describe('injectTask', () => {
  let errors, injector;
  beforeEach(() => {
    errors = configure();
    injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  });
  afterEach(() => expect(errors).toEqual([]));
  const waiting = (source, { wait }) => wait(source);
  const statusOf = (run) => run.state().status;

  it('shows its counts, value, error and runs in a view', async () => {
    const template =
      '{{ task.running() }} {{ task.waiting() }} {{ task.isRunning() }} {{ task.value() }} {{ task.error()?.message }}';
    const { self, text } = render(template, () => ({ task: injectTask(waiting, { mode: 'concat' }) }));
    const sources = [new Subject(), new Subject(), new Subject()];
    expect([await text(), self.task instanceof TaskRunner]).toEqual(['0 0 false', true]);
    const runs = sources.map((source) => self.task.run(source));
    expect([await text(), runs.map(statusOf)]).toEqual(['1 2 true', ['running', 'waiting', 'waiting']]);
    sources[0].next('saved');
    expect([await text(), runs.map(statusOf)]).toEqual([
      '1 1 true saved',
      ['fulfilled', 'running', 'waiting'],
    ]);
    expect(await unhandledOf(() => sources[1].error(boom))).toEqual([]);
    runs[2].cancel();
    expect([await text(), runs.map(statusOf)]).toEqual([
      '0 0 false saved boom',
      ['fulfilled', 'rejected', 'canceled'],
    ]);
    expect([runs[0].state().value, runs[1].state().error, sources[2].observed]).toEqual([
      'saved',
      boom,
      false,
    ]);
    self.task.run(of('again'));
    expect(await text()).toBe('0 0 false again');
  });

  it('knows which keys are unfinished', async () => {
    const { self, text } = render('{{ task.isRunning(1) }} {{ task.isRunning(2) }}', () => ({
      task: injectTask(() => NEVER, { mode: 'switch', key: (id) => id }),
    }));
    self.task.run(1);
    expect(await text()).toBe('true false');
    self.task.cancel(1);
    self.task.run(2);
    expect(await text()).toBe('false true');
  });

  it('shows the progress of the newest run that it has accepted', () => {
    const work = (value, { setProgressValue }) => (setProgressValue(value), NEVER);
    const [merging, exhausting] = ['merge', 'exhaust'].map((mode) => injectTask(work, { mode, injector }));
    expect(merging.progress().value).toBe(0);
    const runs = [merging, exhausting].flatMap((task) => [task.run(1), task.run(2)]);
    const quick = injectTask((_, { setProgressText }) => setProgressText('done'), {
      mode: 'merge',
      injector,
    });
    quick.run();
    expect([
      merging.progress().value,
      exhausting.progress().value,
      runs.map((run) => run.state().progress.value),
      quick.progress().text,
    ]).toEqual([2, 1, [1, 2, 1, 0], 'done']);
    injector.destroy();
  });

  it('takes a sender that has ended, or a key that throws, as a failure, and an ended context not', async () => {
    const [sender, context] = [new QObject(), new QObject()];
    const task = injectTask((args, { wait }) => wait(...args), {
      mode: 'merge',
      injector,
      key: (args) => args.length || fails(),
    });
    const runs = [task.run([NEVER, { context }]), task.run([new QSignal(sender)])];
    context.destroy();
    await turn();
    expect(task.error()).toBeUndefined();
    sender.destroy();
    await turn();
    expect([task.error(), runs.map(statusOf)]).toEqual([
      jasmine.any(QPromiseContextException),
      ['canceled', 'rejected'],
    ]);
    expect([await unhandledOf(() => void task.run([])), task.error()]).toEqual([[], boom]);
  });

  it('cancels its runs with its component, in silence, also later ones', async () => {
    const [source, resumed] = [new Subject(), jasmine.createSpy()];
    const { fixture, self } = render('', () => ({
      task: injectTask(async (_, { wait }) => resumed(await wait(source)), { mode: 'concat' }),
    }));
    const runs = [self.task.run(), self.task.run()];
    const unhandled = await unhandledOf(() => {
      source.next();
      fixture.destroy();
      runs.push(self.task.run());
    });
    expect([
      runs.map(statusOf),
      unhandled,
      resumed.calls.count(),
      source.observed,
      self.task.isRunning(),
    ]).toEqual([Array(3).fill('canceled'), [], 0, false, false]);
  });

  it("with 'finish' lets the accepted runs finish, also suspended ones, and leaves their failure to the host", async () => {
    const [first, second] = [deferred(Promise), deferred(Promise)];
    const task = injectTask(({ promise }) => promise, { mode: 'latest', onDestroy: 'finish', injector });
    const [runs, states] = [[task.run(first), task.run(second)], record(task.watchState())];
    task.suspend();
    injector.destroy();
    task.suspend();
    runs.push(task.run(first));
    const unhandled = await unhandledOf(
      async () => (first.resolve(), await turn(), second.reject(boom), task.idle()),
    );
    expect([runs.map(statusOf), unhandled, states.at(-1)]).toEqual([
      ['fulfilled', 'rejected', 'canceled'],
      [boom],
      'complete',
    ]);
  });

  it("with 'finish' still takes a run from ngOnDestroy", async () => {
    const saved = jasmine.createSpy();
    const { fixture, self } = render(
      '',
      () => ({
        save: injectTask((doc) => sleep(1, doc).then(saved), { mode: 'latest', onDestroy: 'finish' }),
      }),
      {},
      {
        ngOnDestroy() {
          this.save.run('last edit');
        },
      },
    );
    fixture.destroy();
    await self.save.idle();
    expect(saved).toHaveBeenCalledOnceWith('last edit');
  });

  it('has ended if its injector has', () => {
    injector.destroy();
    for (const onDestroy of ['cancel', 'finish'])
      expect(
        statusOf(injectTask(fails, { mode: 'merge', onDestroy, holdPendingTask: true, injector }).run()),
      ).toBe('canceled');
  });

  it('does not have an effect that runs it track its work, key or state', async () => {
    const [trigger, other, runs] = [signal(0), signal(0), []];
    const task = injectTask((_, { signal }) => ((signal.onabort = () => other()), other(), NEVER), {
      mode: 'switch',
      key: () => other(),
      injector,
    });
    const { text } = render('', () => void effect(() => (runs.push(task.run(trigger())), task.cancel())));
    await text();
    other.set(1);
    await text();
    expect(runs.length).toBe(1);
  });

  for (const holdPendingTask of [true, undefined]) {
    it(`keeps the application ${holdPendingTask ? 'unstable, if it is asked to' : 'stable by default'}`, async () => {
      const [source, application] = [new Subject(), TestBed.inject(ApplicationRef)];
      const task = injectTask(waiting, { mode: 'concat', holdPendingTask, injector });
      [of(1), source].forEach((one) => task.run(one));
      await sleep(30);
      expect(record(application.isStable)[0]).toBe(!holdPendingTask);
      source.next(2);
      await (holdPendingTask ? application.whenStable() : task.idle());
      expect(task.value()).toBe(2);
    });
  }

  it('refuses bad arguments', () =>
    expectRefusals([
      [() => injectTask(fails, { mode: 'merge' }), Error, /NG0203.*injectTask/],
      [() => injectTask(fails), TypeError, 'options must be an object with a mode, got undefined'],
      [() => injectTask(fails, { injector }), TypeError, /^mode must be one of/],
      [() => injectTask(1, { injector, mode: 'merge' }), TypeError, 'work must be a function, got 1'],
      [
        () => injectTask(fails, { injector, mode: 'merge', onDestroy: 'x' }),
        TypeError,
        'onDestroy must be "cancel" or "finish", got "x"',
      ],
      [
        () => injectTask(fails, { injector, mode: 'merge', holdPendingTask: 1 }),
        TypeError,
        'holdPendingTask must be a boolean, got 1',
      ],
    ]));
});
