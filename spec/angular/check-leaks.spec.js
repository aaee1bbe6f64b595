import { inject, InjectionToken, provideAppInitializer, provideEnvironmentInitializer } from '@angular/core';
import { getTestBed, TestBed } from '@angular/core/testing';
import { By } from '@angular/platform-browser';
import { ActivatedRoute } from '@angular/router';
import { Observable, Scheduler, Subject, Subscription } from 'rxjs';
import { checkLeaksAfterEach } from 'rxjs-qt/angular/testing';
import { marbles, trackLeaks } from 'rxjs-qt/testing';
import { expectRefusals, fails } from '../support/helpers.js';
import { CartService } from './app/cart.service.js';
import { listen, undos } from './app/helpers.js';
import { Slider } from './app/slider.js';
import { observeOfComponent, observeOfService } from './app/theme.js';
import { Menu } from './app/menu.js';
import { Hotkey } from './app/hotkey.js';
import { Network } from './app/network.js';
import * as setups from './app/setups.js';
import { failureOf, found, hooksOf, leaksOf, showing } from './leak-hooks.js';
import { component, hasZone, render } from './setup.js';

const isBrowser = typeof matchMedia === 'function';
const CLICK = 'listener "click" on document';
const CART = 'subscription held by CartService.items';

function showMenu() {
  const fixture = TestBed.createComponent(Menu);
  fixture.detectChanges();
  return fixture.componentInstance;
}

describe('checkLeaksAfterEach', () => {
  const patched = () => [
    Observable.prototype.subscribe,
    Observable.prototype.pipe,
    Subscription.prototype.add,
    Scheduler.prototype.schedule,
    window.EventTarget.prototype.addEventListener,
    window.EventTarget.prototype.dispatchEvent,
    window.MutationObserver.prototype.observe,
    getTestBed().resetTestingModule,
    globalThis.Zone?.prototype.scheduleMacroTask,
    Error.prepareStackTrace,
    setInterval,
  ];
  let real;
  beforeEach(() => void (real = patched()));
  afterEach(() => {
    undos.splice(0).forEach((undo) => undo());
    expect(patched()).withContext('given back').toEqual(real);
  });

  describe('finds', () => {
    const cases = { ...setups.LEAKING, ...(isBrowser && setups.LEAKING_IN_BROWSER) };
    for (const [title, [leak, setup]] of Object.entries(cases)) {
      it(title, async () => {
        const leaks = await leaksOf(showing(setup));
        expect(
          leaks.map(({ key }) => key.replace(/^spec\/angular\/app\/(setups|helpers)\.js: /, '')),
        ).toEqual([leak]);
      });
    }

    it('an interval, except under Jasmine without zone.js', async () => {
      expect(await found(showing(setups.plainInterval))).toEqual(hasZone ? ['interval'] : []);
      const real = jasmine;
      const asOtherRunner = async (setup) => {
        const hooks = hooksOf();
        globalThis.jasmine = undefined;
        const run = hooks.run(showing(setup));
        globalThis.jasmine = real;
        return run.then(String, ({ message }) => message.split(',')[0]);
      };
      expect(await asOtherRunner(setups.plainInterval)).toBe('1 leak:\n  interval');
      expect(await asOtherRunner(setups.RIGHT['an interval that is cleared'])).toBe('undefined');
      // zone.js goes on waiting for such an interval, so the app never becomes stable.
      expect(await asOtherRunner(setups.clearedAsTimeout)).toBe(
        hasZone ? '1 leak:\n  interval' : 'undefined',
      );
    });

    it("a subscription to a root service's observe, if no teardown of the module completes that", async () => {
      const spec = () => {
        TestBed.configureTestingModule({ teardown: { destroyAfterEach: false } });
        [observeOfService, observeOfComponent].forEach((setup) => render('', setup));
      };
      expect(await found(spec)).toEqual(['subscription held by Settings.isDark']);
    });

    it("a leak whose test module the spec, or Angular's hook, has reset already", async () =>
      expect(
        await found(() => {
          render('', setups.cartSubscription);
          TestBed.resetTestingModule();
        }),
      ).toEqual([CART]));
  });

  // Angular 22 has it.
  (TestBed.createDirective ? describe : xdescribe)("in a directive's own fixture", () => {
    const showHotkey = () => TestBed.createDirective(Hotkey, { tagName: 'div' }).directiveInstance;

    it('finds what a method leaves that the spec has called', async () => {
      expect(await found(showHotkey)).toEqual([]);
      expect(await found(() => showHotkey().arm())).toEqual(['listener "keydown" on document']);
    });

    it('passes over a directive with a spy on its clean-up', async () => {
      expect(await found(() => spyOn(showHotkey(), 'close'))).toEqual([]);
      expect(await found(() => (showHotkey().close = () => {}))).toEqual([CLICK]);
    });
  });

  describe('passes', () => {
    for (const [title, setup] of Object.entries({
      ...setups.RIGHT,
      ...(isBrowser && setups.RIGHT_IN_BROWSER),
    }))
      it(title, async () => expect(await found(showing(setup))).toEqual([]));

    it('a stand-in for a route, but not for a root service', async () => {
      const providing = (provide, useValue, setup) => () => {
        TestBed.configureTestingModule({ providers: [{ provide, useValue }] });
        render('', setup);
      };
      const [route, cart] = [{ params: new Subject() }, { items: new Subject() }];
      expect(await found(providing(ActivatedRoute, route, setups.routeSubscription))).toEqual([]);
      expect(await found(providing(CartService, cart, setups.cartSubscription))).toEqual([CART]);
    });

    it('a service that ends with its component', async () =>
      expect(await found(() => render('', setups.cartSubscription, { providers: [CartService] }))).toEqual(
        [],
      ));

    it('an observer of a fixture that TestBed leaves in the document', async () => {
      const spec = () => {
        TestBed.configureTestingModule({ teardown: { destroyAfterEach: false } });
        const { fixture } = render('', setups.RIGHT['an observer of that element']);
        fixture.componentRef.onDestroy(() => setTimeout(() => document.body.append(fixture.nativeElement)));
        undos.push(() => fixture.nativeElement.remove());
      };
      expect(await found(spec)).toEqual([]);
    });
  });

  describe('passes over', () => {
    const stubbing = (stub) => () => stub(showMenu());
    const factory = { provide: new InjectionToken('clicks'), useFactory: setups.clickListener };
    const providedBy = (useFactory) => () =>
      render('', () => void inject(factory.provide), { providers: [{ ...factory, useFactory }] });
    const RULES = {
      'what a package has made': [
        showing(setups.packagesSubscription),
        showing(setups.cartSubscription),
        CART,
      ],
      'what the spec has made': [
        showing(() => void inject(CartService).items.subscribe()),
        showing(setups.cartSubscription),
        CART,
      ],
      'a listener that ends by itself': [showing(setups.onceListener), showing(setups.clickListener), CLICK],
      'what a root service has made, also in a helper or a callback': [
        showing(setups.startedCart),
        () => render('', setups.startedCart, { providers: [CartService] }),
        'listener "online" on window',
      ],
      'what a service of the platform has made, unlike what it holds': [
        showing(setups.startedNetwork),
        showing(setups.networkSubscription),
        'subscription held by Network.changes',
      ],
      "and unlike what a component's own instance of its class makes": [
        showing(setups.startedNetwork),
        () => render('', setups.startedNetwork, { providers: [Network] }),
        'listener "visibilitychange" on document',
      ],
      'also if a template has bound it': [
        () =>
          render('<p [title]="network"></p>', () => (setups.startedNetwork(), { network: inject(Network) })),
        showing(setups.clickListener),
        CLICK,
      ],
      'what code with no file has made, as a driver injects it': [
        showing(setups.evaluatedListeners),
        showing(setups.calledByEvaluated),
        CLICK,
      ],
      'what a factory or an initializer of the root has made': [
        () => {
          const initializers = [provideAppInitializer, provideEnvironmentInitializer];
          const providers = [factory, ...initializers.map((provide) => provide(setups.rxjsInterval))];
          TestBed.configureTestingModule({ providers }).inject(factory.provide);
        },
        () => render('', () => void inject(factory.provide), { providers: [factory] }),
        CLICK,
      ],
      "a root service's shareReplay": [showing(setups.servicesReplay), showing(setups.keptReplay), CART],
      'what comes of a lifecycle hook that the spec has called': [
        () => showMenu().ngOnInit(),
        () => showMenu().open(),
        'listener "keydown" on document',
      ],
      'what the spec has started outside a fixture': [
        () => void listen(document, 'click'),
        () => showMenu().open(),
        'listener "keydown" on document',
      ],
      'also by a component that it has made with new, unlike one within a fixture': [
        () => new Menu().open(),
        () => {
          const { fixture } = render('@if (true) { <app-menu /> }', undefined, { imports: [Menu] });
          fixture.detectChanges();
          fixture.debugElement.query(By.directive(Menu)).componentInstance.open();
        },
        'listener "keydown" on document',
      ],
      "also by a factory of its own, unlike one of Angular's compiler in its bundle": [
        providedBy(() => listen(document, 'click')),
        providedBy(function Keys_Factory() {
          return listen(document, 'click');
        }),
        CLICK,
      ],
      'a component with a spy on a method': [
        stubbing((menu) => spyOn(menu, 'close')),
        stubbing((menu) => (menu.close = () => {})),
        CLICK,
      ],
      "or one of Sinon's": [
        stubbing((menu) => (menu.close = Object.assign(() => {}, { isSinonProxy: true }))),
        stubbing((menu) => (menu.close = () => {})),
        CLICK,
      ],
      'or on unsubscribe': [
        stubbing((menu) => void (spyOn(menu.resizes, 'unsubscribe'), (menu.close = () => {}))),
        stubbing((menu) => void (spyOn(menu.resizes, 'add'), (menu.close = () => {}))),
        CLICK,
      ],
    };
    for (const [title, [passed, reported, leak]] of Object.entries(RULES)) {
      it(title, async () => {
        expect(await found(passed)).toEqual([]);
        expect(await found(reported)).toEqual([leak]);
      });
    }

    describe('a drag', () => {
      const MOVE = 'listener "mousemove" on document';
      const UP = 'listener "mouseup" on document';
      const dragging = (method, ...types) =>
        found(() => {
          const { componentInstance, nativeElement } = TestBed.createComponent(Slider);
          nativeElement.addEventListener(types[0], () => componentInstance[method]());
          for (const type of types) nativeElement.dispatchEvent(new window.Event(type, { bubbles: true }));
        });

      it('until its release, but not what that leaves', async () => {
        expect(await dragging('grab', 'mousedown', 'mousemove')).toEqual([]);
        expect(await dragging('grab', 'mousedown', 'mouseup')).toEqual([MOVE, UP]);
        expect(await dragging('follow', 'mousedown')).toEqual([]);
      });

      it('but no listener that no press has added, or that is for another event', async () => {
        expect(await dragging('grab', 'focus')).toEqual([MOVE, UP]);
        expect(await dragging('grabWithKeys', 'mousedown')).toEqual(['listener "keydown" on document']);
      });
    });

    it("no component's leak because a service has its name", async () => {
      const namesake = class Menu {};
      const spec = () => {
        TestBed.configureTestingModule({ providers: [{ provide: namesake, useValue: new namesake() }] });
        showMenu().resizes = undefined;
      };
      expect(await found(spec)).toEqual(['subscription held by listener "resize" on window']);
    });

    it('an interval that later fake timers may have been asked to clear', async () => {
      const { clearInterval } = globalThis;
      const spec = () => (render('', setups.plainInterval), (globalThis.clearInterval = () => {}));
      expect(await found(spec).finally(() => (globalThis.clearInterval = clearInterval))).toEqual([]);
    });

    it("a component with a spy on its class, but not its neighbour's leak", async () => {
      spyOn(Menu.prototype, 'close');
      expect(await found(() => (showMenu(), render('', setups.cartSubscription)))).toEqual([CART]);
    });

    it('a listener whose removal a spy has taken, but not one elsewhere', async () => {
      const spec = () => {
        render('', setups.LEAKING['a listener on window'][1]);
        showMenu();
        spyOn(document, 'removeEventListener');
      };
      expect(await found(spec)).toEqual(['listener "resize" on window']);
      document.removeEventListener.and.callThrough();
    });

    it("all but a component's own code, if Angular hides its services", async () => {
      const spec = () => {
        render('', setups.startedCart);
        render('', setups.cartSubscription);
        const menu = showMenu();
        menu.resizes = undefined;
        const { injector } = getTestBed()._testModuleRef;
        const module = Object.create(getTestBed()._testModuleRef);
        Object.defineProperty(module, 'injector', { value: { get: injector.get.bind(injector) } });
        getTestBed()._testModuleRef = module;
      };
      expect(await found(spec)).toEqual(['subscription held by listener "resize" on window']);
    });
  });

  describe('reports', () => {
    const twice = () =>
      [setups.clickListener, setups.clickListener, setups.cartSubscription].map((setup) => render('', setup));
    const KEYS = [`spec/angular/app/helpers.js: ${CLICK}`, `spec/angular/app/setups.js: ${CART}`];
    const KNOWN = ['known: [', ...KEYS.map((key) => `  '${key}',`), ']'];

    it('the kind, the holder, the line and the key', async () =>
      expect(await leaksOf(showing(setups.clickListener))).toEqual([
        {
          kind: 'listener',
          label: 'click',
          owner: undefined,
          heldBy: 'document',
          location: 'spec/angular/app/helpers.js:6',
          key: KEYS[0],
        },
      ]));

    it('by failing that spec, and not the next', async () => {
      const { run } = hooksOf();
      expect((await failureOf(run(twice))).split('\n')).toEqual([
        '3 leaks:',
        `  ${CLICK}, made at spec/angular/app/helpers.js:LINE (2 times)`,
        `  ${CART}, made at spec/angular/app/setups.js:LINE`,
        'To accept a leak for now, give its key to checkLeaksAfterEach:',
        ...KNOWN,
      ]);
      await expectAsync(run(showMenu)).toBeResolved();
    });

    it('one summary by line, most specs first, and none if all is well', async () => {
      const warn = spyOn(console, 'warn');
      const [leaking, clean] = [hooksOf({ onLeaks: () => {} }), hooksOf()];
      for (const spec of [twice, showMenu, showing(setups.cartSubscription)]) await leaking.run(spec);
      await clean.run(showMenu);
      [leaking, clean].forEach((hooks) => hooks.afterAll());
      expect(warn.calls.allArgs().map(([text]) => text.replace(/:\d+/g, ':LINE').split('\n'))).toEqual([
        [
          'checkLeaksAfterEach found 2 leaks:',
          `  ${CART}, made at spec/angular/app/setups.js:LINE, in 2 specs`,
          `  ${CLICK}, made at spec/angular/app/helpers.js:LINE, in 1 spec`,
          ...KNOWN,
        ],
      ]);
    });

    it('nothing that is known or ignored', async () => {
      const keysOf = async (options) => (await leaksOf(twice, options)).map(({ key }) => key);
      expect(await keysOf({ known: [KEYS[0]] })).toEqual([KEYS[1]]);
      expect(await keysOf({ ignore: ({ heldBy }) => heldBy === 'document' })).toEqual([KEYS[1]]);
      expect(await keysOf({ known: KEYS })).toEqual([]);
    });

    it('to onLeaks only if there are leaks, and fails with what that rejects with', async () => {
      const { run } = hooksOf({ onLeaks: async (leaks) => fails(new Error(`${leaks.length} found`)) });
      await run(showMenu);
      expect(await failureOf(run(twice))).toBe('3 found');
    });

    it("after all of Vitest's afterEach hooks", async () => {
      const hooks = hooksOf({}, ['beforeEach', 'afterEach', 'afterAll', 'onTestFinished']);
      expect(hooks.afterEach).toBeUndefined();
      globalThis.onTestFinished = (hook) => (hooks.onTestFinished = hook);
      const failure = await failureOf(hooks.run(showing(setups.clickListener)));
      delete globalThis.onTestFinished;
      expect(failure).toMatch(/^1 leak:/);
    });

    it('by the options of the inner of two checks', async () => {
      const outer = hooksOf();
      outer.beforeEach();
      expect((await leaksOf(twice, { known: [KEYS[0]] })).length).toBe(1);
      await expectAsync(outer.afterEach()).toBeResolved();
    });
  });

  describe('keeps working', () => {
    // Here zone.js loads after Jasmine, whose clock refuses that. The suites have the two together.
    (hasZone ? xit : it)("Jasmine's clock, also if it is still installed", async () => {
      const spec = () => {
        jasmine.clock().install();
        const fired = jasmine.createSpy();
        setTimeout(fired, 5);
        jasmine.clock().tick(5);
        expect(fired).toHaveBeenCalled();
        render('', setups.rxjsInterval);
      };
      const leaks = await found(spec).finally(() => jasmine.clock().uninstall());
      expect(leaks).toEqual(['subscription held by an interval']);
      undos.length = 0; // The interval has gone with the clock.
    });

    it('marbles, and a strict check', async () => {
      const spec = async () => {
        await marbles(({ cold, expectObservable }) => expectObservable(cold('-a|')).toBe('-a|'), {
          leaks: true,
        });
        const strict = trackLeaks();
        render('', setups.cartSubscription);
        render('', setups.clickListener);
        strict.stop();
        expect(strict.list().map(({ kind }) => kind)).toEqual(['subscription']);
      };
      expect(await found(spec)).toEqual([CLICK, CART]);
    });

    it('a spy that was there before the spec', async () => {
      spyOn(document, 'addEventListener').and.callThrough();
      await found(() => {
        showMenu();
        expect(document.addEventListener).toHaveBeenCalledWith('click', jasmine.any(Function), undefined);
      });
    });

    it("the error of a component's teardown", async () => {
      const spec = () =>
        TestBed.createComponent(component('', undefined, {}, { ngOnDestroy: () => JSON.parse('') }));
      spyOn(console, 'error');
      await expectAsync(found(spec)).toBeRejectedWithError(/threw errors during cleanup/);
    });
  });

  it('refuses bad options, and a runner without global hooks', () => {
    const withoutHooks = () => {
      const { afterAll } = globalThis;
      globalThis.afterAll = undefined;
      try {
        checkLeaksAfterEach();
      } finally {
        globalThis.afterAll = afterAll;
      }
    };
    expectRefusals([
      [() => hooksOf(1), TypeError, 'options must be a plain object, got 1'],
      [() => hooksOf(['key']), TypeError, 'options must be a plain object, got [Array]'],
      [() => hooksOf({ ignore: [] }), TypeError, 'ignore must be a function, got [Array]'],
      [() => hooksOf({ onLeaks: true }), TypeError, 'onLeaks must be a function, got true'],
      [() => hooksOf({ known: 'key' }), TypeError, 'known must be an array of keys, got "key"'],
      [() => hooksOf({ known: ['key', /key/] }), TypeError, 'known[1] must be a string, got [RegExp]'],
      [() => hooksOf({ onLeak() {} }), TypeError, 'an option must be ignore, known or onLeaks, got "onLeak"'],
      [
        withoutHooks,
        TypeError,
        'checkLeaksAfterEach() needs a global beforeEach, afterEach and afterAll: in Vitest, set globals: true',
      ],
    ]);
  });
});
