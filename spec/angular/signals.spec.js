// What is tracked and what is not, in until, toState and injectOwner.
import { HttpClient, provideHttpClient, withInterceptors } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import {
  ApplicationRef,
  computed,
  createEnvironmentInjector,
  DestroyRef,
  effect,
  EnvironmentInjector,
  ErrorHandler,
  inject,
  input,
  signal,
} from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { EMPTY, finalize, NEVER, Subject } from 'rxjs';
import {
  connect,
  QObject,
  QPromise,
  QPromiseContextException,
  QPromiseTimeoutException,
  QSignal,
  runTask,
  toQPromise,
} from 'rxjs-qt';
import { injectOwner, injectTask, provideTeardownFilter, toState, until } from 'rxjs-qt/angular';
import { expectNoLeaks } from 'rxjs-qt/testing';
import {
  boom,
  deferred,
  expectRefusals,
  fails,
  range,
  record,
  sleep,
  unhandledOf,
} from '../support/helpers.js';
import { component, configure, render } from './setup.js';

let errors, injector, token, inFlight;
function setUp() {
  [token, inFlight] = [signal('a'), signal(0)];
  const counting = (request, next) => {
    inFlight.set(inFlight() + 1);
    return next(request.clone({ setHeaders: { token: token() } })).pipe(
      finalize(() => inFlight.set(inFlight() - 1)),
    );
  };
  errors = configure(provideHttpClient(withInterceptors([counting])), provideHttpClientTesting());
  injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
}
const settle = async () => (await sleep(0), TestBed.inject(ApplicationRef).whenStable());
const isStable = () => record(TestBed.inject(ApplicationRef).isStable)[0];

describe('until', () => {
  beforeEach(setUp);
  afterEach(() => expect(errors).toEqual([]));

  it('looks at the present value first', () =>
    expect(
      [until(signal('now'), undefined, { injector }), until(signal(0), (n) => n === 0, { injector })].map(
        (wait) => wait.isFulfilled(),
      ),
    ).toEqual([true, true]));

  for (const [outcome, end, result] of [
    ['a value that passes', ({ count }) => count.set(2), 4],
    ['a predicate that throws', ({ count }) => count.set(-1), boom],
    ['its timeout', () => {}, jasmine.any(QPromiseTimeoutException)],
    ['a cancel', ({ wait }) => wait.cancel(), jasmine.any(Error)],
    [
      "its injector's end",
      () => injector.destroy(),
      new QPromiseContextException('ready: The context ended'),
    ],
  ]) {
    it(`ends with ${outcome}, and leaves no effect`, async () => {
      const count = signal(0);
      const read = jasmine.createSpy().and.callFake(() => 2 * count());
      const timeout = outcome === 'its timeout' ? 1 : undefined;
      const wait = until(read, (n) => (n < 0 ? fails() : n > 2), { injector, timeout, label: 'ready' });
      const ended = wait.fail((error) => error);
      count.set(1);
      await settle();
      end({ count, wait });
      expect(await ended).toEqual(result);
      read.calls.reset();
      count.set(9);
      await settle();
      expect(read).not.toHaveBeenCalled();
    });
  }

  it('waits for a required input, and is not tracked by an effect that calls it', async () => {
    const [ready, calls] = [signal(false), []];
    const { fixture, self, text } = render('', () => {
      effect(() => calls.push(until(ready, undefined, { injector })));
      const id = input.required();
      return { wait: until(id) };
    });
    ready.set(true);
    await text();
    expect([self.wait.isPending(), calls.length, await calls[0]]).toEqual([true, 1, true]);
    fixture.destroy();
    expect(self.wait.isRejected()).toBeTrue();
  });

  it('refuses bad arguments, and has ended if its injector has', () => {
    expectRefusals([
      [() => until(signal(1)), Error, /NG0203.*until/],
      [() => until(1), TypeError, 'read must be a function, got 1'],
      [() => until(signal(1), 1, { injector }), TypeError, 'predicate must be a function, got 1'],
      [() => until(signal(1), Boolean, { injector, timeout: -1 }), RangeError, /^timeout/],
      [() => toQPromise(signal(1)), TypeError, /for an Angular signal, use observe/],
      [
        () =>
          connect(
            computed(() => 1),
            fails,
          ),
        TypeError,
        /for an Angular signal, use observe/,
      ],
    ]);
    injector.destroy();
    expect(until(fails, Boolean, { injector }).isRejected()).toBeTrue();
  });
});

describe("toState's function", () => {
  beforeEach(setUp);
  afterEach(() => expect(errors).toEqual([]));

  for (const [title, load] of Object.entries({
    toQPromise: (request) => toQPromise(request),
    'an Observable': (request) => request,
    wait: async (request, { wait }) => await wait(request),
    'a mapper': (request) => QPromise.map([1], () => (token(), request)),
    'a task': (request) => runTask(() => (token(), request)),
    'a link': (request) => QPromise.resolve().then(() => toQPromise(request)),
    'QPromise.all of waits': (request, { wait }) => QPromise.all([wait(request)]),
  })) {
    it(`makes one request through ${title}, whatever an interceptor reads, and aborts it at the next run`, async () => {
      const [http, backend, id] = [
        TestBed.inject(HttpClient),
        TestBed.inject(HttpTestingController),
        signal(1),
      ];
      const state = toState((task) => load(http.get(`/${id()}`), task), { injector });
      for (const change of [() => {}, () => token.set('b'), () => id.set(2)]) (change(), await sleep(20));
      const requests = backend.match(() => true);
      expect(requests.map(({ request, cancelled }) => [request.url, cancelled])).toEqual([
        ['/1', true],
        ['/2', false],
      ]);
      requests[1].flush('two');
      await settle();
      expect([String(state().value), inFlight(), backend.match(() => true)]).toEqual(['two', 0, []]);
    });
  }

  it('leaves a promise with another owner to that one, and cancels those of its own', async () => {
    const [service, id, made] = [new QObject(), signal(0), []];
    const { fixture, text } = render('', () => {
      const owner = injectOwner();
      const contexts = [service, owner, new QObject(owner), inject(DestroyRef)];
      contexts.forEach((context, at) =>
        toState(() => (id(), (made[at] ??= toQPromise(NEVER, { context }).then(String)))),
      );
    });
    await text();
    id.set(1);
    await text();
    expect(made.map((promise) => promise.isPending())).toEqual([true, false, false, false]);
    fixture.destroy();
    expect(made[0].isPending()).toBeTrue();
    service.destroy();
  });

  it('shows pending as soon as its signals change, but not if what they compute stays the same', async () => {
    const [id, written] = [signal(1), signal(0)];
    const half = computed(() => Math.floor(id() / 2));
    const load = jasmine.createSpy().and.callFake(async () => (written.set(1), half()));
    const state = toState(load, { injector });
    await settle();
    await settle();
    id.set(0);
    expect([state().status, written()]).toEqual(['fulfilled', 1]);
    id.set(2);
    expect([state().status, state().value, load.calls.count()]).toEqual(['pending', undefined, 1]);
    await settle();
    await settle();
    expect([state().value, load.calls.count()]).toEqual([1, 2]);
    id.set(4);
    injector.destroy();
    expect(state().status).toBe('canceled');
  });

  it('may give an Observable, whose values it shows until that fails or is unsubscribed', async () => {
    const [first, second] = [new Subject(), new Subject()];
    const [current, lifetimes] = [signal(first), []];
    const state = toState(({ lifetime }) => (lifetime.onDestroy(() => lifetimes.push('ended')), current()), {
      injector,
    });
    const after = async (step) => (
      step(),
      await settle(),
      `${state().status} ${state().value ?? state().error?.message ?? ''}`
    );
    const seen = [];
    for (const step of [
      () => {},
      () => first.next(1),
      () => first.next(2),
      () => current.set(second),
      () => second.next(3),
      () => second.error(boom),
      () => current.set(EMPTY),
    ])
      seen.push(await after(step));
    expect(seen).toEqual([
      'pending ',
      'fulfilled 1',
      'fulfilled 2',
      'pending ',
      'fulfilled 3',
      'rejected boom',
      'canceled The sender ended without a value',
    ]);
    await after(() => current.set(first));
    first.next(4);
    injector.destroy();
    expect([state().value, first.observed, lifetimes.length]).toEqual([4, false, 4]);
  });

  it('is silent about how its aborted work ends', async () => {
    const work = deferred(Promise);
    toState(() => work.promise, { injector });
    await settle();
    expect(await unhandledOf(() => (injector.destroy(), work.reject(boom)))).toEqual([]);
  });

  it('keeps the application unstable while it is pending, if it is asked to', async () => {
    const [source, given] = [new Subject(), deferred()];
    const states = [() => source, given.promise].map((one) =>
      toState(one, { injector, holdPendingTask: true }),
    );
    for (const step of [() => source.next(1), () => given.resolve(2)]) {
      await sleep(30);
      expect(isStable()).toBeFalse();
      step();
    }
    await settle();
    expect(states.map((state) => state().value)).toEqual([1, 2]);
  });
});

describe('in an application', () => {
  beforeEach(setUp);

  it("an effect that emits does not track the slots of an injected owner's objects", async () => {
    const [other, plain, slot] = [signal(0), new QSignal(), jasmine.createSpy()];
    const { text } = render('', () => {
      const owner = injectOwner();
      const owned = new QSignal(owner);
      for (const context of [owner, new QObject(owner)]) connect(plain, () => slot(other()), { context });
      owned.subscribe(() => slot(other()));
      effect(() => (plain.emit(), owned.emit()));
    });
    await text();
    other.set(1);
    await text();
    expect(slot).toHaveBeenCalledTimes(3);
  });

  it('the teardown filter wraps a handler that many applications share once', () => {
    const [handler, parent] = [{ handleError() {} }, TestBed.inject(EnvironmentInjector)];
    const providers = [{ provide: ErrorHandler, useValue: handler }, provideTeardownFilter()];
    const wrappers = range(3).map(() => (createEnvironmentInjector(providers, parent), handler.handleError));
    expect(new Set(wrappers).size).toBe(1);
  });

  it('1,000 components that are destroyed while they wait leave no subscription, effect or pending task', async () => {
    const [source, ready, read] = [new Subject(), signal(0), { count: 0 }];
    const look = () => (read.count++, ready());
    const Waiting = component('', () => {
      const task = injectTask((_, { wait }) => wait(source), { mode: 'concat', holdPendingTask: true });
      [task.run(), task.run(), until(look, (n) => n < 0)].forEach((wait) =>
        expect(wait.isPending()).toBeTrue(),
      );
      toState(({ wait }) => (look(), wait(source)), { holdPendingTask: true });
      toState(() => source);
    });
    const shown = signal(range(1000));
    const unhandled = await unhandledOf(() =>
      expectNoLeaks(
        async () => {
          const { fixture } = render(
            `@for (n of shown(); track n) { <${Waiting.selector} /> }`,
            () => ({ shown }),
            { imports: [Waiting] },
          );
          fixture.detectChanges();
          expect([source.observers.length, isStable()]).toEqual([3000, false]);
          shown.set([]);
          await settle();
        },
        { ignore: ({ location }) => location.includes('support/helpers') },
      ),
    );
    read.count = 0;
    ready.set(1);
    await settle();
    expect([source.observed, read.count, isStable(), unhandled, errors]).toEqual([false, 0, true, [], []]);
  });
});
