// Each refusal of something of Angular's names a way, and that way works in that place.
import { model, output, resource, signal, VERSION } from '@angular/core';
import { outputToObservable } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { NEVER, Subject } from 'rxjs';
import * as qt from 'rxjs-qt';
import { observe, when } from 'rxjs-qt/angular';
import { boom, deferred, expectRefusals, fails, record, turn } from '../support/helpers.js';
import { isWatched } from '../support/readers.js';
import { configure, render } from './setup.js';

const { contextLifetime, firstValue, QPromise, rejectOn, toQPromise } = qt;
const inContext = (action) => TestBed.runInInjectionContext(action);
/** Before Angular 19.2, a new resource is not loading until effects have run. */
const STARTS_IDLE = /^19\.[01]\./.test(VERSION.full);

const asSource = {
  firstValue,
  lastValue: qt.lastValue,
  toQPromise,
  toAsyncIterable: qt.toAsyncIterable,
  connect: (source) => qt.connect(source, fails),
  'QPromise.connect': (source) => QPromise.connect(source),
};
const asRejecter = { rejectOn, 'QPromise.connect': (rejecter) => QPromise.connect(NEVER, rejecter) };
const asContext = {
  contextLifetime,
  firstValue: (context) => firstValue(NEVER, { context }),
  QSignal: (owner) => new qt.QSignal(owner),
};

function expectHint(places, value, message) {
  for (const [name, use] of Object.entries(places))
    expect(() => use(value))
      .withContext(name)
      .toThrowError(TypeError, message);
}

describe('the refusal of', () => {
  beforeEach(() => void configure());

  it('a signal as a source names observe', async () => {
    const count = signal(0);
    expectHint(
      asSource,
      count,
      /be an Observable or a QSignal, got \[Function\]: for an Angular signal, use observe\(\)$/,
    );
    expect([await inContext(() => firstValue(observe(count))), isWatched(count)]).toEqual([0, false]);
  });

  it('a signal as a rejecter names when', async () => {
    const failure = signal(null);
    expectHint(asRejecter, failure, /^rejecter must .*: for an Angular signal, use when\(\)$/);
    const wait = inContext(() => NEVER.pipe(rejectOn(when(failure)), firstValue()));
    failure.set(boom);
    await expectAsync(wait).toBeRejectedWith(boom);
    expect(isWatched(failure)).toBeFalse();
  });

  it('a signal or a model as a context names when', async () => {
    for (const isClosed of [signal(false), inContext(() => model(false))]) {
      expectHint(
        asContext,
        isClosed,
        /must be a Lifetime, got \[Function\]: for an Angular signal, use when\(\)$/,
      );
      const wait = inContext(() => firstValue(NEVER, { context: when(isClosed) }));
      await expectAsync(wait).toBePending();
      isClosed.set(true);
      await expectAsync(wait).toBeRejectedWithError(qt.QPromiseContextException);
      expect(isWatched(isClosed)).toBeFalse();
    }
  });

  it('an output as a context names outputToObservable', () => {
    const [{ closed }, source] = [render('', () => ({ closed: output() })).self, new Subject()];
    expectHint(
      asContext,
      closed,
      /must be a Lifetime, got .*: for an output\(\), use outputToObservable\(\)$/,
    );
    const seen = record(source.pipe(contextLifetime(outputToObservable(closed))));
    source.next(1);
    closed.emit();
    expect([[...seen], source.observed]).toEqual([[1, 'complete'], false]);
  });

  for (const [outcome, settle] of Object.entries({ loads: 'resolve', fails: 'reject' })) {
    it(`a resource as a source names a wait that ends if it ${outcome}`, async () => {
      const reply = deferred(Promise);
      const user = inContext(() => resource({ loader: () => reply.promise }));
      expectHint(asSource, user, /: for a resource, use when\(\(\) => !resource.isLoading\(\)\)$/);
      if (STARTS_IDLE) await turn();
      const wait = inContext(() => firstValue(when(() => !user.isLoading())));
      await turn();
      await expectAsync(wait).toBePending();
      reply[settle](boom);
      await expectAsync(wait).toBeResolvedTo(true);
    });
  }

  it('a resource as a rejecter names its error', async () => {
    const user = inContext(() => resource({ loader: async () => fails() }));
    expectHint(asRejecter, user, /: for a resource, use when\(resource.error\)$/);
    await expectAsync(inContext(() => NEVER.pipe(rejectOn(when(user.error)), firstValue()))).toBeRejectedWith(
      boom,
    );
  });

  it('anything else names nothing', () =>
    expectRefusals([
      [() => contextLifetime(inContext(() => resource({ loader: async () => 1 }))), TypeError, /\]$/],
      [() => contextLifetime({ destroyRef: new qt.QObject() }), TypeError, /\]$/],
      [() => rejectOn({ isLoading: () => true }), TypeError, /\]$/],
    ]));
});
