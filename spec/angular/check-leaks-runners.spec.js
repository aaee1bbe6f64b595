// What checkLeaksAfterEach does for one runner or another. spec/suites has the real ones.
import { TestBed } from '@angular/core/testing';
import { checkLeaksAfterEach } from 'rxjs-qt/angular/testing';
import { CartService } from './app/cart.service.js';
import { undos } from './app/helpers.js';
import { Menu } from './app/menu.js';
import * as setups from './app/setups.js';
import { found, hooksOf, showing } from './leak-hooks.js';
import { configure, hasZone, render } from './setup.js';

function withGlobals(globals, action) {
  const real = Object.fromEntries(Object.keys(globals).map((name) => [name, globalThis[name]]));
  Object.assign(globalThis, globals);
  try {
    return action();
  } finally {
    Object.assign(globalThis, real);
  }
}

describe('checkLeaksAfterEach, for its runner,', () => {
  afterEach(() => undos.splice(0).forEach((undo) => undo()));

  it('destroys the components, but leaves a later hook its test module, with destroyAfterEach: false', async () => {
    let cart;
    const spec = () => {
      TestBed.configureTestingModule({ teardown: { destroyAfterEach: false } });
      cart = TestBed.inject(CartService);
      TestBed.createComponent(Menu).detectChanges();
      render('', setups.cartSubscription);
    };
    expect(await found(spec)).toEqual(['subscription held by CartService.items']);
    expect(TestBed.inject(CartService)).toBe(cart);
  });

  describe('lets the timers of zero delay fire, if it is called under', () => {
    const TIMEOUT = hasZone ? '__zone_symbol__setTimeout' : 'setTimeout';
    const lateRemoval = showing(setups.RIGHT['one that is removed a timeout after the destroy']);

    it("a spy on setTimeout, such as Jest's legacy fake timers, which it does not call", async () => {
      const fake = jasmine.createSpy();
      await expectAsync(withGlobals({ [TIMEOUT]: fake }, hooksOf).run(lateRemoval)).toBeResolved();
      expect(fake).not.toHaveBeenCalled();
    });

    // Here zone.js loads after Jasmine, whose clock refuses that.
    (hasZone ? xit : it)("Jasmine's clock", async () => {
      let hooks;
      jasmine.clock().withMock(() => (hooks = hooksOf()));
      await expectAsync(hooks.run(lateRemoval)).toBeResolved();
    });
  });

  describe('under Mocha', () => {
    let hooks, errors;
    const adding = (name) => (hook) => hooks[name].push(hook);
    const context = {
      test: { parent: { afterEach: adding('afterEach') }, error: (error) => errors.push(error) },
    };

    async function run(spec) {
      for (const hook of hooks.beforeEach) await hook.call(context);
      configure();
      spec();
      for (const hook of hooks.afterEach) await hook.call(context);
    }

    beforeEach(() => {
      [hooks, errors] = [{ beforeEach: [], afterEach: [], after: [] }, []];
      const globals = Object.fromEntries(Object.keys(hooks).map((name) => [name, adding(name)]));
      withGlobals({ ...globals, afterAll: undefined }, checkLeaksAfterEach);
      spyOn(console, 'warn');
    });

    it('fails a spec without throwing, after the hooks that were added later', async () => {
      let cart;
      hooks.afterEach.push(() => expect(TestBed.inject(CartService)).toBe(cart));
      for (const setup of [setups.clickListener, () => {}])
        await run(() => (render('', setup), (cart = TestBed.inject(CartService))));
      expect(errors).toEqual([jasmine.objectContaining({ message: jasmine.stringMatching(/^1 leak:/) })]);
      expect(hooks.afterEach.length).toBe(3);
    });

    it("prints the summary, and in Karma fails the run, which has not heard of the spec's failure", async () => {
      await run(showing(setups.clickListener));
      const [after] = hooks.after;
      withGlobals({ __karma__: undefined }, after);
      expect(console.warn).toHaveBeenCalledOnceWith(jasmine.stringMatching(/found 1 leak:/));
      expect(() => withGlobals({ __karma__: {} }, after)).toThrowError(
        'checkLeaksAfterEach has failed 1 spec',
      );
    });

    it('gives back what it has wrapped, if its hook was skipped', () => {
      const { addEventListener } = document;
      hooks.beforeEach[0].call(context);
      expect(document.addEventListener).not.toBe(addEventListener);
      hooks.after[0]();
      expect(document.addEventListener).toBe(addEventListener);
    });

    it('says how to load it, if there is no hook yet', () =>
      expect(() => withGlobals({ beforeEach: undefined }, checkLeaksAfterEach)).toThrowError(
        TypeError,
        /In Mocha, load it with --file$/,
      ));
  });
});
