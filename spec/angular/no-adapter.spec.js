import { AsyncPipe } from '@angular/common';
import { HttpClient, provideHttpClient } from '@angular/common/http';
import { HttpTestingController, provideHttpClientTesting } from '@angular/common/http/testing';
import {
  createEnvironmentInjector,
  DestroyRef,
  EnvironmentInjector,
  EventEmitter,
  inject,
  output,
  resource,
  signal,
  untracked,
} from '@angular/core';
import { outputFromObservable, toSignal } from '@angular/core/rxjs-interop';
import { TestBed } from '@angular/core/testing';
import { filter, ReplaySubject, Subject } from 'rxjs';
import {
  connect,
  connectOnce,
  contextLifetime,
  once,
  QObject,
  QPromise,
  QPromiseContextException,
  QSignal,
  toQPromise,
} from 'rxjs-qt';
import { boom, deferred, record, unhandledOf } from '../support/helpers.js';
import { configure, hasZone, render } from './setup.js';

describe('with no adapter,', () => {
  let errors;
  beforeEach(() => (errors = configure(provideHttpClient(), provideHttpClientTesting())));
  afterEach(() => expect(errors).toEqual([]));

  for (const [kind, make] of Object.entries({
    component() {
      const { fixture, self } = render('', () => ({ ref: inject(DestroyRef) }));
      return [self.ref, () => fixture.destroy()];
    },
    injector() {
      const injector = createEnvironmentInjector([], TestBed.inject(EnvironmentInjector));
      return [injector.get(DestroyRef), () => injector.destroy()];
    },
  })) {
    it(`the DestroyRef of a ${kind} is a lifetime, and none of its hooks is skipped`, () => {
      const [[ref, destroy], source, hook] = [make(), new Subject(), jasmine.createSpy()];
      const seen = record(source.pipe(contextLifetime(ref)));
      ref.onDestroy(hook);
      source.next(1);
      destroy();
      expect([seen, source.observed, hook.calls.count()]).toEqual([[1, 'complete'], false, 1]);
    });

    it(`the DestroyRef of a destroyed ${kind} is an ended lifetime`, () => {
      const [[ref, destroy], source] = [make(), new Subject()];
      destroy();
      expect([record(source.pipe(contextLifetime(ref))), source.observed]).toEqual([['complete'], false]);
    });
  }

  it('an output() is a source that skips no listener and ends with its component', async () => {
    const { fixture, self } = render('', () => ({ saved: output() }));
    const seen = [];
    connectOnce(self.saved, (value) => seen.push(`once ${value}`));
    const first = toQPromise(self.saved);
    const connection = connect(self.saved, (value) => seen.push(`all ${value}`));
    self.saved.emit(1);
    self.saved.emit(2);
    expect([await first, seen, self.saved.listeners.length]).toEqual([1, ['once 1', 'all 1', 'all 2'], 1]);
    const pending = QPromise.connect(self.saved);
    fixture.destroy();
    expect(connection.connected).toBeFalse();
    for (const wait of [pending, toQPromise(self.saved)])
      await expectAsync(wait).toBeRejectedWithError(QPromiseContextException);
  });

  it('an EventEmitter is a source', async () => {
    const [emitter, slot] = [new EventEmitter(), jasmine.createSpy()];
    const [seen, wait] = [record(emitter.pipe(once())), toQPromise(emitter)];
    connectOnce(emitter, slot);
    emitter.emit(1);
    expect([seen, await wait, slot.calls.allArgs(), emitter.observed]).toEqual([
      [1, 'complete'],
      1,
      [[1]],
      false,
    ]);
  });

  it('a QSignal works in outputFromObservable and toSignal', async () => {
    const [changed, seen] = [new QSignal(), []];
    const { fixture, self, text } = render('{{ value() }}', () => ({
      value: toSignal(changed),
      out: outputFromObservable(changed),
    }));
    self.out.subscribe((value) => seen.push(value));
    changed.emit('new');
    expect([await text(), seen]).toEqual(['new', ['new']]);
    fixture.destroy();
    expect(changed.receivers()).toBe(0);
  });

  it('a QPromise works in the async pipe', async () => {
    const { promise, resolve } = deferred();
    const { text } = render('{{ promise | async }}', () => ({ promise }), { imports: [AsyncPipe] });
    expect(await text()).toBe('');
    resolve('there');
    expect(await text()).toBe('there');
  });

  it('a QPromise works as a resource loader', async () => {
    const [id, replies, loads] = [signal(1), new QSignal(), new ReplaySubject(1)];
    const loader = ({ abortSignal }) => (
      loads.next(untracked(id)),
      toQPromise(replies, { signal: abortSignal })
    );
    // Angular 19 calls `params` `request`.
    const { text } = render('{{ user.value() }}', () => ({
      user: resource({ params: id, request: id, loader }),
    }));
    await toQPromise(loads);
    id.set(2);
    await toQPromise(loads.pipe(filter((loaded) => loaded === 2)));
    expect(replies.receivers()).toBe(1);
    replies.emit('second');
    expect([await text(), replies.receivers()]).toEqual(['second', 0]);
  });

  it('an HttpClient request is aborted by a cancel and by a destroyed owner', () => {
    const [http, backend, owner] = [
      TestBed.inject(HttpClient),
      TestBed.inject(HttpTestingController),
      new QObject(),
    ];
    const wait = http.get('/a').pipe(toQPromise());
    http.get('/b').pipe(toQPromise({ context: owner }));
    const requests = backend.match(() => true);
    wait.cancel();
    expect(requests.map(({ cancelled }) => cancelled)).toEqual([true, false]);
    owner.destroy();
    expect(requests[1].cancelled).toBeTrue();
  });

  // Without zone.js, a view learns of a change only through a signal.
  for (const [trigger, bind] of Object.entries({
    'a QPromise handler': (source, slot, context) => toQPromise(source).then(slot, { context }),
    'a queued slot': (source, slot, context) => connectOnce(source, slot, { context, type: 'queued' }),
  })) {
    it(`the view updates after ${trigger}`, async () => {
      const source = new QSignal();
      const { text } = render('{{ field }}{{ state() }}', function () {
        const state = signal('');
        bind(source, (value) => (hasZone ? (this.field = value) : state.set(value)), inject(DestroyRef));
        return { field: '', state };
      });
      expect(await text()).toBe('');
      source.emit('updated');
      expect([await text(), source.receivers()]).toEqual(['updated', 0]);
    });
  }

  it('a caught rejection is not reported', async () => {
    const caught = [];
    const logged = spyOn(console, 'error');
    const load = async (promise) => {
      try {
        await promise;
      } catch (error) {
        caught.push(error);
      }
    };
    const unhandled = await unhandledOf(() =>
      render('', () => {
        load(QPromise.reject(boom));
        load(
          QPromise.resolve()
            .delay(1)
            .then(() => QPromise.reject(boom))
            .finally(() => {}),
        );
        QPromise.reject(boom)
          .then(() => {})
          .fail((error) => caught.push(error));
      }).text(),
    );
    expect([caught, unhandled, logged.calls.count()]).toEqual([[boom, boom, boom], [], 0]);
  });
});
