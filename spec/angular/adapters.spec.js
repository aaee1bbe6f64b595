import {
  ApplicationRef,
  createEnvironmentInjector,
  EnvironmentInjector,
  ErrorHandler,
  signal,
} from '@angular/core';
import * as core from '@angular/core';
import { TestBed } from '@angular/core/testing';
import { NEVER, Subject } from 'rxjs';
import {
  QFuture,
  QObject,
  QPromise,
  QPromiseCanceledException,
  QPromiseContextException,
  QPromiseTimeoutException,
  toQPromise,
} from 'rxjs-qt';
import { holdPendingTask, injectOwner, provideTeardownFilter, toState } from 'rxjs-qt/angular';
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

describe('rxjs-qt/angular:', () => {
  let errors, injector;
  beforeEach(() => {
    errors = configure(provideTeardownFilter());
    injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
  });

  describe('injectOwner', () => {
    it('gives a QObject that dies with its component', () => {
      const { fixture, self } = render('', () => ({ owner: injectOwner() }));
      expect([self.owner instanceof QObject, self.owner.isDestroyed]).toEqual([true, false]);
      fixture.destroy();
      expect(self.owner.isDestroyed).toBeTrue();
    });

    it('takes an injector, also a destroyed one', () => {
      const owner = injectOwner({ injector });
      injector.destroy();
      expect([owner.isDestroyed, injectOwner({ injector }).isDestroyed]).toEqual([true, true]);
    });

    it('unhooks an owner that is destroyed first', () => {
      const unhook = jasmine.createSpy();
      injectOwner({ injector: { get: () => ({ onDestroy: () => unhook }) } }).destroy();
      expect(unhook).toHaveBeenCalledTimes(1);
    });
  });

  describe('toState', () => {
    const brief = (state) => [state().status, state().value, state().error];

    it('follows a promise to each end, and never throws', async () => {
      const [fulfilled, rejected, canceled] = [deferred(Promise), deferred(), deferred()];
      const states = [fulfilled, rejected, canceled].map(({ promise }) => toState(promise, { injector }));
      expect(states.map(brief)).toEqual(Array(3).fill(['pending', undefined, undefined]));
      expect(
        await unhandledOf(() => (fulfilled.resolve(1), rejected.reject(boom), canceled.promise.cancel())),
      ).toEqual([]);
      injector.destroy();
      expect(states.map(brief)).toEqual([
        ['fulfilled', 1, undefined],
        ['rejected', undefined, boom],
        ['canceled', undefined, jasmine.any(QPromiseCanceledException)],
      ]);
    });

    it('shows the progress and suspension of a future in a view', async () => {
      const source = new Subject();
      const future = QFuture.mapped(source, (n) => n);
      const { text } = render('{{ job().status }} {{ job().progress.value }} {{ job().value }}', () => ({
        job: toState(future),
      }));
      source.next('a');
      expect(await text()).toBe('pending 1');
      future.suspend();
      expect(await text()).toBe('suspended 1');
      future.resume();
      source.complete();
      expect(await text()).toBe('fulfilled 1 a');
    });

    it('lets go of a promise that it was given, and does not cancel it', () => {
      const { promise } = deferred();
      const state = toState(promise, { injector });
      injector.destroy();
      expect([state().status, toState(promise, { injector })().status, promise.isPending()]).toEqual([
        'canceled',
        'canceled',
        true,
      ]);
      promise.then().cancelChain();
      expect(promise.isCanceled()).withContext('nobody else waits').toBeTrue();
    });

    it('runs a function again when its signals change, and aborts the work that it replaces', async () => {
      const [id, replies, signals] = [signal(0), [null, new Subject(), new Subject(), new Subject()], []];
      const load = (context) =>
        id()
          ? (signals.push(context.signal), toQPromise(replies[id()]).then((name) => `${name}!`))
          : undefined;
      const { fixture, text } = render('{{ user().status }} {{ user().value }}', () => ({
        user: toState(load),
      }));
      const at = (next) => (id.set(next), text());
      expect([await text(), await at(1), await at(2)]).toEqual(['idle', 'pending', 'pending']);
      expect([replies[1].observed, signals.map(({ aborted }) => aborted)]).toEqual([false, [true, false]]);
      replies[2].next('two');
      expect([await text(), await at(3)]).toEqual(['fulfilled two!', 'pending']);
      fixture.destroy();
      expect([replies[3].observed, signals[2].aborted, errors]).toEqual([false, true, []]);
    });

    it('cancels no promise that its function only picked, and shows no stale result', async () => {
      const [first, second] = [deferred(), deferred(Promise)];
      const current = signal(first.promise);
      const { text } = render('{{ state().value }}', () => ({ state: toState(() => current().then()) }));
      await text();
      current.set(second.promise);
      await text();
      expect(first.promise.isPending()).toBeTrue();
      second.resolve('new');
      await turn();
      first.resolve('stale');
      expect(await text()).toBe('new');
    });

    it('shows what its function throws, or a result that is no promise, as a rejection', async () => {
      const { text } = render('{{ a().error.message }}; {{ b().error.message }}', () => ({
        a: toState(() => fails()),
        b: toState(() => 1),
      }));
      expect([await text(), errors]).toEqual([
        'boom; the result of source must be a promise or undefined, got 1',
        [],
      ]);
    });
  });

  describe('holdPendingTask', () => {
    const isStable = () => record(TestBed.inject(ApplicationRef).isStable)[0];

    for (const [outcome, end] of Object.entries({
      fulfilment: ({ resolve }) => resolve(),
      rejection: ({ reject, promise }) => (reject(boom), promise.wait()),
      'a cancel of the chain': ({ promise }) => promise.then().cancelChain(),
      "the injector's end": () => injector.destroy(),
    })) {
      it(`keeps the application unstable until ${outcome}`, async () => {
        const wait = deferred();
        expect(holdPendingTask(wait.promise, { injector })).toBe(wait.promise);
        await sleep(20);
        expect(isStable()).toBeFalse();
        end(wait);
        await TestBed.inject(ApplicationRef).whenStable();
      });
    }

    it('takes a native promise in an injection context, and hides no rejection', async () => {
      expect(await TestBed.runInInjectionContext(() => holdPendingTask(sleep(1, 'a')))).toBe('a');
      expect(await unhandledOf(() => void holdPendingTask(QPromise.reject(boom), { injector }))).toEqual([
        boom,
      ]);
    });
  });

  describe('provideTeardownFilter', () => {
    it("keeps teardown errors from the app's handler, and no others", () => {
      const teardowns = [
        new QPromiseCanceledException(),
        new QPromiseContextException(),
        { rejection: new QPromiseContextException() },
      ];
      const others = [boom, new QPromiseTimeoutException(), { rejection: boom }, undefined];
      for (const error of [...teardowns, ...others]) TestBed.inject(ErrorHandler).handleError(error);
      expect(errors).toEqual(others);
    });

    it('covers an await in a destroyed component', async () => {
      if (!globalThis.PromiseRejectionEvent) pending('Only a browser tells Angular of unhandled rejections');
      const { provideBrowserGlobalErrorListeners } = { ...core };
      if (!provideBrowserGlobalErrorListeners)
        pending('Angular listens for unhandled rejections from version 20');
      TestBed.resetTestingModule();
      errors = configure(provideBrowserGlobalErrorListeners(), provideTeardownFilter());
      const load = async (wait) => void (await wait);
      const unhandled = await unhandledOf(() => {
        const { fixture } = render('', () => {
          load(toQPromise(NEVER, { context: injectOwner() }));
          load(QPromise.reject(boom));
        });
        fixture.destroy();
      });
      expect([errors, unhandled.length]).toEqual([[boom], 2]);
    });
  });

  it('refuses bad arguments, and a call outside an injection context', () =>
    expectRefusals([
      [() => injectOwner(), Error, /NG0203.*injectOwner/],
      [() => toState(QPromise.resolve()), Error, /NG0203.*toState/],
      [() => holdPendingTask(QPromise.resolve()), Error, /NG0203.*holdPendingTask/],
      [() => injectOwner(injector), TypeError, /^options must be a plain object/],
      [() => injectOwner({ injector: 1 }), TypeError, 'injector must be an Injector, got 1'],
      [() => injectOwner({ injector: { get: () => fails() } }), Error, 'boom'],
      [() => toState(1, { injector }), TypeError, 'source must be a promise or a function, got 1'],
      [() => holdPendingTask(1, { injector }), TypeError, 'wait must be a promise, got 1'],
    ]));
});
