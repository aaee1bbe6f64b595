import { effect, signal } from '@angular/core';
import { filter, finalize, NEVER, Observable, of, Subject } from 'rxjs';
import { connect, QSignal } from 'rxjs-qt';
import { injectOwner, injectTask } from 'rxjs-qt/angular';
import { boom } from '../support/helpers.js';
import { isWatched } from '../support/readers.js';
import { configure, render } from './setup.js';

describe("an injectTask's Observable context", () => {
  beforeEach(() => void configure());

  for (const [kind, contextOf] of Object.entries({
    'a pipe': (user) => user.pipe(filter(Boolean)),
    'a Subject': (user) => user,
  })) {
    it(`is unsubscribed at the destroy: ${kind}`, async () => {
      const user = new Subject();
      const { fixture, self, text } = render('', () => ({
        task: injectTask(() => NEVER, { mode: 'merge', context: contextOf(user) }),
      }));
      await text();
      self.task.run();
      expect(user.observed).toBeTrue();
      fixture.destroy();
      expect(user.observed).toBeFalse();
    });

    it(`is unsubscribed after the last run, with 'finish': ${kind}`, async () => {
      const [user, reply] = [new Subject(), new Subject()];
      const { fixture, self, text } = render('', () => ({
        task: injectTask(() => reply, { mode: 'merge', onDestroy: 'finish', context: contextOf(user) }),
      }));
      await text();
      self.task.run();
      fixture.destroy();
      expect(user.observed).toBeTrue();
      reply.next();
      reply.complete();
      await self.task.idle();
      expect([user.observed, reply.observed]).toEqual([false, false]);
    });
  }
});

describe('an effect does not come to depend on what is read by', () => {
  beforeEach(() => void configure());

  /** Each gets a function that reads a signal. It gives what the effect is to call, which leads to that. */
  const withRun = (work, act, options) => (read) => {
    const task = injectTask((_, task) => work(task, read), { mode: 'merge', ...options?.(read) });
    const run = task.run();
    return () => act({ run, task, read });
  };
  const cleansUp = ({ ensure }, read) => (ensure(read), NEVER);
  const cancel = ({ run }) => run.cancel();
  const reply = { subject: undefined };
  const replied = () => (reply.subject = new Subject());

  for (const [title, prepare] of Object.entries({
    'a clean-up, at run.cancel()': withRun(cleansUp, cancel),
    'a clean-up, at run.cancelChain()': withRun(cleansUp, ({ run }) => run.cancelChain()),
    'a clean-up, at task.cancel()': withRun(cleansUp, ({ task }) => task.cancel()),
    'a teardown of the work': withRun((_, read) => NEVER.pipe(finalize(read)), cancel),
    'a listener of its signal': withRun(
      ({ signal }, read) => (signal.addEventListener('abort', read), NEVER),
      cancel,
    ),
    'onError, when the effect makes the source fail': withRun(
      replied,
      () => reply.subject.error(boom),
      (read) => ({ onError: read }),
    ),
    'onSuccess, when the effect makes the source answer': withRun(
      replied,
      () => (reply.subject.next(), reply.subject.complete()),
      (read) => ({ onSuccess: read }),
    ),
    'a clean-up, when the effect ends a context': (read) => {
      const context = new Subject();
      injectTask((_, task) => cleansUp(task, read), { mode: 'merge', context }).run();
      return () => context.next();
    },
    'the work and its key': (read) => {
      const task = injectTask(() => new Observable(read), { mode: 'merge', key: read });
      return () => task.run();
    },
    'a watcher of the state': (read) => {
      const task = injectTask(() => NEVER, { mode: 'merge' });
      const run = task.run();
      task.watchState().subscribe(({ running }) => running || read());
      return () => run.cancel();
    },
    "a hook on an owner's end": (read) => {
      const owner = injectOwner();
      owner.onDestroy(read);
      return () => owner.destroy();
    },
    "a slot of an owner's": (read) => {
      const changed = new QSignal();
      connect(changed, read, { context: injectOwner() });
      return () => changed.emit();
    },
    'the work of a flushed run': (read) => {
      const task = injectTask(() => of(read()), { mode: 'latest', debounce: 60_000 });
      task.run();
      return () => task.flush();
    },
  })) {
    it(title, async () => {
      const value = signal(0);
      const read = jasmine.createSpy().and.callFake(() => void value());
      const { fixture, text } = render('', () => {
        const act = prepare(read);
        effect(() => void act());
      });
      await text();
      expect([read.calls.any(), isWatched(value)]).toEqual([true, false]);
      fixture.destroy();
    });
  }
});
