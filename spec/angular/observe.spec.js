import { AsyncPipe } from '@angular/common';
import {
  ApplicationRef,
  ChangeDetectionStrategy,
  ChangeDetectorRef,
  computed,
  createEnvironmentInjector,
  DestroyRef,
  effect,
  EnvironmentInjector,
  inject,
  Injector,
  Input,
  input,
  isSignal,
  model,
  Output,
  signal,
  ViewChild,
  viewChild,
} from '@angular/core';
import { toObservable } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { NEVER, Subject, switchMap } from 'rxjs';
import { contextLifetime, once, QPromiseTimeoutException, rejectOn, toQPromise } from 'rxjs-qt';
import { injectTask, observe, until, when } from 'rxjs-qt/angular';
import { boom, expectRefusals, fails, range, record, sleep } from '../support/helpers.js';
import { isWatched } from '../support/readers.js';
import { component, configure, render } from './setup.js';

let errors, injector, signals;

/** A signal on which no effect may depend when its spec is over. */
const checked = (source) => (signals.push(source), source);
const state = (...args) => checked(signal(...args));
const settle = async () => (await sleep(0), TestBed.inject(ApplicationRef).whenStable());

/** Takes the steps, and lets Angular run its effects after each. */
async function ticks(...steps) {
  for (const step of steps) (step(), await settle());
}

function setUp() {
  beforeEach(() => {
    [errors, signals] = [configure(), []];
    injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  });
  afterEach(() => expect([errors, signals.filter(isWatched).length]).toEqual([[], 0]));
}

/** Shows a child inside a parent. `members` has the decorators that the compiler would make of its signals. */
function renderChild(bindings, parentFields, { template = '', members = {}, setup, methods }) {
  let child;
  const Child = component(
    template,
    function () {
      child = this;
      return setup();
    },
    { imports: [AsyncPipe], changeDetection: ChangeDetectionStrategy.OnPush },
    methods,
  );
  for (const [name, decorators] of Object.entries(members))
    for (const decorate of decorators) decorate(Child.prototype, name);
  const parent = render(`<${Child.selector} ${bindings} />`, () => parentFields, { imports: [Child] });
  return { ...parent, child };
}
const signalInput = () => Input({ isSignal: true });

describe('observe', () => {
  setUp();

  it('is cold, and gives each subscriber the present value during subscribe, once', async () => {
    const count = state(1);
    const read = jasmine.createSpy().and.callFake(count);
    const counts = observe(read, { injector });
    await settle();
    expect([read.calls.count(), isWatched(count)]).toEqual([0, false]);
    const first = record(counts);
    count.set(2);
    const second = record(counts);
    expect([first, second]).toEqual([[1], [2]]);
    await ticks(
      () => {},
      () => count.set(3),
      () => injector.destroy(),
    );
    expect([first, second]).toEqual([
      [1, 2, 3, 'complete'],
      [2, 3, 'complete'],
    ]);
  });

  it('gives a write before the first effects as a change, where toObservable starts with it', async () => {
    const count = state(1);
    const seen = [observe, toObservable].map((convert) => record(convert(count, { injector })));
    count.set(2);
    await settle();
    injector.destroy();
    expect(seen).toEqual([
      [1, 2, 'complete'],
      [2, 'complete'],
    ]);
  });

  const [list, byId] = [[], { equal: (a, b) => a.id === b.id }];
  for (const [title, make, writesByTick, expected] of [
    ['counts the writes of one tick as one', () => state(0), [[1, 2, 3], [4]], [0, 3, 4]],
    ['gives nothing for a write that is undone in its tick', () => state(0), [[1, 0], [1, 0], [2]], [0, 2]],
    ['gives undefined, null and NaN', () => state(), [[null], [NaN], [NaN]], [undefined, null, NaN]],
    [
      "drops what the signal's equal drops",
      () => state({ id: 1 }, byId),
      [[{ id: 1, more: true }], [{ id: 2 }]],
      [{ id: 1 }, { id: 2 }],
    ],
    [
      "gives the same value again if the signal's equal says that it differs",
      () => state(list, { equal: () => false }),
      [[], [list], [list, list]],
      [list, list, list],
    ],
  ]) {
    it(title, async () => {
      const source = make();
      const seen = [source, source.asReadonly()].map((read) => record(observe(read, { injector })));
      await ticks(...writesByTick.map((writes) => () => writes.forEach((value) => source.set(value))));
      injector.destroy();
      expect(seen).toEqual(range(2).map(() => [...expected, 'complete']));
    });
  }

  it('calls a function once for each change of what it reads, and gives the results that differ', async () => {
    const [useFirst, first, second] = [state(true), state(1), state(5)];
    const read = jasmine.createSpy().and.callFake(() => (useFirst() ? first() : second()) > 2);
    const seen = record(observe(read, { injector }));
    await ticks(
      () => second.set(6),
      () => first.set(2),
      () => useFirst.set(false),
      () => first.set(9),
      () => second.set(0),
      () => injector.destroy(),
    );
    expect([seen, read.calls.allArgs()]).toEqual([[false, true, false, 'complete'], range(4).map(() => [])]);
  });

  it('does not repeat the first value of a function that makes a new object each time', async () => {
    const id = state(1);
    const seen = record(observe(() => ({ id: id() }), { injector }));
    await ticks(
      () => {},
      () => id.set(2),
      () => injector.destroy(),
    );
    expect(seen).toEqual([{ id: 1 }, { id: 2 }, 'complete']);
  });

  it('follows a receiver that writes the signal', async () => {
    const [count, seen] = [state(0), []];
    observe(count, { injector }).subscribe((n) => (seen.push(n), n < 3 && count.set(n + 1)));
    await ticks(
      () => {},
      () => injector.destroy(),
    );
    expect(seen).toEqual([0, 1, 2, 3]);
  });

  it('errors with what read throws, and reads afresh for a new subscriber', async () => {
    const count = state(0);
    let isBroken = true;
    const counts = observe(() => (count() > 0 && isBroken ? fails() : count()), { injector });
    const early = record(counts);
    await ticks(() => count.set(1));
    const atOnce = record(counts);
    isBroken = false;
    expect([early, atOnce, record(counts.pipe(once()))]).toEqual([
      [0, { error: boom }],
      [{ error: boom }],
      [1, 'complete'],
    ]);
  });

  it('errors if read writes a signal', () => {
    const count = state(0);
    expect(record(observe(() => count.set(1), { injector }))[0].error.message).toMatch(/NG0600/);
  });

  for (const [moment, before] of [
    ['before its effect has first run', async () => {}],
    ['while its effect is idle', settle],
    ['while a change is due', async (count) => (await settle(), count.set(1))],
  ]) {
    for (const owner of ['a service', 'a component']) {
      it(`of ${owner} is silent once it is unsubscribed ${moment}`, async () => {
        if (owner === 'a component') ({ injector } = render('', () => ({ injector: inject(Injector) })).self);
        const [count, receiver] = [state(0), jasmine.createSpy()];
        const subscription = observe(count, { injector }).subscribe(receiver);
        await before(count);
        expect(isWatched(count)).toBe(!moment.startsWith('before'));
        subscription.unsubscribe();
        expect(isWatched(count)).toBeFalse();
        await ticks(() => count.set(2));
        expect(receiver.calls.allArgs()).toEqual([[0]]);
      });
    }
  }

  for (const [owner, make] of Object.entries({
    'an environment injector': (read) => [observe(read, { injector }), injector],
    'a component': (read) => {
      const { fixture, self } = render('', () => ({ counts: observe(read) }));
      return [self.counts, fixture];
    },
  })) {
    it(`completes every subscriber at the end of ${owner}, and a later one at once`, async () => {
      const count = state(0);
      const [counts, ending] = make(count);
      const seen = range(3).map(() => record(counts));
      await settle();
      count.set(1);
      ending.destroy();
      expect([...seen, record(counts)]).toEqual([...range(3).map(() => [0, 'complete']), ['complete']]);
    });

    it(`makes no effect if its first receiver ends ${owner}`, async () => {
      const [counts, ending] = make(state(0));
      const complete = jasmine.createSpy();
      counts.subscribe({ next: () => ending.destroy(), complete });
      await settle();
      expect(complete).toHaveBeenCalledTimes(1);
    });
  }

  it('completes at once with an injector that had ended before the call', () => {
    injector.destroy();
    expect(record(observe(fails, { injector }))).toEqual(['complete']);
  });

  it('is not tracked by an effect that subscribes, and does not track its receiver', async () => {
    const [count, other, seen] = [state(0), state(0), []];
    const counts = observe(count, { injector });
    const subscribe = jasmine
      .createSpy()
      .and.callFake(() => counts.subscribe((n) => seen.push([n, other()])));
    effect(subscribe, { injector });
    await ticks(
      () => {},
      () => count.set(1),
      () => other.set(1),
    );
    expect([subscribe.calls.count(), isWatched(other), seen.join(' ')]).toEqual([1, false, '0,0 1,0']);
    injector.destroy();
  });

  it('may be subscribed inside a computed, with a receiver that writes a signal', async () => {
    const [count, copy] = [state(1), state(0)];
    const subscription = computed(() => observe(count, { injector }).subscribe((n) => copy.set(n)));
    const first = subscription();
    await ticks(() => count.set(2));
    expect([copy(), subscription()]).toEqual([2, first]);
    first.unsubscribe();
  });

  it('refuses bad arguments at the call', () => {
    for (const watch of [observe, when]) {
      expectRefusals([
        [() => watch(signal(1)), Error, new RegExp(`NG0203.*${watch.name}`)],
        [() => watch(1, { injector }), TypeError, 'read must be a function, got 1'],
        [() => watch(NEVER, { injector }), TypeError, 'read must be a function, got [Observable]'],
        [() => watch(signal(1), injector), TypeError, /^options must be a plain object/],
        [() => watch(signal(1), Boolean), TypeError, 'options must be a plain object, got [Function]'],
        [() => watch(signal(1), { injector: 1 }), TypeError, 'injector must be an Injector, got 1'],
      ]);
    }
  });
});

describe('observe, in a component,', () => {
  setUp();

  it('waits for a required input, model and query', async () => {
    const id = state('a');
    const { fixture, child, text } = renderChild(
      '[id]="id()" [choice]="1"',
      { id },
      {
        template: '<p #box></p>',
        members: {
          id: [signalInput()],
          choice: [signalInput(), Output('choiceChange')],
          box: [ViewChild('box', { isSignal: true })],
        },
        setup() {
          const fields = { id: input.required(), choice: model.required(), box: viewChild.required('box') };
          const reads = [fields.id, fields.choice, () => fields.box().nativeElement.localName];
          Object.values(fields).forEach(checked);
          const seen = reads.map((read) => record(observe(read)));
          expect(seen).toEqual([[], [], []]);
          return { ...fields, seen };
        },
      },
    );
    await text();
    await ticks(
      () => id.set('b'),
      () => fixture.destroy(),
    );
    expect(child.seen.map(String)).toEqual(['a,b,complete', '1,complete', 'p,complete']);
  });

  it("starts from an optional input's default in the constructor, as until does, but not in ngOnInit", async () => {
    const { fixture, child, text } = renderChild(
      'size="bound"',
      {},
      {
        members: { size: [signalInput()] },
        setup() {
          const size = checked(input('default'));
          return { size, sizes: observe(size), early: record(observe(size)), first: until(size) };
        },
        methods: {
          ngOnInit() {
            this.late = record(this.sizes);
          },
        },
      },
    );
    await text();
    fixture.destroy();
    expect([String(child.early), await child.first, String(child.late)]).toEqual([
      'default,bound,complete',
      'default',
      'bound,complete',
    ]);
  });

  it('feeds the async pipe of an OnPush view in the check that binds its input', async () => {
    const id = state('a');
    const { fixture, text } = renderChild(
      '[id]="id()"',
      { id },
      {
        template: '{{ id() }}{{ ids | async }}',
        members: { id: [signalInput()] },
        setup() {
          const id = checked(input.required());
          return { id, ids: observe(id) };
        },
      },
    );
    expect(await text()).toBe('aa');
    id.set('b');
    fixture.detectChanges();
    expect(fixture.nativeElement.textContent).toBe('bb');
    fixture.destroy();
  });

  it('holds a change back while the view that holds it is detached, unlike until', async () => {
    const count = state(0);
    const setup = () => ({ seen: record(observe(count)), first: until(count) });
    const { fixture, child, text } = renderChild('', {}, { setup });
    const view = fixture.componentRef.injector.get(ChangeDetectorRef);
    await text();
    view.detach();
    await ticks(() => count.set(1));
    expect([child.seen, child.first.isFulfilled()]).toEqual([[0], true]);
    await ticks(
      () => (view.reattach(), fixture.detectChanges()),
      () => fixture.destroy(),
    );
    expect(child.seen).toEqual([0, 1, 'complete']);
  });

  it('gives the values of a model(), which passed bare is its output', async () => {
    const { fixture, self } = render('', () => {
      const isOpen = checked(model(true));
      return {
        seen: [isOpen, when(isOpen)].map((rejecter) => record(NEVER.pipe(rejectOn(rejecter)))),
        isOpen,
      };
    });
    expect(self.seen).toEqual([[], [{ error: true }]]);
    self.isOpen.set(false);
    expect(self.seen[0]).toEqual([{ error: false }]);
    fixture.destroy();
  });

  it('leaves no hook on the component when it is unsubscribed', () => {
    let hooks = 0;
    const destroyRef = { destroyed: false, onDestroy: () => (hooks++, () => hooks--) };
    const parent = injector;
    const counting = {
      get: (token, ...rest) => (token === DestroyRef ? destroyRef : parent.get(token, ...rest)),
    };
    const subscriptions = range(3).map(() => observe(state(0), { injector: counting }).subscribe());
    expect(hooks).toBe(1);
    subscriptions.forEach((subscription) => subscription.unsubscribe());
    expect(hooks).toBe(0);
  });
});

describe('when', () => {
  setUp();

  it('gives each truthy value, and the same one again after a falsy one', async () => {
    const value = state('now');
    const seen = record(when(value, { injector }));
    await ticks(...[0, 'now', '', null, 7, false, undefined].map((next) => () => value.set(next)));
    injector.destroy();
    expect(seen).toEqual(['now', 'now', 7, 'complete']);
  });

  it('is a rejecter that fails with the value, and forgets it once that is cleared', async () => {
    const [failure, replies] = [state(null), new Subject()];
    const guarded = replies.pipe(rejectOn(when(failure, { injector })));
    const first = record(guarded);
    await ticks(
      () => replies.next(1),
      () => failure.set(boom),
    );
    const whileSet = record(guarded);
    failure.set(null);
    const afterwards = record(guarded.pipe(once()));
    replies.next(2);
    expect([first, whileSet, afterwards, replies.observed]).toEqual([
      [1, { error: boom }],
      [{ error: boom }],
      [2, 'complete'],
      false,
    ]);
  });

  for (const [cause, end] of Object.entries({
    'its flag': (isClosed) => isClosed.set(true),
    'its injector': () => injector.destroy(),
  })) {
    it(`is a context that ends with ${cause}`, async () => {
      const [query, isClosed, replies] = [state('a'), state(false), new Subject()];
      const context = when(isClosed, { injector });
      const search = observe(query, { injector }).pipe(
        switchMap(() => replies),
        contextLifetime(context),
      );
      const [seen, wait] = [record(search), toQPromise(NEVER, { context })];
      await ticks(
        () => replies.next(1),
        () => end(isClosed),
      );
      expect([seen, record(search), wait.isRejected(), replies.observed]).toEqual([
        [1, 'complete'],
        ['complete'],
        true,
        false,
      ]);
    });
  }

  it('is heard after a reply of the same tick, and misses a flag that is cleared within its tick', async () => {
    const [failure, replies] = [state(null), new Subject()];
    const seen = record(replies.pipe(rejectOn(when(failure, { injector }))));
    await ticks(
      () => (failure.set('passing'), failure.set(null)),
      () => (failure.set(boom), replies.next('reply')),
    );
    expect([seen, replies.observed]).toEqual([['reply', { error: boom }], false]);
  });
});

describe('until, with no predicate,', () => {
  setUp();
  const inTask = (...args) => injectTask((_, task) => task.until(...args), { mode: 'merge', injector }).run();

  for (const [title, wait] of Object.entries({
    alone: (read, options) => until(read, { injector, ...options }),
    'in a task': inTask,
  })) {
    it(`takes its options second, ${title}`, async () => {
      const user = state(null);
      await expectAsync(wait(user, { timeout: 1, label: 'user' })).toBeRejectedWithError(
        QPromiseTimeoutException,
        /^user/,
      );
      expect(isWatched(user)).toBeFalse();
      const found = wait(user, { timeout: 60_000 });
      await ticks(
        () => user.set(''),
        () => user.set('Ada'),
      );
      expect(await found).toBe('Ada');
    });
  }

  it('refuses what is neither a predicate nor options', () =>
    expectRefusals([
      [() => until(fails, null), TypeError, 'predicate must be a function, got null'],
      [() => until(fails, 'done'), TypeError, 'predicate must be a function, got "done"'],
      [() => until(fails, {}, { injector }), TypeError, 'predicate must be a function, got [Object]'],
      [() => until(fails, injector), TypeError, /^options must be a plain object/],
      [() => until(fails, Boolean, null), TypeError, 'options must be a plain object, got null'],
      [() => until(fails, { injector, timeout: -1 }), RangeError, /^timeout/],
    ]));
});

describe("until's predicate", () => {
  setUp();

  it('is asked again when a signal that only it reads changes', async () => {
    const [count, goal] = [state(1), state(5)];
    const reached = until(count, (n) => n >= goal(), { injector });
    await ticks(
      () => {},
      () => goal.set(1),
    );
    expect(await reached).toBe(1);
  });
});

describe("a task's isRunning", () => {
  setUp();

  it('is a signal that changes only when its answer does, and still takes a key', async () => {
    const task = injectTask(() => NEVER, { mode: 'merge', key: (id) => id, injector });
    const seen = [
      toObservable(checked(task.isRunning), { injector }),
      observe(task.isRunning, { injector }),
      observe(() => task.isRunning(2), { injector }),
    ].map(record);
    await ticks(
      () => {},
      () => task.run(1),
      () => task.run(2),
      () => task.cancel(2),
      () => task.cancel(1),
    );
    expect([isSignal(task.isRunning), isWatched(task.isRunning)]).toEqual([true, true]);
    injector.destroy();
    expect(seen).toEqual(range(3).map(() => [false, true, false, 'complete']));
  });
});
